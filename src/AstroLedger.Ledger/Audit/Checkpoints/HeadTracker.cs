using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using Npgsql;

namespace AstroLedger.Ledger.Audit.Checkpoints;

/// <summary>Which of the heads a new checkpoint compares with the ledger.</summary>
internal enum HeadSurvey
{
    /// <summary>Only the <see cref="MovedHeads"/>. The others are signed again as they were.</summary>
    Moved,

    /// <summary>Every one, so that a loss anywhere is noticed.</summary>
    All,
}

/// <summary>Finds the heads that have moved since the last checkpoint, and sets them in its tree.</summary>
/// <param name="checkpoint">The number of the checkpoint that is being made.</param>
internal sealed class HeadTracker(Snapshot snapshot, HeadTree tree, long checkpoint)
{
    private const int HeadsInBatch = 1000;

    private const string MovedSql = "select distinct kind, id from ledger.moved_heads";

    private const string AllSql = $"""
        select '{Head.OfStream}' as kind, id from ledger.mt_streams
        union select '{Head.OfResults}', subject from ledger.mt_doc_reduction
        union select kind, id from ledger.checkpoint_heads
        """;

    private const string HashSql =
        "select data -> 'stamp' ->> 'hash' from ledger.mt_events where stream_id = surveyed.id";

    /// <returns>The heads that the last checkpoint did not have, in batches and in order of place.</returns>
    /// <exception cref="ConflictException">
    /// The ledger has done something other than grow. A new signature must not cover that up.
    /// </exception>
    public async IAsyncEnumerable<List<Head>> AdvanceAsync(HeadSurvey survey)
    {
        var query = DifferingSql(survey == HeadSurvey.All ? AllSql : MovedSql);
        await foreach (var batch in snapshot.BatchesAsync(query, ReadDiffering, HeadsInBatch))
        {
            batch.ForEach(RequireGrown);
            var resultHashes = await ChainResultsAsync(batch.FindAll(grown => grown.Kind == Head.OfResults));
            var heads = new List<Head>();
            foreach (var grown in batch)
            {
                var hash = grown.Kind == Head.OfStream ? grown.EventHash! : resultHashes[grown.Id];
                var head = new Head(
                    checkpoint, grown.Last?.Place ?? tree.Size, grown.Kind, grown.Id, grown.Version, hash);
                heads.Add(await tree.TrySetAsync(grown.Last, head) ? head : throw LastAltered());
            }

            yield return heads;
        }
    }

    public static ConflictException LastAltered() => CannotSign("the last one is not as it was signed");

    private static ConflictException CannotSign(string reason) =>
        new($"No checkpoint is signed, because {reason}. Run 'astroledger verify'.");

    private static ConflictException Altered(string kind, Guid id) =>
        CannotSign($"something was changed in or taken from the {kind} of {id}");

    /// <summary>The heads of outlines stay where they are, but what they covered must still be there.</summary>
    private string DifferingSql(string surveyedSql) => $"""
        select surveyed.kind, surveyed.id, present.version,
            case surveyed.kind when '{Head.OfStream}' then ({HashSql} and version = present.version) end,
            case surveyed.kind when '{Head.OfStream}' then ({HashSql} and version = last.version) end,
            last.*
        from ({surveyedSql}) surveyed
        cross join lateral (
            select coalesce(
                case surveyed.kind
                    when '{Head.OfStream}' then (select version from ledger.mt_streams where id = surveyed.id)
                    else (select max(number) from ledger.mt_doc_reduction where subject = surveyed.id)
                end,
                0) offset 0) present (version)
        left join lateral (
            select {Snapshot.HeadColumns} from ledger.checkpoint_heads
            where id = surveyed.id and kind = surveyed.kind order by checkpoint desc limit 1) last on true
        where present.version < last.version
            or last.checkpoint >= {checkpoint}
            or (present.version > coalesce(last.version, 0) and surveyed.kind <> '{Head.OfOutlines}')
        order by last.place nulls last, surveyed.kind, surveyed.id
        """;

    private static Differing ReadDiffering(NpgsqlDataReader row) => new(
        Kind: row.GetString(0),
        Id: row.GetGuid(1),
        Version: row.GetInt64(2),
        EventHash: row.Get<string>(3),
        LastEventHash: row.Get<string>(4),
        Last: row.IsDBNull(5) ? null : Snapshot.ReadHead(row, firstColumn: 5));

    private static void RequireGrown(Differing present)
    {
        var hasGrown = present.Version > (present.Last?.Version ?? 0) && present.Kind switch
        {
            Head.OfStream => present.EventHash is not null && present.LastEventHash == present.Last?.Hash,
            Head.OfResults => true,
            _ => false,
        };
        if (!hasGrown)
        {
            throw Altered(present.Kind, present.Id);
        }
    }

    /// <returns>The hash of each subject's last result, which rests on all those before it.</returns>
    private async Task<Dictionary<Guid, string>> ChainResultsAsync(List<Differing> subjects)
    {
        if (subjects.Count == 0)
        {
            return [];
        }

        // A result that was altered and then set aside is signed as it now is, so such a chain is begun again.
        var repairs = await snapshot.Db.LoadManyAsync<ResultRepairs>(
            subjects.Select(subject => ResultRepairs.IdOf(subject.Id)));
        var repaired = repairs.Select(repair => repair.Id).ToHashSet();
        var chains = subjects.ToDictionary(
            subject => subject.Id,
            subject => subject.Last is { } last && !repaired.Contains(ResultRepairs.IdOf(last.Id))
                ? (Number: last.Version, last.Hash)
                : (Number: 0, Hash: ""));
        var newResults = snapshot.RowsAsync(
            """
            select grown.id, kept.* from unnest($1, $2) grown (id, last_number), lateral (
                select number, data::text from ledger.mt_doc_reduction
                where subject = grown.id and number > grown.last_number order by number) kept
            """,
            snapshot.ReadResult,
            chains.Keys.ToArray(),
            chains.Values.Select(chain => chain.Number).ToArray());
        await foreach (var result in newResults)
        {
            var (number, hash) = chains[result.Subject];
            if (result.Number != number + 1)
            {
                throw Altered(Head.OfResults, result.Subject);
            }

            chains[result.Subject] = (result.Number, StoredResult.Chain(hash, result.Digest()));
        }

        return chains.ToDictionary(chain => chain.Key, chain => chain.Value.Hash);
    }

    /// <summary>A stream or a list of results that is not at the version of its last head.</summary>
    /// <param name="EventHash">That of a stream's latest event.</param>
    /// <param name="LastEventHash">That which the event at its last head has now.</param>
    /// <param name="Last">Null if no checkpoint has had it.</param>
    private sealed record Differing(
        string Kind, Guid Id, long Version, string? EventHash, string? LastEventHash, Head? Last);
}
