using System.Reflection;
using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Checks what only the database has: projections, indexes, and the columns beside what is hashed.</summary>
internal sealed class StateCheck(Snapshot snapshot, Verification report)
{
    private const int SubjectsInBatch = 200;
    private const string RebuildAdvice = "'astroledger rebuild' makes it again";

    /// <summary>Marten's own count of each stream shows a careless removal that no checkpoint covers yet.</summary>
    public async Task CheckStreamCountsAsync(IReadOnlyDictionary<Guid, long> lastVersions)
    {
        var uncounted = lastVersions.Keys.ToHashSet();
        var streams = snapshot.RowsAsync(
            "select id, version from ledger.mt_streams where not is_archived",
            row => (row.GetGuid(0), row.GetInt64(1)));
        await foreach (var (id, counted) in streams)
        {
            uncounted.Remove(id);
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

        foreach (var id in uncounted)
        {
            report.Add($"stream {id}", "the database does not list it, so no checkpoint would cover it", id);
        }
    }

    /// <summary>Queries find and read records by columns that no hash covers. Those must agree with the data.</summary>
    public async Task CheckColumnsAsync()
    {
        var events = snapshot.RowsAsync(
            """
            select stream_id, version from ledger.mt_events
            left join unnest($1, $2) known (name, class) on class = split_part(mt_dotnet_type, ',', 1)
            where bdata is not null or tenant_id is distinct from '*DEFAULT*' or name <> type
            """,
            row => (Stream: row.GetGuid(0), Version: row.GetInt64(1)),
            StreamKinds.EventTypes.Select(LedgerEvent.StoredName).ToArray(),
            StreamKinds.EventTypes.Select(type => type.FullName).ToArray());
        await foreach (var (stream, version) in events)
        {
            report.Add($"stream {stream}, event {version}", "a column beside it was altered", stream, version);
        }

        var others = snapshot.RowsAsync(
            """
            select format('subject %s, result %s', subject, number) from ledger.mt_doc_reduction
            where id::text is distinct from data ->> 'id'
            union all select 'checkpoint ' || (data #>> '{statement,number}') from ledger.checkpoints
            where number::text <> data #>> '{statement,number}'
            """,
            row => row.GetString(0));
        await foreach (var place in others)
        {
            report.Add(place, "a column beside it was altered");
        }
    }

    /// <returns>Whether all the projections are right.</returns>
    public async Task<bool> CheckProjectionsAsync()
    {
        var flawsBefore = report.FlawCount;
        foreach (var kind in StreamKinds.All)
        {
            foreach (var id in await FindWrongProjectionsAsync(kind))
            {
                var problem = $"its projection is not what its events add up to. {RebuildAdvice}";
                report.Add(FlawKind.Derived, new Flaw($"{kind.Name} {id}", problem, id));
            }
        }

        return report.FlawCount == flawsBefore;
    }

    public async Task CheckIndexesAsync()
    {
        foreach (var table in IndexTable.All)
        {
            foreach (var id in await table.FindWrongRowsAsync(snapshot.Db))
            {
                var problem = $"it is not what the projections give. {RebuildAdvice}";
                report.Add(FlawKind.Derived, new Flaw($"{table.Name}, row {id}", problem, id));
            }
        }
    }

    public async Task<int> CountBehindAsync() => (await DueReductions.SubjectsAsync(snapshot.Db)).Count;

    /// <summary>The sources of the subjects for which no reduction is due.</summary>
    public async IAsyncEnumerable<Sources> FindSettledAsync(IEnumerable<Guid> withResults)
    {
        var db = snapshot.Db;
        var withSessions = await Subjects.WithClosedSessionsAsync(db);
        var settled = withSessions.Union(withResults).Except(await DueReductions.SubjectsAsync(db));
        foreach (var batch in settled.Chunk(SubjectsInBatch))
        {
            foreach (var sources in await Sources.FindAsync(db, batch))
            {
                yield return sources;
            }
        }
    }

    /// <summary>Whether the columns that Marten copies from a document, for its queries, hold what it says.</summary>
    private bool HasItsColumns(JsonElement row, Aggregate state) => snapshot.Db.DocumentStore.Options
        .FindOrResolveDocumentType(state.GetType()).DuplicatedFields
        .All(field => $"{row.GetProperty(field.ColumnName)}" == $"{((PropertyInfo)field.Members[0]).GetValue(state)}");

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
                $"select id, row_to_json(kept)::text from ledger.{kind.TableName} kept where id = any($1)",
                row => KeyValuePair.Create(row.GetGuid(0), JsonElement.Parse(snapshot.ReadBytes(row, 1).Span)),
                batch);
            var stored = await rows.ToDictionaryAsync();
            foreach (var state in await kind.ReplayAsync(db, batch))
            {
                var isRight = unseen.Remove(state.Id)
                    && HasItsColumns(stored[state.Id], state)
                    && JsonElement.DeepEquals(
                        stored[state.Id].GetProperty("data"), JsonElement.Parse(serializer.ToJson(state)));
                if (!isRight)
                {
                    wrong.Add(state.Id);
                }
            }
        }

        return [.. wrong, .. unseen];
    }
}
