using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;

namespace AstroLedger.Ledger.Browsing;

/// <summary>The chain of corrections of each of a session's sights. It is not stored, but computed again.</summary>
public static class SessionWorking
{
    /// <summary>Empty where the session has no result.</summary>
    public static async Task<IReadOnlyList<SightWorking>> LoadAsync(IQuerySession db, SessionView view)
    {
        if (view.Result is null || await db.LoadAsync<Session>(view.Id) is not { } session)
        {
            return [];
        }

        var records = await RecordsOfResultAsync(db, session);
        if (records.Books().FirstOrDefault(book => book.Id == session.Id) is not { } input)
        {
            return [];
        }

        return Reducer.Working(input.Book, records.Constants, input.Journal, view.Result.Assumed);
    }

    /// <summary>The inputs of the kept result, or the present records where the result is provisional.</summary>
    private static async Task<StationRecords> RecordsOfResultAsync(IQuerySession db, Session session)
    {
        if (session.State == SessionState.Closed && await KeptResult.LatestAsync(db, session.Subject) is { } kept)
        {
            return await StationRecords.ReplayAsync(db, kept.Inputs);
        }

        return await StationRecords.LoadAsync(db, session.Subject, alsoOpen: session.Id);
    }
}
