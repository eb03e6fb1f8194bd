using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>
/// The subjects whose streams have moved since their last reduction. An entry is committed with the events and removed with
/// the result, so any process can see what is behind, at a cost that does not grow with the ledger, and without waiting
/// for Wolverine to give up on the node that holds the message.
/// </summary>
internal sealed class Backlog : LedgerPart
{
    public override string Sql => """
        create table if not exists ledger.backlog (
            id bigserial primary key, subject uuid not null, request text not null, since timestamptz not null default now(),
            adoption boolean not null default false, fault text, failed timestamptz);
        create index if not exists backlog_subject on ledger.backlog (subject);
        create index if not exists backlog_request on ledger.backlog (request);
        """;

    public static void Add(IDocumentSession db, IReadOnlyCollection<Guid> subjects, string request) =>
        db.QueueSqlCommand("insert into ledger.backlog (subject, request) select unnest(?), ?", subjects.ToArray(), request);

    /// <summary>There is one adoption under way at most, and these are now its subjects.</summary>
    public static void TakeOverAdoption(IDocumentSession db, IReadOnlyCollection<Guid> subjects, string request)
    {
        db.QueueSqlCommand("delete from ledger.backlog where adoption");
        db.QueueSqlCommand(
            "insert into ledger.backlog (subject, request, adoption) select unnest(?), ?, true", subjects.ToArray(), request);
    }

    /// <param name="request">Only those that this request caused.</param>
    public static Task<IReadOnlyList<Guid>> SubjectsAsync(IQuerySession db, string? request = null) => request is null
        ? db.QueryAsync<Guid>("select distinct subject from ledger.backlog order by 1")
        : db.QueryAsync<Guid>("select distinct subject from ledger.backlog where request = ? order by 1", request);

    /// <summary>Those that any node may help with: an adoption's, and those that the queue should have done by now.</summary>
    public static Task<IReadOnlyList<Guid>> UnattendedAsync(IQuerySession db) => db.QueryAsync<Guid>("""
        select distinct subject from ledger.backlog
        where coalesce(failed < now() - interval '1 minute', adoption or since < now() - interval '3 seconds') order by 1
        """);

    public static Task<IReadOnlyList<Guid>> OfAdoptionAsync(IQuerySession db) =>
        db.QueryAsync<Guid>("select subject from ledger.backlog where adoption");

    public static Task<IReadOnlyList<Guid>> NextOfAdoptionAsync(IQuerySession db, Guid after) => db.QueryAsync<Guid>(
        "select subject from ledger.backlog where adoption and fault is null and subject > ? order by 1 limit ?",
        after,
        Subjects.MostInBatch);

    public static async Task<(int Waiting, Dictionary<Guid, string> Faults)> StateOfAdoptionAsync(IQuerySession db)
    {
        var state = JsonElement.Parse((await db.QueryAsync<string>("""
            select json_build_array(
                count(*) - count(fault), coalesce(json_object_agg(subject, fault) filter (where fault is not null), '{}'))::text
            from ledger.backlog where adoption
            """))[0]);
        return (state[0].GetInt32(), state[1].Deserialize<Dictionary<Guid, string>>()!);
    }

    /// <summary>An SQL condition: the result of the subject in this column is behind its readings.</summary>
    public static string IsBehindSql(string column) => $"exists (select from ledger.backlog where subject = {column})";

    /// <summary>Ask before reading the result: then one that is called up to date is.</summary>
    public static async Task<bool> HoldsAsync(IQuerySession db, Guid subject) =>
        await db.QueryAsync<bool>("select exists (select from ledger.backlog where subject = ?)", subject) is [true];

    /// <summary>Removes the subjects' entries if this transaction commits. One that is added meanwhile stays.</summary>
    /// <returns>Those that had any, and whether an adoption sent for each.</returns>
    public static async Task<Dictionary<Guid, bool>> TakeAsync(IDocumentSession db, IReadOnlyList<Guid> subjects)
    {
        var entries = await db.AdvancedSql.QueryAsync<long, Guid, bool>(
            "select row(id), row(subject), row(adoption) from ledger.backlog where subject = any(?)", default, [subjects.ToArray()]);
        if (entries.Count > 0)
        {
            db.QueueSqlCommand("delete from ledger.backlog where id = any(?)", [entries.Select(entry => entry.Item1).ToArray()]);
        }

        return entries.GroupBy(entry => entry.Item2, entry => entry.Item3).ToDictionary(own => own.Key, own => own.Contains(true));
    }

    public static async Task MarkFailedAsync(IDocumentStore store, Guid subject, Exception fault)
    {
        await using var db = store.LightweightSession();
        var cause = fault.GetBaseException().Message.Split('\n')[0].Replace('\0', ' ');
        db.QueueSqlCommand("update ledger.backlog set fault = ?, failed = now() where subject = ?", cause, subject);
        await db.SaveChangesAsync();
    }
}
