namespace AstroLedger.Ledger;

/// <summary>What the ledger holds on one subject: everything that its reduction needs, and no more I/O to be done.</summary>
/// <remarks>To try other constants or other readings, replace them with <c>with</c> and reduce again.</remarks>
internal sealed record Holdings(
    Station? Station, IReadOnlyList<Session> Sessions, IReadOnlyList<JournalPage> Journal, long LedgerVersion, Constants Constants)
{
    /// <summary>It may be left out where there is a station or a session to tell it.</summary>
    public Guid Subject { get; init; } = Station?.Id ?? (Sessions is [var first, ..] ? first.Id : Guid.Empty);

    /// <summary>The station's name, or the id of a session that stands alone.</summary>
    public string Name => Station?.Name ?? $"{Subject}";

    /// <summary>As they now stand, under the adopted constants.</summary>
    /// <param name="alsoOpen">An open session to be reduced beside the closed ones.</param>
    public static async Task<Holdings> NowAsync(IQuerySession db, Guid subject, Guid? alsoOpen = null) =>
        (await NowAsync(db, [subject], alsoOpen))[0];

    public static async Task<List<Holdings>> NowAsync(IQuerySession db, Guid[] subjects, Guid? alsoOpen = null)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        var constants = await ledger.ReadyAsync(db);
        var stations = (await db.LoadManyAsync<Station>(subjects)).ToDictionary(station => station.Id);
        var sessions = (await db.QueryAsync<Session>("where station = any(?) or (station is null and id = any(?))", subjects, subjects))
            .Where(session => session.State == SessionState.Closed || session.Id == alsoOpen)
            .OrderBy(session => session.Id)
            .ToLookup(session => session.Subject);
        var all = new List<Holdings>();
        foreach (var subject in subjects)
        {
            var served = sessions[subject].Where(session => Journals.MayServe(session.Book));
            var journal = await Journals.PagesForAsync(db, served.Select(session => session.Card));
            var station = stations.GetValueOrDefault(subject);
            all.Add(new(station, [.. sessions[subject]], journal, ledger.Version, constants) { Subject = subject });
        }

        return all;
    }

    /// <summary>As a kept result had them, from the events alone.</summary>
    public static Task<Holdings> NamedByAsync(IQuerySession db, ReductionInputs inputs) => NamedByAsync(new StoredHistory(db), inputs);

    public static async Task<Holdings> NamedByAsync(IHistory history, ReductionInputs inputs)
    {
        var (sessions, journal) = (new List<Session>(), new List<JournalPage>());
        foreach (var session in inputs.Sessions)
        {
            sessions.Add(await StreamState.AtAsync<Session>(history, session));
        }

        foreach (var source in inputs.Journal)
        {
            journal.Add(await Journals.PageAtAsync(history, source));
        }

        var station = inputs.Station is null ? null : await StreamState.AtAsync<Station>(history, inputs.Station);
        var ledger = await StreamState.AtAsync<LedgerConstants>(history, new(LedgerConstants.Stream, inputs.LedgerVersion));
        return new(station, sessions, journal, ledger.Version, await ledger.ReadyAsync(history, inputs.Constants.Name));
    }

    public IReadOnlyList<SessionInput> Books() =>
    [
        .. Sessions.Select(session => new SessionInput(
            session.Id,
            Station?.WithMarkNames(session.Book) ?? session.Book,
            Journals.Of(Journal, session.Book.Text(Fields.Chronometer)),
            session.State == SessionState.Open)),
    ];

    public StationResult Reduce() => StationReducer.Reduce(Books(), Constants, Station?.Fixed?.ToSite());

    public ReductionInputs Inputs() => new(
        Station?.AsInput(),
        [.. Sessions.Select(session => session.AsInput())],
        [.. Journal.Select(page => page.Source)],
        LedgerVersion,
        Constants.Name,
        Constants.PartHashes,
        Reducer.Engine);
}
