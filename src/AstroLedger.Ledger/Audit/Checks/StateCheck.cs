using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>Holds to the events what a database has besides them, since that is what people are shown.</summary>
internal static class StateCheck
{
    /// <summary>Marten's own count of each stream's events. It shows a careless removal that no checkpoint covers yet.</summary>
    public static async Task StreamsAsync(Snapshot now, IReadOnlyDictionary<Guid, long> ends, Verification found)
    {
        var streams = now.RowsAsync("select id, version from ledger.mt_streams", row => (row.GetGuid(0), row.GetInt64(1)));
        await foreach (var (id, counted) in streams)
        {
            if (ends.GetValueOrDefault(id) is var end && end != counted)
            {
                var problem = end < counted ? "it is missing" : "it was inserted";
                var version = Math.Min(end, counted) + 1;
                found.Add($"stream {id}, event {version}", $"{problem}: the database counted {counted}, and has {end}", id, version);
            }
        }
    }

    public static async Task ProjectionsAsync(Snapshot now, Verification found)
    {
        // A projection cannot be expected to agree with events that are themselves in doubt.
        foreach (var kind in found.Sound ? StreamKind.All : [])
        {
            var table = kind.TableIn(now.Db.DocumentStore);
            var unseen = (await now.Db.QueryAsync<Guid>($"select id from {table}")).ToHashSet();
            foreach (var some in await kind.BatchesAsync(now.Db))
            {
                var stored = await now.RowsAsync(
                    $"select id, data::text from {table} where id = any($1)",
                    row => KeyValuePair.Create(row.GetGuid(0), JsonElement.Parse(now.Bytes(row, 1).Span)),
                    some).ToDictionaryAsync();
                foreach (var state in await kind.FoldAsync(now.Db, some))
                {
                    var made = JsonElement.Parse(now.Db.DocumentStore.Options.Serializer().ToJson(state));
                    if (!unseen.Remove(state.Id) || !JsonElement.DeepEquals(stored[state.Id], made))
                    {
                        Report(kind, state.Id);
                    }
                }
            }

            unseen.ToList().ForEach(id => Report(kind, id));
        }

        void Report(StreamKind kind, Guid id) =>
            found.Add($"{kind.Name} {id}", "its projection is not what its events add up to. 'astroledger rebuild' makes it again", id);
    }

    /// <summary>A result that follows from some of the readings must not pass for the result of all.</summary>
    /// <param name="latest">The sessions that each subject's latest result is of.</param>
    public static async Task CurrentResultsAsync(Snapshot now, Dictionary<Guid, IReadOnlyList<StreamVersion>> latest, Verification found)
    {
        if (!found.Sound)
        {
            return;
        }

        var closed = (await SessionCard.WhereAsync(now.Db, session => session.State == SessionState.Closed))
            .ToLookup(card => card.Subject, card => new StreamVersion(card.Id, card.Version));
        foreach (var subject in closed.Select(own => own.Key).Union(latest.Keys).Except(await Backlog.SubjectsAsync(now.Db)))
        {
            if (!closed[subject].ToHashSet().SetEquals(latest.GetValueOrDefault(subject) ?? []))
            {
                found.Add($"subject {subject}", "its current result is not of its sessions as they stand, and none is due", subject);
            }
        }
    }
}
