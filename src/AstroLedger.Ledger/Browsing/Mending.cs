namespace AstroLedger.Ledger;

/// <summary>What was done to one line of a book after it was booked.</summary>
/// <param name="Field">The column or header key whose value was changed; null for what concerns the whole line.</param>
/// <param name="Was">That value as it had been written.</param>
public sealed record Mending(int Line, string? Field, string? Was, string What, string Reason, string Author, DateTimeOffset At)
{
    /// <summary>Up to the version that is shown, oldest first.</summary>
    public static async Task<IReadOnlyList<Mending>> ListAsync(IQuerySession db, SessionView session) =>
        [.. (await db.Events.FetchStreamAsync(session.Id, session.Version)).Select(one => Of((LedgerEvent)one.Data)).OfType<Mending>()];

    private static Mending? Of(LedgerEvent data)
    {
        Mending On(int line, string what, string? field = null, Reading? was = null) =>
            new(line, field, was?.Written, what, ((IHasReason)data).Reason, data.Stamp.Author, data.Stamp.At);
        return data switch
        {
            CellAmended cell => On(cell.Line, $"{cell.Column} {Written.Change(cell.Was, cell.Value)}", cell.Column, cell.Was),
            HeaderAmended header => On(header.Line, header.Describe(), header.Key, header.Was),
            RowInserted row => On(row.Line, "inserted"),
            RowStruckOut row => On(row.Line, "struck out"),
            SightRejected sight => On(sight.Line, "rejected"),
            SightReinstated sight => On(sight.Line, "reinstated"),
            _ => null,
        };
    }
}
