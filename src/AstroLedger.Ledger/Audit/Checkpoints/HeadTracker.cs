using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;

namespace AstroLedger.Ledger.Audit.Checkpoints;

/// <summary>
/// Finds the heads that have moved since the last checkpoint. It reads the versions of all streams and results, and
/// the hashes only of those that have grown.
/// </summary>
/// <param name="heads">The last checkpoint's heads, in order of place. They are brought up to the snapshot.</param>
/// <param name="checkpoint">The number of the checkpoint that is being made.</param>
internal sealed class HeadTracker(Snapshot snapshot, List<Head> heads, long checkpoint)
{
    private const int NoPlaceYet = -1;
    private const string LastResultsSql = "select subject, max(number) from ledger.mt_doc_reduction group by subject";

    private readonly List<Head> newHeads = [];

    /// <returns>The heads that the last checkpoint did not have.</returns>
    /// <exception cref="ConflictException">
    /// The ledger has done something other than grow. A new signature must not cover that up.
    /// </exception>
    public async Task<IReadOnlyList<Head>> AdvanceAsync()
    {
        await AdvanceStreamsAsync(await FindGrownAsync(Head.OfStream, "select id, version from ledger.mt_streams"));

        // The heads of outlines stay where they are, but what they covered must still be there.
        await FindGrownAsync(Head.OfOutlines, LastResultsSql);
        await AdvanceResultsAsync(await FindGrownAsync(Head.OfResults, LastResultsSql));
        return newHeads;
    }

    public static ConflictException CannotSign(string reason) =>
        new($"No checkpoint is signed, because {reason}. Run 'astroledger verify'.");

    private static ConflictException Altered(Head last) =>
        CannotSign($"something was changed in or taken from the {last.Kind} of {last.Id}");

    /// <param name="versionsSql">Gives the id and the present version of everything of this kind.</param>
    private async Task<List<Grown>> FindGrownAsync(string kind, string versionsSql)
    {
        var unseen = heads.Where(head => head.Kind == kind).ToDictionary(head => head.Id);
        var grown = new List<Grown>();
        await foreach (var (id, version) in snapshot.RowsAsync(versionsSql, row => (row.GetGuid(0), row.GetInt64(1))))
        {
            if (!unseen.Remove(id, out var last))
            {
                last = new Head(Checkpoint: 0, NoPlaceYet, kind, id, Version: 0, Hash: "");
            }

            if (version < last.Version)
            {
                throw Altered(last);
            }

            if (version > last.Version)
            {
                grown.Add(new Grown(last, version));
            }
        }

        if (unseen.Count > 0)
        {
            throw Altered(unseen.Values.First());
        }

        return grown;
    }

    private async Task AdvanceStreamsAsync(List<Grown> streams)
    {
        const string HashSql = "select data -> 'stamp' ->> 'hash' from ledger.mt_events where stream_id = grown.id";
        var rows = snapshot.RowsAsync(
            $"""
            select id,
                coalesce(({HashSql} and version = grown.last_version), ''),
                coalesce(({HashSql} and version = grown.new_version), '')
            from unnest($1, $2, $3) grown (id, last_version, new_version)
            """,
            row => (Id: row.GetGuid(0), LastHash: row.GetString(1), NewHash: row.GetString(2)),
            streams.Select(stream => stream.Last.Id).ToArray(),
            streams.Select(stream => stream.Last.Version).ToArray(),
            streams.Select(stream => stream.Version).ToArray());

        var streamsById = streams.ToDictionary(stream => stream.Last.Id);
        await foreach (var row in rows)
        {
            var (last, version) = streamsById[row.Id];
            if (row.LastHash != last.Hash || row.NewHash == "")
            {
                throw Altered(last);
            }

            Replace(last with { Version = version, Hash = row.NewHash });
        }
    }

    private async Task AdvanceResultsAsync(List<Grown> subjects)
    {
        // A result that was altered and then set aside is signed as it now is, so such a chain is begun again.
        var repaired = await snapshot.Db.Query<ResultRepairs>().Select(repairs => repairs.Id).ToListAsync();
        var headsById = subjects.Select(subject => subject.Last).ToDictionary(
            head => head.Id,
            head => repaired.Contains(ResultRepairs.IdOf(head.Id)) ? head with { Version = 0, Hash = "" } : head);
        var newResults = snapshot.RowsAsync(
            """
            select grown.id, kept.* from unnest($1, $2) grown (id, last_number), lateral (
                select number, data::text from ledger.mt_doc_reduction
                where subject = grown.id and number > grown.last_number order by number) kept
            """,
            snapshot.ReadResult,
            headsById.Keys.ToArray(),
            headsById.Values.Select(head => head.Version).ToArray());
        await foreach (var result in newResults)
        {
            var last = headsById[result.Subject];
            if (result.Number != last.Version + 1)
            {
                throw Altered(last);
            }

            var hash = StoredResult.Chain(last.Hash, result.Digest());
            headsById[result.Subject] = last with { Version = result.Number, Hash = hash };
        }

        foreach (var head in headsById.Values)
        {
            Replace(head);
        }
    }

    private void Replace(Head moved)
    {
        var head = moved with { Checkpoint = checkpoint };
        if (head.Place == NoPlaceYet)
        {
            head = head with { Place = heads.Count };
            heads.Add(head);
        }
        else
        {
            heads[head.Place] = head;
        }

        newHeads.Add(head);
    }

    /// <summary>A stream or a list of results that has reached a later version than its last head.</summary>
    private sealed record Grown(Head Last, long Version);
}
