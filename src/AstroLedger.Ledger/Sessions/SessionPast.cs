using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Sessions;

/// <summary>A session's events, for what its present state does not tell.</summary>
public sealed record SessionPast(IReadOnlyList<object> Events)
{
    /// <summary>The plan that it now follows, if any.</summary>
    internal SessionPlan? Plan => Events.OfType<PlanRecorded>().LastOrDefault()?.Plan;

    internal static async Task<SessionPast> LoadAsync(IQuerySession db, Guid id) =>
        new([.. (await db.Events.FetchStreamAsync(id)).Select(stored => stored.Data)]);

    /// <summary>The session as it stood before the last event of a kind; null if there was none.</summary>
    internal Session? BeforeLast(Func<object, bool> isWanted)
    {
        var index = Events.ToList().FindLastIndex(isWanted.Invoke);
        return index < 0 ? null : Aggregate.Fold<Session>(Guid.Empty, null, Events.Take(index));
    }

    /// <summary>The session as it stood before a row was last struck out; null if it never was.</summary>
    internal Session? BeforeStriking(int line) => BeforeLast(past => past is RowStruckOut row && row.Line == line);
}
