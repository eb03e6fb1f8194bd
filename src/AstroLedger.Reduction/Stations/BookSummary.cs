using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Methods;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Stations;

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
    public static BookSummary Summarise(FieldBook book)
    {
        var observations = KnownMethods.Read(book);
        return new BookSummary(
            Method: book.Text(Fields.Method),
            Station: book.Text(Fields.Station),
            Marks: observations.Marks,
            Position: observations.HasHeaderPosition ? observations.HeaderPosition : null,
            Days: observations.Days,
            IsUnderWay: observations.IsUnderWay,
            NeedsJournal: observations.NeedsJournal);
    }
}
