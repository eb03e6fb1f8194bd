namespace AstroLedger.Ledger;

/// <summary>Checks text that a person gives outside a field book, before it is kept for ever.</summary>
internal static class Given
{
    public static string Reason(string? text) => Text("reason", text, 2000);

    public static string Name(string? text) => Text("name", text, 200);

    public static IReadOnlyList<string> NameList(IEnumerable<string>? names) => [.. (names ?? []).Select(Name).DistinctBy(Names.Key)];

    public static DateOnly Date(string what, string? text) =>
        DateOnly.TryParseExact(text?.Trim(), "yyyy-MM-dd", out var date) && date.Year is >= 1750 and <= 2999
            ? date
            : throw new RefusalException($"The {what} '{Spelling.Quotable(text ?? "")}' is not a date. Write it like 2027-06-30.");

    /// <summary>JSON would let any number stand for a member of an enumeration.</summary>
    public static T Choice<T>(T value)
        where T : struct, Enum => Enum.IsDefined(value)
            ? value
            : throw new RefusalException($"'{value}' is not one of: {string.Join(", ", Enum.GetValues<T>().Select(one => one.Word()))}.");

    /// <summary>For a look-up. PostgreSQL cannot even compare a text that holds a zero byte.</summary>
    public static string Key(string name) => Names.Key(name).Replace('\0', '\uFFFD');

    public static string Text(string what, string? text, int longest) => text?.Trim() switch
    {
        null or "" => throw new RefusalException($"The {what} is empty. It is kept with the record, so give one."),
        var given when given.Length > longest => throw new RefusalException($"The {what} is longer than {longest} characters."),
        var given when given.Any(char.IsControl) => throw new RefusalException($"The {what} holds a line break or a control character."),
        var given => given,
    };
}
