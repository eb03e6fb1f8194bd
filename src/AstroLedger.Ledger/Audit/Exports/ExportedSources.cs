using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>Finds the <see cref="Sources"/> of subjects in an exported file, which has no projections.</summary>
internal sealed class ExportedSources
{
    private readonly List<SessionCard> cards = [];
    private readonly List<JournalPage> pages = [];
    private readonly Dictionary<Guid, Station> stations = [];
    private LedgerConstants? constants;

    /// <summary>The sources of the subjects for which no reduction was due when the file was written.</summary>
    /// <param name="withResults">A dossier also has sessions of other subjects, for their time signals.</param>
    public static IEnumerable<Sources> FindSettled(ExportFile file, IEnumerable<Guid> withResults)
    {
        var manifest = file.SignedManifest.Statement;
        if (manifest.Behind == true)
        {
            return [];
        }

        var found = new ExportedSources();
        found.Read(file.Events());
        var constants = found.constants ?? throw new InvalidDataException("It lacks the ledger's own stream.");
        var closed = found.cards.Where(card => card.State == SessionState.Closed).ToLookup(card => card.Subject);
        var pages = found.pages.ToLookup(page => page.Chronometer);
        var subjects = manifest.Station is null ? withResults.Union(closed.Select(group => group.Key)) : withResults;
        return subjects.Except(DueSubjects(file)).Select(subject =>
        {
            var sessions = closed[subject].OrderBy(card => card.Id).ToList();
            var journal = sessions
                .SelectMany(card => pages[card.Chronometer ?? ""].Where(page => Journals.IsInReach(page, card)))
                .DistinctBy(page => page.Source.Stream)
                .OrderBy(page => page.Source.Stream);
            var station = found.stations.GetValueOrDefault(subject);
            return new Sources(subject, station, sessions, [.. journal], constants)
            {
                MarkStations = SightedStations.Reached(station, found.stations.GetValueOrDefault),
            };
        });
    }

    /// <summary>The number of subjects for which a reduction was due when the file was written.</summary>
    public static int CountBehind(ExportFile file) =>
        file.SignedManifest.Statement.Behind == true ? 1 : DueSubjects(file).Distinct().Count();

    /// <remarks>Backups of version 1 have a table of reductions alone, whose rows have no kind.</remarks>
    private static IEnumerable<Guid> DueSubjects(ExportFile file) => file.Tables
        .Where(table => table is "due_work" or "backlog")
        .SelectMany(file.Rows)
        .Select(json => JsonSerializer.Deserialize<DueRow>(json, StoredJson.Options)!)
        .Where(row => row.Kind is null or WorkKind.Reduction or WorkKind.Adoption)
        .Select(row => row.Subject);

    private void Read(IEnumerable<StoredEvent> events)
    {
        var stream = new List<StoredEvent>();
        foreach (var stored in events)
        {
            if (stream.Count > 0 && stream[0].Stream != stored.Stream)
            {
                AddStream(stream[0].Stream, stream.ConvertAll(read => read.Read()));
                stream.Clear();
            }

            stream.Add(stored);
        }

        if (stream.Count > 0)
        {
            AddStream(stream[0].Stream, stream.ConvertAll(read => read.Read()));
        }
    }

    private void AddStream(Guid id, List<LedgerEvent> events)
    {
        switch (events[0])
        {
            case LedgerEvent<Session>:
                AddSession(Aggregate.Fold<Session>(id, null, events).Card);
                break;
            case LedgerEvent<Chronometer>:
                pages.Add(Journals.PageOf(Aggregate.Fold<Chronometer>(id, null, events)));
                break;
            case LedgerEvent<Station>:
                stations[id] = Aggregate.Fold<Station>(id, null, events);
                break;
            case LedgerEvent<LedgerConstants> when id == LedgerConstants.Stream:
                constants = Aggregate.Fold<LedgerConstants>(id, null, events);
                break;
        }
    }

    private void AddSession(SessionCard card)
    {
        cards.Add(card);
        if (Journals.PageOf(card) is { } page)
        {
            pages.Add(page);
        }
    }

    private sealed record DueRow(string? Kind, Guid Subject);
}
