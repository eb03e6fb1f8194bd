namespace AstroLedger.Reduction;

/// <summary>What can be told of a book without any constants: enough to identify it and to find what it depends on.</summary>
/// <param name="Position">As its header has it.</param>
/// <param name="Days">From its first sight to its last, by the corrected clock; its date where it has no timed sight yet.</param>
/// <param name="NeedsJournal">Whether it has neither signals nor a clock correction, and so depends on its chronometer's journal.</param>
public sealed record BookSummary(
    string? Method, string? Station, IReadOnlyList<string> Marks, Site? Position, DaySpan? Days, bool IsUnderWay, bool NeedsJournal)
{
    public static BookSummary Of(FieldBook book)
    {
        var read = new Observations(book);
        return new BookSummary(
            book.Text(Fields.Method), book.Text(Fields.Station), read.Marks, read.HasGuess ? read.Guess : null, read.Days, read.IsUnderWay,
            read.NeedsJournal);
    }
}
