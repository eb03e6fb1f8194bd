using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Reductions;

/// <summary>
/// Collects the subjects whose <see cref="Sources"/> a command changes, and which must therefore be reduced again.
/// An adoption of constants finds its own, with <see cref="Subjects.TouchedAsync"/>.
/// </summary>
internal sealed class AffectedSubjects
{
    private readonly HashSet<Guid> subjects = [];
    private readonly HashSet<Guid> changedStations = [];
    private readonly HashSet<string> chronometers = [];
    private readonly HashSet<string> neededJournals = [];
    private readonly List<JournalLine> changedLines = [];

    /// <param name="isNew">No mark can be a station that is only now established.</param>
    public void AddStationChange(Guid station, bool isNew)
    {
        subjects.Add(station);
        if (!isNew)
        {
            changedStations.Add(station);
        }
    }

    public void AddRepair(ResultsRepaired repair) => subjects.Add(repair.Subject);

    /// <param name="before">Null for a new session.</param>
    public void AddSessionChange(SessionCard? before, SessionCard after)
    {
        if (before?.State == SessionState.Closed)
        {
            subjects.Add(before.Subject);
        }

        if (after.State == SessionState.Closed)
        {
            subjects.Add(after.Subject);
        }

        if (after is { NeedsJournal: true, Chronometer: { } chronometer })
        {
            neededJournals.Add(chronometer);
        }

        AddPageChange(before is null ? null : Journals.PageOf(before), Journals.PageOf(after));
    }

    /// <param name="before">Null for a chronometer that had no record.</param>
    public void AddChronometerChange(Chronometer? before, Chronometer after) =>
        AddPageChange(before is null ? null : Journals.PageOf(before), Journals.PageOf(after));

    /// <summary>Locks the journals concerned, and returns the subjects.</summary>
    public async Task<IReadOnlyCollection<Guid>> FindAsync(IDocumentSession db)
    {
        await db.LockJournalsAsync(chronometers, neededJournals);
        subjects.UnionWith(await SightedStations.SightingAsync(db, changedStations));
        return [.. subjects.Union(await Journals.SubjectsInReachAsync(db, changedLines))];
    }

    private void AddPageChange(JournalPage? before, JournalPage? after)
    {
        chronometers.UnionWith(new[] { before?.Chronometer, after?.Chronometer }.OfType<string>());

        var addedOrRemoved = (before?.Lines() ?? []).ToHashSet();
        addedOrRemoved.SymmetricExceptWith(after?.Lines() ?? []);
        changedLines.AddRange(addedOrRemoved);
    }
}
