namespace AstroLedger.Ledger;

/// <summary>A place in a header, which holds one line at most.</summary>
/// <param name="Mark">Which mark it belongs to, from 1; 0 for a key of the whole book.</param>
internal readonly record struct HeaderSlot(string Key, int Mark)
{
    public static bool BelongsToMark(string key) => key == Fields.Mark.Name || Fields.Find(key, Places.Mark) is not null;

    public static IEnumerable<(HeaderSlot Slot, HeaderLine Line)> Of(IEnumerable<HeaderLine> header)
    {
        var marks = 0;
        foreach (var line in header)
        {
            marks += line.Key == Fields.Mark.Name ? 1 : 0;
            yield return (new HeaderSlot(line.Key, BelongsToMark(line.Key) ? marks : 0), line);
        }
    }

    public HeaderLine? In(FieldBook book)
    {
        var wanted = this;
        return Of(book.Header).FirstOrDefault(entry => entry.Slot == wanted).Line;
    }

    /// <summary>The line that a new one for this slot must follow; null where it may go to the end.</summary>
    public int? Follows(FieldBook book) => Mark == 0 ? null : new HeaderSlot(Fields.Mark.Name, Mark).In(book)?.Line;
}
