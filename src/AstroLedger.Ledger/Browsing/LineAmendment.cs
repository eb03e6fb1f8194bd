using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Browsing;

/// <summary>What was done to one line of a book after it was booked.</summary>
/// <param name="Field">The column or header key whose value was changed; null for what concerns the whole line.</param>
/// <param name="Was">That value as it had been written.</param>
public sealed record LineAmendment(
    int Line, string? Field, string? Was, string What, string Reason, string Author, DateTimeOffset At)
{
    /// <summary>Up to the version that is shown, oldest first.</summary>
    public static async Task<IReadOnlyList<LineAmendment>> ListAsync(IQuerySession db, SessionView session)
    {
        var events = await db.Events.FetchStreamAsync(session.Id, session.Version);
        return [.. events.Select(stored => Describe((LedgerEvent)stored.Data)).OfType<LineAmendment>()];
    }

    /// <summary>Null for an event that amends no line.</summary>
    private static LineAmendment? Describe(LedgerEvent data)
    {
        return data switch
        {
            CellAmended cell => OnLine(cell.Line, cell.DescribeChange(), cell.Column, cell.Was),
            HeaderAmended header => OnLine(header.Line, header.Describe(), header.Key, header.Was),
            RowInserted row => OnLine(row.Line, "inserted"),
            RowStruckOut row => OnLine(row.Line, "struck out"),
            RowRestored row => OnLine(row.Line, "restored"),
            SightRejected sight => OnLine(sight.Line, "rejected"),
            SightReinstated sight => OnLine(sight.Line, "reinstated"),
            _ => null,
        };

        LineAmendment OnLine(int line, string what, string? field = null, Reading? was = null) =>
            new(line, field, was?.Written, what, ((IHasReason)data).Reason, data.Stamp.Author, data.Stamp.At);
    }
}
