namespace AstroLedger.Ledger;

/// <summary>Finds the heads that have moved since the last checkpoint. It reads versions for all, and hashes only for those.</summary>
internal sealed class Growth(Snapshot now, List<Head> heads, long checkpoint)
{
    private const string HashAt =
        "(select data -> 'stamp' ->> 'hash' from ledger.mt_events where stream_id = moved.id and version = moved.";

    private readonly List<Head> changes = [];

    /// <summary>Brings the heads up to the snapshot, and returns those that are new.</summary>
    /// <exception cref="ConflictException">The ledger has done anything but grow. A signature must not cover that up.</exception>
    public async Task<IReadOnlyList<Head>> FindAsync()
    {
        await FollowStreamsAsync(await MovedAsync(Head.OfStream, "select id, version from ledger.mt_streams"));
        await FollowResultsAsync(
            await MovedAsync(Head.OfResults, "select subject, max(number) from ledger.mt_doc_reduction group by subject"));
        return changes;
    }

    public static ConflictException Contradiction(string what) => new(
        $"No checkpoint is signed, because {what}. Run 'astroledger verify'.");

    /// <returns>The last head of each, or an empty one, with the version that it has reached.</returns>
    private async Task<Dictionary<Guid, (Head Last, long Version)>> MovedAsync(string kind, string sql)
    {
        var unseen = heads.Where(head => head.Kind == kind).ToDictionary(head => head.Id);
        var moved = new Dictionary<Guid, (Head, long)>();
        await foreach (var (id, version) in now.RowsAsync(sql, row => (row.GetGuid(0), row.GetInt64(1))))
        {
            var last = unseen.Remove(id, out var known) ? known : new Head(0, Place: -1, kind, id, 0, "");
            if (version != last.Version)
            {
                moved[id] = version > last.Version ? (last, version) : throw Changed(last);
            }
        }

        return unseen.Count == 0 ? moved : throw Changed(unseen.Values.First());
    }

    private async Task FollowStreamsAsync(Dictionary<Guid, (Head Last, long Version)> moved)
    {
        var hashes = now.RowsAsync(
            $"select id, coalesce({HashAt}was), ''), coalesce({HashAt}now), '') from unnest($1, $2, $3) moved (id, was, now)",
            row => (row.GetGuid(0), row.GetString(1), row.GetString(2)),
            moved.Keys.ToArray(),
            moved.Values.Select(one => one.Last.Version).ToArray(),
            moved.Values.Select(one => one.Version).ToArray());
        await foreach (var (id, was, hash) in hashes)
        {
            var (last, version) = moved[id];
            Advance(was == last.Hash && hash != "" ? last with { Version = version, Hash = hash } : throw Changed(last));
        }
    }

    private async Task FollowResultsAsync(Dictionary<Guid, (Head Last, long Version)> moved)
    {
        var results = now.RowsAsync(
            $"""
            select moved.id, kept.* from unnest($1, $2) moved (id, was), lateral (
                select number, ({StoredResult.WithoutWorking})::text from ledger.mt_doc_reduction
                where subject = moved.id and number > moved.was order by number) kept
            """,
            now.ReadResult,
            moved.Keys.ToArray(),
            moved.Values.Select(one => one.Last.Version).ToArray());
        await foreach (var result in results)
        {
            var (last, version) = moved[result.Subject];
            moved[result.Subject] = result.Number == last.Version + 1
                ? (last with { Version = result.Number, Hash = result.HashAfter(last.Hash) }, version)
                : throw Changed(last);
        }

        foreach (var (head, _) in moved.Values)
        {
            Advance(head);
        }
    }

    private void Advance(Head head)
    {
        if (head.Place < 0)
        {
            head = head with { Place = heads.Count };
            heads.Add(head);
        }

        changes.Add(heads[head.Place] = head with { Checkpoint = checkpoint });
    }

    private static ConflictException Changed(Head last) =>
        Contradiction($"something was changed in or taken from the {last.Kind} of {last.Id}");
}
