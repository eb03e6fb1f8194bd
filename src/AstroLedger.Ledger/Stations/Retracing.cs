namespace AstroLedger.Ledger;

/// <summary>Goes through the changes to a subject's readings between two moments, one at a time.</summary>
internal static class Retracing
{
    public static async Task<List<ReadingsChange>> ForwardAsync(IQuerySession db, Holdings earlier, Holdings later)
    {
        var (changes, now) = (new List<ReadingsChange>(), earlier);
        var journalOf = earlier.Books().ToDictionary(book => book.Id, book => book.Journal);

        // A session keeps the journal that it had until the last step. One that comes on the way brings its own.
        SessionInput Held(SessionInput book) => book with { Journal = journalOf.GetValueOrDefault(book.Id, book.Journal) };
        foreach (var stored in await new CauseFinder(db).OwnEventsAsync(earlier.Inputs(), later.Inputs()))
        {
            var next = await AfterAsync(db, now, stored, later);
            if (next != now)
            {
                now = next;
                var renamed = stored.Data is MarkRenamed mark ? (mark.Was, mark.Name) : ((string, string)?)null;
                changes.Add(new($"{Cause.Of(stored)}", [.. (now with { Journal = later.Journal }).Books().Select(Held)], renamed));
            }
        }

        if (!earlier.Inputs().Journal.SequenceEqual(later.Inputs().Journal))
        {
            changes.Add(new("the chronometer's journal", later.Books()));
        }

        return changes;
    }

    /// <summary>The same changes, undone from the last to the first.</summary>
    public static async Task<List<ReadingsChange>> BackAsync(IQuerySession db, Holdings later, Holdings earlier)
    {
        var changes = await ForwardAsync(db, earlier, later);
        return
        [
            .. changes.Select((change, at) => new ReadingsChange(
                $"undone: {change.What}",
                at == 0 ? earlier.Books() : changes[at - 1].Sessions,
                change.Renamed is var (was, now) ? (now, was) : null)).Reverse(),
        ];
    }

    /// <summary>The same holdings, where the event changes nothing that is reduced.</summary>
    private static async Task<Holdings> AfterAsync(IQuerySession db, Holdings now, JasperFx.Events.IEvent stored, Holdings goal)
    {
        var at = new StreamVersion(stored.StreamId, stored.Version);
        if (stored.Data is LedgerEvent<Station>)
        {
            return stored.Data is MarkRenamed or StationAbsorbed
                ? now with { Station = await StreamState.AtAsync<Station>(new StoredHistory(db), at) }
                : now;
        }

        var held = now.Sessions.FirstOrDefault(session => session.Id == at.Stream);
        if (stored.Data is CopyImported || held?.Version >= at.Version || (held is null && goal.Sessions.All(one => one.Id != at.Stream)))
        {
            return now;
        }

        // A session comes with all that was booked until it was closed.
        var events = await db.Events.FetchStreamAsync(at.Stream);
        var version = Math.Max(at.Version, events.First(one => one.Data is SessionClosed).Version);
        var session = StreamState.Fold<Session>(at.Stream, null, events.Take((int)version).Select(one => one.Data));
        var others = now.Sessions.Where(other => other != held);
        var counts = session.State == SessionState.Closed && session.Subject == now.Subject;
        return now with { Sessions = [.. counts ? others.Append(session) : others] };
    }
}
