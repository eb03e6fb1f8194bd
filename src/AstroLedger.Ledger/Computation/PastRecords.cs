using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Computation;

/// <summary>Sessions and programmes as they stood at a past moment.</summary>
internal static class PastRecords
{
    public static async Task<Session> LoadSessionAsync(IQuerySession db, Guid id, DateTimeOffset moment) =>
        await LoadEventsAsync(db, id, moment) is [_, ..] events
            ? Aggregate.Fold<Session>(id, null, events)
            : throw new NotFoundException($"Session {Session.ShortId(id)} came later.") { Field = "asOf" };

    /// <summary>The station's programmes that had begun, and were not yet cancelled.</summary>
    public static async Task<IReadOnlyList<Programme>> LoadProgrammesAsync(
        IQuerySession db, Guid station, DateTimeOffset moment)
    {
        var programmes = new List<Programme>();
        foreach (var present in await db.QueryAsync<Programme>("where station = ?", station))
        {
            if (await LoadEventsAsync(db, present.Id, moment) is [_, ..] events)
            {
                programmes.Add(Aggregate.Fold<Programme>(present.Id, null, events));
            }
        }

        return programmes.FindAll(programme => programme.State != ProgrammeState.Cancelled);
    }

    private static async Task<List<LedgerEvent>> LoadEventsAsync(IQuerySession db, Guid stream, DateTimeOffset until)
    {
        var stored = await db.Events.FetchStreamAsync(stream);
        return [.. stored.Select(next => (LedgerEvent)next.Data).TakeWhile(data => data.Stamp.At <= until)];
    }
}
