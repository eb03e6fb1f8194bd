namespace AstroLedger.Pages.Frame;

/// <summary>
/// A form that sends changes carries, beside each box, a hidden copy of what the box showed. Only the boxes that
/// differ from their copies go into the command, so that it cannot undo what a colleague has changed meanwhile.
/// </summary>
internal static class ShownValues
{
    /// <summary>The name of the hidden copy of a box.</summary>
    public static string BoxFor(string box) => $"shown:{box}";

    /// <param name="sent">Gives what was sent under a name, or null. An unticked checkbox sends nothing.</param>
    public static bool IsUntouched(string box, Func<string, string?> sent) =>
        sent(BoxFor(box)) is { } shown && Normalise(shown) == Normalise(sent(box) ?? "");

    /// <summary>Whether the user and somebody else have each changed a box's value, and to different ones.</summary>
    /// <param name="sent">Gives what was sent under a name, or null.</param>
    public static bool WouldReplaceUnseen(string box, string present, Func<string, string?> sent)
    {
        string?[] values = [sent(BoxFor(box)), sent(box) ?? "", present];
        return values.OfType<string>().Select(Normalise).Distinct().Count() == values.Length;
    }

    private static string Normalise(string text) => text.ReplaceLineEndings("\n").Trim();
}
