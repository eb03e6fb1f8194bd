using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Reductions;

internal enum SourceKind
{
    /// <summary>The station's own stream, with its fixed position, its coordinates and its marks.</summary>
    Station,

    Session,

    /// <summary>A chronometer or another session, whose time signals are in reach of a session with none.</summary>
    Journal,

    /// <summary>Another station, which is one of the marks and gives that its coordinates.</summary>
    MarkStation,

    /// <summary>The ledger's own stream, where the adoption of the constants stands.</summary>
    Constants,
}

/// <summary>Events that a result rests on: those of one stream, up to a version.</summary>
internal sealed record Source(SourceKind Kind, Guid Stream, long Version)
{
    /// <summary>
    /// Whether it belongs to the subject itself. Every change to such a source gives a new result, while a change to
    /// any other gives one only if it bears on the values.
    /// </summary>
    public bool IsOwn => Kind is SourceKind.Station or SourceKind.Session;

    public static IReadOnlyList<Source> List(
        StreamVersion? station,
        IEnumerable<StreamVersion> sessions,
        IEnumerable<StreamVersion> journal,
        IEnumerable<StreamVersion> markStations,
        long ledgerVersion)
    {
        var sources = new List<Source>();
        if (station is not null)
        {
            sources.Add(new Source(SourceKind.Station, station.Stream, station.Version));
        }

        sources.AddRange(sessions.Select(session => new Source(SourceKind.Session, session.Stream, session.Version)));
        sources.AddRange(journal.Select(page => new Source(SourceKind.Journal, page.Stream, page.Version)));
        sources.AddRange(markStations.Select(other => new Source(SourceKind.MarkStation, other.Stream, other.Version)));
        sources.Add(new Source(SourceKind.Constants, LedgerConstants.Stream, ledgerVersion));
        return sources;
    }
}

/// <summary>
/// All that a subject's result rests on at present. This is the one place that decides it. What is reduced, what
/// <c>verify</c> demands of a current result, what a dossier holds and who has contributed all follow from here, and
/// <see cref="AffectedSubjects"/> is its converse.
/// </summary>
/// <param name="Sessions">In order of id.</param>
internal sealed record Sources(
    Guid Subject,
    Station? Station,
    IReadOnlyList<SessionCard> Sessions,
    IReadOnlyList<JournalPage> Journal,
    LedgerConstants Constants)
{
    /// <summary>The stations that the marks are, with any that those were merged into, in order of id.</summary>
    public IReadOnlyList<Station> MarkStations { get; init; } = [];

    /// <summary>The sources of each subject's result, in the order of the subjects.</summary>
    /// <param name="alsoOpen">An open session that is to count beside the closed ones.</param>
    public static async Task<List<Sources>> FindAsync(IQuerySession db, Guid[] subjects, Guid? alsoOpen = null)
    {
        // The query names columns and not the card's subject, so that no plan has to unpack every session's book.
        var cards = await SessionCard.WhereAsync(
            db,
            session => session.Station!.Value.IsOneOf(subjects)
                || (session.Station == null && session.Id.IsOneOf(subjects)));
        var counted = cards.Where(card => card.State == SessionState.Closed || card.Id == alsoOpen);
        return await FindAsync(db, subjects, counted.ToLookup(card => card.Subject));
    }

    /// <summary>The sources of a value that is taken from chosen sessions, as a programme's value is.</summary>
    public static async Task<Sources> FindAsync(IQuerySession db, Guid subject, IEnumerable<SessionCard> sessions)
    {
        var found = await FindAsync(db, [subject], sessions.ToLookup(_ => subject));
        return found[0];
    }

    /// <summary>The same list as a kept result gives in <see cref="ReductionInputs.Sources"/>.</summary>
    public IReadOnlyList<Source> List() => Source.List(
        Station?.ToStreamVersion(),
        Sessions.Select(card => new StreamVersion(card.Id, card.Version)),
        Journal.Select(page => page.Source),
        MarkStations.Select(other => other.ToStreamVersion()),
        Constants.Version);

    private static async Task<List<Sources>> FindAsync(
        IQuerySession db, Guid[] subjects, ILookup<Guid, SessionCard> sessionsBySubject)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        var stations = await SightedStations.LoadAsync(db, await db.LoadManyAsync<Station>(subjects));
        var found = new List<Sources>();
        foreach (var subject in subjects)
        {
            var sessions = sessionsBySubject[subject].OrderBy(card => card.Id).ToList();
            var journal = await Journals.PagesInReachAsync(db, sessions);
            var station = stations.GetValueOrDefault(subject);
            found.Add(new Sources(subject, station, sessions, journal, ledger)
            {
                MarkStations = SightedStations.Reached(station, stations.GetValueOrDefault),
            });
        }

        return found;
    }
}
