namespace AstroLedger.Ledger;

/// <summary>The chain of corrections of each of a session's sights. It is not stored, but worked again from the result's inputs.</summary>
public static class SessionWorking
{
    /// <summary>Empty where the session has no result.</summary>
    public static async Task<IReadOnlyList<SightSheet>> LoadAsync(IQuerySession db, SessionView view)
    {
        if (view.Result is null || await db.LoadAsync<Session>(view.Id) is not { } session)
        {
            return [];
        }

        var holdings = session.State == SessionState.Closed && await StationReduction.LatestAsync(db, session.Subject) is { } kept
            ? await Holdings.NamedByAsync(db, kept.Inputs)
            : await Holdings.NowAsync(db, session.Subject, alsoOpen: session.Id);
        return holdings.Books().FirstOrDefault(held => held.Id == session.Id) is { } input
            ? Reducer.Working(input.Book, holdings.Constants, input.Journal, view.Result.Assumed)
            : [];
    }
}
