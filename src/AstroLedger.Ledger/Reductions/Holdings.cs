namespace AstroLedger.Ledger;

/// <summary>A subject's <see cref="Sources"/>, loaded: all that its reduction needs, with no more I/O to do.</summary>
/// <remarks>To try other constants or other readings, replace them with <c>with</c> and reduce again.</remarks>
//-> StationRecords
internal sealed record Holdings(
    Station? Station,
    IReadOnlyList<Session> Sessions,
    IReadOnlyList<JournalPage> Journal,
    long LedgerVersion,
    Constants Constants)
{
    /// <summary>It need be given only where there is neither a station nor a session to tell it.</summary>
    public Guid Subject { get; init; } = Station?.Id ?? (Sessions.Count > 0 ? Sessions[0].Id : Guid.Empty);

    /// <summary>The station's name, or the id of a session that stands alone.</summary>
    public string Name => Station?.Name ?? $"{Subject}";

    /// <summary>The records as they now stand, under the adopted constants.</summary>
    /// <param name="alsoOpen">An open session that is to be reduced beside the closed ones.</param>
    //-> LoadAsync
    public static async Task<Holdings> NowAsync(IQuerySession db, Guid subject, Guid? alsoOpen = null)
    {
        var loaded = await NowAsync(db, [subject], alsoOpen);
        return loaded[0];
    }

    //-> LoadAsync
    public static async Task<List<Holdings>> NowAsync(IQuerySession db, Guid[] subjects, Guid? alsoOpen = null)
    {
        var allSources = await Sources.FindAsync(db, subjects, alsoOpen);
        var sessionIds = allSources.SelectMany(sources => sources.Sessions, (_, card) => card.Id).ToList();
        var projections = (await db.LoadManyAsync<Session>(sessionIds)).ToDictionary(session => session.Id);
        var loaded = new List<Holdings>();
        Constants? constants = null;
        foreach (var sources in allSources)
        {
            constants ??= await sources.Ledger.ReadyAsync(db);
            var sessions = new List<Session>();
            foreach (var card in sources.Sessions)
            {
                sessions.Add(await AsListedAsync(db, card, projections.GetValueOrDefault(card.Id)));
            }

            loaded.Add(new Holdings(sources.Station, sessions, sources.Journal, sources.Ledger.Version, constants)
            {
                Subject = sources.Subject,
            });
        }

        return loaded;
    }

    /// <summary>The records as a kept result had them, from the events alone.</summary>
    //-> ReplayAsync
    public static Task<Holdings> NamedByAsync(IQuerySession db, ReductionInputs inputs) =>
        NamedByAsync(new StoredHistory(db), inputs);

    //-> ReplayAsync
    public static async Task<Holdings> NamedByAsync(IHistory history, ReductionInputs inputs)
    {
        var sessions = new List<Session>();
        foreach (var session in inputs.Sessions)
        {
            sessions.Add(await StreamState.AtAsync<Session>(history, session));
        }

        var journal = new List<JournalPage>();
        foreach (var page in inputs.Journal)
        {
            journal.Add(await Journals.ReplayPageAsync(history, page));
        }

        var station = inputs.Station is null ? null : await StreamState.AtAsync<Station>(history, inputs.Station);
        var ledgerThen = new StreamVersion(LedgerConstants.Stream, inputs.LedgerVersion);
        var ledger = await StreamState.AtAsync<LedgerConstants>(history, ledgerThen);
        var constants = await ledger.ReadyAsync(history, inputs.Constants.Name);
        return new Holdings(station, sessions, journal, ledger.Version, constants);
    }

    /// <summary>Each session's book with its journal, and with its marks under their present names.</summary>
    public IReadOnlyList<SessionInput> Books() =>
    [
        .. Sessions.Select(session => new SessionInput(
            session.Id,
            Station?.WithMarkNames(session.Book) ?? session.Book,
            Journals.Of(Journal, session.Book.Text(Fields.Chronometer)),
            IsOpen: session.State == SessionState.Open)),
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

    /// <summary>A session that has changed since its card was read is replayed to the card's version.</summary>
    private static async ValueTask<Session> AsListedAsync(IQuerySession db, SessionCard card, Session? projection) =>
        projection?.Version == card.Version
            ? projection
            : await StreamState.AtAsync<Session>(new StoredHistory(db), new StreamVersion(card.Id, card.Version));
}
