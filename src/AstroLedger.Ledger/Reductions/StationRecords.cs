using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Explaining;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Reductions;

/// <summary>A subject's <see cref="Sources"/>, loaded: all that its reduction needs, with no more I/O to do.</summary>
/// <remarks>To try other constants or other readings, replace them with <c>with</c> and reduce again.</remarks>
internal sealed record StationRecords(
    Station? Station,
    IReadOnlyList<Session> Sessions,
    IReadOnlyList<JournalPage> Journal,
    long LedgerVersion,
    ReductionConstants Constants)
{
    /// <summary>The id of the station, or of the session that stands alone.</summary>
    /// <remarks>Set it for a lone session that was withdrawn or moved, as <c>Sessions</c> is then empty.</remarks>
    public Guid Subject { get; init; } = Station?.Id ?? (Sessions.Count > 0 ? Sessions[0].Id : Guid.Empty);

    /// <inheritdoc cref="Sources.MarkStations"/>
    public IReadOnlyList<Station> MarkStations { get; init; } = [];

    /// <summary>The station's name, or the id of a session that stands alone.</summary>
    public string Name => Station?.Name ?? $"{Subject}";

    /// <summary>The records as they now stand, under the adopted constants.</summary>
    /// <param name="alsoOpen">An open session that is to be reduced beside the closed ones.</param>
    public static async Task<StationRecords> LoadAsync(IQuerySession db, Guid subject, Guid? alsoOpen = null)
    {
        var loaded = await LoadAsync(db, [subject], alsoOpen);
        return loaded[0];
    }

    public static async Task<List<StationRecords>> LoadAsync(IQuerySession db, Guid[] subjects, Guid? alsoOpen = null)
    {
        var allSources = await Sources.FindAsync(db, subjects, alsoOpen);
        var sessionIds = allSources.SelectMany(sources => sources.Sessions, (_, card) => card.Id).ToList();
        var projections = (await db.LoadManyAsync<Session>(sessionIds)).ToDictionary(session => session.Id);
        var loaded = new List<StationRecords>();
        ReductionConstants? constants = null;
        foreach (var sources in allSources)
        {
            constants ??= await sources.Constants.ReadyAsync(db);
            var sessions = new List<Session>();
            foreach (var card in sources.Sessions)
            {
                sessions.Add(await AsListedAsync(db, card, projections.GetValueOrDefault(card.Id)));
            }

            loaded.Add(
                new StationRecords(sources.Station, sessions, sources.Journal, sources.Constants.Version, constants)
                {
                    Subject = sources.Subject,
                    MarkStations = sources.MarkStations,
                });
        }

        return loaded;
    }

    /// <summary>The records as a kept result had them, from the events alone.</summary>
    public static Task<StationRecords> ReplayAsync(IQuerySession db, ReductionInputs inputs) =>
        ReplayAsync(new StoredHistory(db), inputs);

    public static async Task<StationRecords> ReplayAsync(IHistory history, ReductionInputs inputs)
    {
        var sessions = new List<Session>();
        foreach (var session in inputs.Sessions)
        {
            sessions.Add(await Aggregate.ReplayAsync<Session>(history, session));
        }

        var journal = new List<JournalPage>();
        foreach (var page in inputs.Journal)
        {
            journal.Add(await Journals.ReplayPageAsync(history, page));
        }

        var others = new List<Station>();
        foreach (var other in inputs.MarkStations ?? [])
        {
            others.Add(await Aggregate.ReplayAsync<Station>(history, other));
        }

        var station = inputs.Station is null ? null : await Aggregate.ReplayAsync<Station>(history, inputs.Station);
        var ledgerThen = new StreamVersion(LedgerConstants.Stream, inputs.LedgerVersion);
        var ledger = await Aggregate.ReplayAsync<LedgerConstants>(history, ledgerThen);
        var constants = await ledger.ReadyAsync(history, inputs.Constants.Name);
        if (inputs.Proj is { } answers)
        {
            constants = constants.With(new KeptProj(constants.Proj, answers));
        }

        return new StationRecords(station, sessions, journal, ledger.Version, constants) { MarkStations = others };
    }

    /// <summary>Each session's book with its journal, and with its marks under their present names.</summary>
    public IReadOnlyList<SessionInput> Books() =>
    [
        .. Sessions.Select(session => new SessionInput(
            session.Id,
            Station?.WithMarkNames(session.Book) ?? session.Book,
            Journals.Assemble(Journal, session.Book.Text(Fields.Chronometer)),
            IsOpen: session.State == SessionState.Open)),
    ];

    public StationGeodesy Geodesy() =>
        Station is null ? StationGeodesy.None : SightedStations.Geodesy(Station, MarkStations);

    /// <summary>The same records, whose <see cref="Inputs"/> hold what PROJ answers as they are reduced.</summary>
    public StationRecords KeepingProjAnswers() =>
        this with { Constants = Constants.With(new KeptProj(Constants.Proj)) };

    public StationResult Reduce() => StationReducer.Reduce(Books(), Constants, Station?.Fixed?.ToSite(), Geodesy());

    /// <summary>These records as one side of an explanation.</summary>
    /// <param name="kept">The result as it was published; null if it is to be computed.</param>
    public ComparedResult AsCompared(StationResult? kept) =>
        new(Books(), Constants, Station?.Fixed?.ToSite(), kept) { Geodesy = Geodesy() };

    public ReductionInputs Inputs() => new(
        Station?.ToStreamVersion(),
        [.. Sessions.Select(session => session.ToStreamVersion())],
        [.. Journal.Select(page => page.Source)],
        LedgerVersion,
        Constants.Name,
        Constants.PartHashes,
        Reducer.Engine)
    {
        MarkStations = MarkStations.Count > 0 ? [.. MarkStations.Select(other => other.ToStreamVersion())] : null,
        Proj = (Constants.Proj as KeptProj)?.Answers(),
    };

    /// <summary>A session that has changed since its card was read is replayed to the card's version.</summary>
    private static async ValueTask<Session> AsListedAsync(IQuerySession db, SessionCard card, Session? projection) =>
        projection?.Version == card.Version
            ? projection
            : await Aggregate.ReplayAsync<Session>(new StoredHistory(db), new StreamVersion(card.Id, card.Version));
}
