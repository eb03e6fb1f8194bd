using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Explaining;
using AstroLedger.Reduction.Stations;
using JasperFx.Events;

namespace AstroLedger.Ledger.Results;

/// <summary>Goes through the changes to a subject's readings between two results, one at a time.</summary>
internal static class ReadingsHistory
{
    public static async Task<List<ReadingsChange>> ForwardAsync(
        IQuerySession db, StationRecords earlier, StationRecords later)
    {
        var earlierJournals = earlier.Books().ToDictionary(book => book.Id, book => book.Journal);
        var changes = new List<ReadingsChange>();
        var records = earlier;
        foreach (var stored in await new CauseFinder(db).OwnEventsAsync(earlier.Inputs(), later.Inputs()))
        {
            if (await ApplyAsync(db, stored, records, later) is not { } changed)
            {
                continue;
            }

            records = changed;
            var books = (records with { Journal = later.Journal }).Books().Select(WithEarlierJournal);
            (string, string)? renamed = stored.Data switch
            {
                MarkRenamed mark => (mark.Was, mark.Name),
                MarkRestored mark => (mark.Was, mark.Name),
                _ => null,
            };
            changes.Add(new ReadingsChange($"{Cause.Describe(stored)}", [.. books], renamed));
        }

        if (!earlier.Inputs().Journal.SequenceEqual(later.Inputs().Journal))
        {
            changes.Add(new ReadingsChange("the chronometer's journal", later.Books()));
        }

        return changes;

        // A session keeps its earlier journal until the last step. One that is added on the way brings its own.
        SessionInput WithEarlierJournal(SessionInput book) =>
            book with { Journal = earlierJournals.GetValueOrDefault(book.Id, book.Journal) };
    }

    /// <summary>The same changes, undone from the last to the first.</summary>
    public static async Task<List<ReadingsChange>> BackwardAsync(
        IQuerySession db, StationRecords later, StationRecords earlier)
    {
        var changes = await ForwardAsync(db, earlier, later);
        return [.. changes.Select(Undo).Reverse()];

        ReadingsChange Undo(ReadingsChange change, int index)
        {
            var booksBefore = index == 0 ? earlier.Books() : changes[index - 1].Sessions;
            (string, string)? renamedBack = change.Renamed is var (was, now) ? (now, was) : null;
            return new ReadingsChange($"undone: {change.What}", booksBefore, renamedBack);
        }
    }

    /// <summary>The records after an event; null where it changes nothing that is reduced.</summary>
    private static async Task<StationRecords?> ApplyAsync(
        IQuerySession db, IEvent stored, StationRecords records, StationRecords goal)
    {
        if (stored.Data is MarkRenamed or MarkRestored or StationAbsorbed or StationGivenBack)
        {
            var version = new StreamVersion(stored.StreamId, stored.Version);
            return records with { Station = await Aggregate.ReplayAsync<Station>(new StoredHistory(db), version) };
        }

        if (stored.Data is LedgerEvent<Station> or CopyImported)
        {
            return null;
        }

        var before = records.Sessions.FirstOrDefault(session => session.Id == stored.StreamId);
        var isApplied = before?.Version >= stored.Version;
        var atGoal = goal.Sessions.FirstOrDefault(session => session.Id == stored.StreamId);
        var isInNeitherResult = before is null && atGoal is null;
        if (isApplied || isInNeitherResult)
        {
            return null;
        }

        var after = await SessionAfterAsync(db, stored, atGoal?.Version);
        var sessions = records.Sessions.Where(session => session.Id != after.Id).ToList();
        if (after.State == SessionState.Closed && after.Subject == records.Subject)
        {
            sessions.Add(after);
        }

        return records with { Sessions = sessions };
    }

    /// <remarks>A session counts from when it is closed, so it comes with all that was booked until then.</remarks>
    /// <param name="lastVersion">Its version in the later result; null if it is no part of that.</param>
    private static async Task<Session> SessionAfterAsync(IQuerySession db, IEvent stored, long? lastVersion)
    {
        var events = await db.Events.FetchStreamAsync(stored.StreamId);
        var session = Fold(stored.Version);
        var closing = events.FirstOrDefault(other => other.Version > stored.Version && other.Data is SessionClosed);
        var isClosedLater = session.State == SessionState.Open && closing?.Version <= lastVersion;
        return isClosedLater ? Fold(closing!.Version) : session;

        Session Fold(long version) =>
            Aggregate.Fold<Session>(stored.StreamId, null, events.Take((int)version).Select(other => other.Data));
    }
}
