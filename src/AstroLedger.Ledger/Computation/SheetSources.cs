using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>Turns streams, at the versions that a result names, into what a sheet is composed from.</summary>
internal static class SheetSources
{
    public static async Task<SheetRecord> RecordAsync(IQuerySession db, StreamVersion at)
    {
        var events = (await db.Events.FetchStreamAsync(at.Stream, at.Version)).Select(stored => (LedgerEvent)stored.Data).ToList();

        // A row that is struck out is no longer in the book, so the amendment must show it.
        SheetEntry Amendment(int index) => events[index] is RowStruckOut struck
            && StreamState.Fold<Session>(at.Stream, null, events[..index]).RequireRow(struck.Line) is var row
                ? Entry(struck) with { What = $"{struck.Describe()}: {Written.Text(row.Table, row.Cells)}" }
                : Entry(events[index]);
        var amendments = Enumerable.Range(0, events.Count).Where(index => events[index] is IHasReason).Select(Amendment);
        return new(at.Stream, at.Version, events[^1].Stamp.Hash!, Entry(events[0]), [.. amendments]);
    }

    public static async Task<SheetSession> WrittenAsync(IQuerySession db, Session session, Station? station) =>
        new(await RecordAsync(db, session.AsInput()), station?.Name, session.Book)
        {
            Originals = [.. session.Originals.SelectMany(copy => copy.Files())],
        };

    /// <summary>Only the working is computed again, and that at the position which the outcome was reduced at.</summary>
    public static async Task<SheetSession> ReducedAsync(IQuerySession db, Holdings holdings, SessionOutcome outcome)
    {
        var session = holdings.Sessions.First(one => one.Id == outcome.Id);
        var input = holdings.Books().First(one => one.Id == outcome.Id);
        var sources = new List<SheetRecord>();
        foreach (var page in holdings.Journal.Where(page => outcome.JournalSources?.Contains(page.Source.Stream) == true))
        {
            sources.Add(await RecordAsync(db, page.Source));
        }

        return await WrittenAsync(db, session, holdings.Station) with
        {
            Result = outcome.Result,
            Working = outcome.Result is { } result ? Reducer.Working(input.Book, holdings.Constants, input.Journal, result.Assumed) : [],
            Warnings = [.. (outcome.Problems ?? []).Select(NoResult)],
            ClockSources = sources,
        };
    }

    private static string NoResult(Problem cause) => $"No result: {(cause.Line is { } line ? $"line {line}: " : "")}{cause.Message}";

    private static SheetEntry Entry(LedgerEvent stored) => new(
        stored.Stamp.At,
        stored.Stamp.Author,
        stored.Describe(),
        (stored as IHasReason)?.Reason,
        stored switch
        {
            CellAmended cell => cell.Line,
            HeaderAmended header => header.Line,
            RowInserted row => row.Line,
            _ => null,
        });
}
