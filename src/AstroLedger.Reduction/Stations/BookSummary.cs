namespace AstroLedger.Reduction;

/// <summary>What can be told of a book without constants: enough to identify it and find what it depends on.</summary>
/// <param name="Position">As its header has it.</param>
/// <param name="Days">From its first sight to its last, by the corrected clock; or its date, if none is timed.</param>
/// <param name="NeedsJournal">
/// Whether it has neither signals nor a clock correction, and so depends on its chronometer's journal.
/// </param>
public sealed record BookSummary(
    string? Method,
    string? Station,
    IReadOnlyList<string> Marks,
    Site? Position,
    DaySpan? Days,
    bool IsUnderWay,
    bool NeedsJournal)
{
    /// <exception cref="BookException">The book cannot be read.</exception>
    //-> Summarise
    public static BookSummary Of(FieldBook book)
    {
        var observations = Methods.Read(book);
        return new BookSummary(
            Method: book.Text(Fields.Method),
            Station: book.Text(Fields.Station),
            Marks: observations.Marks,
            Position: observations.HasGuess ? observations.Guess : null,
            Days: observations.Days,
            IsUnderWay: observations.IsUnderWay,
            NeedsJournal: observations.NeedsJournal);
    }
}
