using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Checks that what people are shown, such as projections and current results, follows from events.</summary>
internal sealed class StateCheck(Snapshot snapshot, Verification report)
{
    private const int SubjectsInBatch = 200;

    /// <summary>Marten's own count of each stream shows a careless removal that no checkpoint covers yet.</summary>
    public async Task CheckStreamCountsAsync(IReadOnlyDictionary<Guid, long> lastVersions)
    {
        var streams = snapshot.RowsAsync(
            "select id, version from ledger.mt_streams", row => (row.GetGuid(0), row.GetInt64(1)));
        await foreach (var (id, counted) in streams)
        {
            var found = lastVersions.GetValueOrDefault(id);
            if (found != counted)
            {
                var problem = found < counted ? "it is missing" : "it was inserted";
                var version = Math.Min(found, counted) + 1;
                report.Add(
                    $"stream {id}, event {version}",
                    $"{problem}: the database counted {counted}, and has {found}",
                    id,
                    version);
            }
        }
    }

    public async Task CheckProjectionsAsync()
    {
        foreach (var kind in StreamKinds.All)
        {
            foreach (var id in await FindWrongProjectionsAsync(kind))
            {
                report.Add(
                    $"{kind.Name} {id}",
                    "its projection is not what its events add up to. 'astroledger rebuild' makes it again",
                    id);
            }
        }
    }

    /// <summary>
    /// Unless a reduction is due, a subject's current result must rest on its present <see cref="Sources"/>. A result
    /// that follows from only some of the readings must not pass for the result of all.
    /// </summary>
    public async Task CheckCurrentResultsAsync()
    {
        var db = snapshot.Db;
        var withResults = await db.QueryAsync<Guid>("select distinct subject from ledger.mt_doc_reduction");
        var closed = await SessionCard.WhereAsync(db, session => session.State == SessionState.Closed);
        var settled =
            closed.Select(card => card.Subject).Union(withResults).Except(await DueReductions.SubjectsAsync(db));
        foreach (var batch in settled.Chunk(SubjectsInBatch))
        {
            var latest = await KeptResult.LatestInputsAsync(db, batch);
            foreach (var sources in await Sources.FindAsync(db, batch))
            {
                if (!IsCurrent(latest.GetValueOrDefault(sources.Subject).Inputs, sources))
                {
                    report.Add(
                        $"subject {sources.Subject}",
                        "its current result is not of its sessions as they stand, and none is due",
                        sources.Subject);
                }
            }
        }
    }

    /// <remarks>A station without sessions gets no new result when it changes, since it has no values.</remarks>
    private static bool IsCurrent(ReductionInputs? latest, Sources sources) => sources.Sessions.Count == 0
        ? latest is null || latest.Sessions.Count == 0
        : latest is not null && latest.HasSameOwnSources(sources.List());

    /// <returns>The ids of the projections that differ from their events, are missing, or have no events.</returns>
    private async Task<List<Guid>> FindWrongProjectionsAsync(StreamKind kind)
    {
        var db = snapshot.Db;
        var serializer = db.DocumentStore.Options.Serializer();
        var unseen = (await db.QueryAsync<Guid>($"select id from ledger.{kind.TableName}")).ToHashSet();
        var wrong = new List<Guid>();
        foreach (var batch in await kind.BatchesAsync(db))
        {
            var rows = snapshot.RowsAsync(
                $"select id, data::text from ledger.{kind.TableName} where id = any($1)",
                row => KeyValuePair.Create(row.GetGuid(0), JsonElement.Parse(snapshot.ReadBytes(row, 1).Span)),
                batch);
            var stored = await rows.ToDictionaryAsync();
            foreach (var state in await kind.ReplayAsync(db, batch))
            {
                var expected = JsonElement.Parse(serializer.ToJson(state));
                if (!unseen.Remove(state.Id) || !JsonElement.DeepEquals(stored[state.Id], expected))
                {
                    wrong.Add(state.Id);
                }
            }
        }

        return [.. wrong, .. unseen];
    }
}
