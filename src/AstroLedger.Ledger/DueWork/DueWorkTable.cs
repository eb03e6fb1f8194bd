using AstroLedger.Ledger.Storage;
using Npgsql;

namespace AstroLedger.Ledger.DueWork;

/// <summary>The kinds of due work, as the table spells them.</summary>
internal static class WorkKind
{
    /// <summary>A station or lone session whose sources have changed since its result was kept.</summary>
    public const string Reduction = "reduction";

    /// <summary>A station or lone session that is to be reduced under newly adopted constants.</summary>
    public const string Adoption = "adoption";

    /// <summary>An adoption whose end has not been announced yet. Its subject is the ledger's own stream.</summary>
    public const string AdoptionEnd = "adoption-end";

    /// <summary>A programme whose saga has to look at it again, at once or at a set time.</summary>
    public const string Programme = "programme";

    /// <summary>A stream with a milestone that no checkpoint covers yet.</summary>
    public const string Checkpoint = "checkpoint";
}

/// <summary>One row of due work.</summary>
/// <param name="Subject">What the work is to be done for: a station, a session, a programme or another stream.</param>
/// <param name="Cause">For a reduction, the id of the request; for a checkpoint, the name of the milestone.</param>
internal sealed record DueItem(long Id, string Kind, Guid Subject, string? Cause);

/// <summary>
/// The record of all work that is due. A row is committed with its cause and removed with its effect, so it survives
/// a killed process, and any other process can find it and do the work.
/// </summary>
/// <remarks>
/// Wolverine's messages do the work as a rule. But a message belongs to the node that holds it, and Wolverine takes
/// over a minute to give up on a dead node. Rows are only ever added, and removed by the ids that were read: so work
/// that falls due while earlier work is being done is never lost.
/// </remarks>
internal static class DueWorkTable
{
    public const string Sql = """
        create table if not exists ledger.due_work (
            id bigserial primary key,
            kind text not null,
            subject uuid not null,
            cause text,
            since timestamptz not null default now(),
            not_before timestamptz,
            fault text,
            failed timestamptz);
        create index if not exists due_work_subject on ledger.due_work (kind, subject);
        create index if not exists due_work_cause on ledger.due_work (cause);
        """;

    /// <summary>Adds work if the session commits.</summary>
    public static void Add(IDocumentSession db, string kind, IReadOnlyCollection<Guid> subjects, string cause = "")
    {
        if (subjects.Count > 0)
        {
            db.QueueSqlCommand(
                "insert into ledger.due_work (kind, subject, cause) select ?, unnest(?), nullif(?, '')",
                kind,
                subjects.ToArray(),
                cause);
        }
    }

    /// <summary>Adds work that falls due at a later time, if the session commits.</summary>
    public static void Schedule(IDocumentSession db, string kind, Guid subject, DateTimeOffset notBefore) =>
        db.QueueSqlCommand(
            "insert into ledger.due_work (kind, subject, not_before) values (?, ?, ?)", kind, subject, notBefore);

    /// <summary>The subjects that have work of a kind whose time has come.</summary>
    /// <remarks>A server, which looks every second, lets work that has failed rest for a minute.</remarks>
    public static Task<IReadOnlyList<Guid>> DueSubjectsAsync(
        IQuerySession db, string kind, WorkScope scope, DateTimeOffset now, CancellationToken cancel) =>
        db.QueryAsync<Guid>(
            """
            select distinct subject from ledger.due_work
            where kind = ? and (not_before is null or not_before <= ?)
                and (? and failed > now() - interval '1 minute') is not true
            """,
            cancel,
            kind,
            now,
            scope.IsUnattendedOnly);

    /// <summary>The rows of these kinds, whether or not their time has come.</summary>
    /// <param name="subjects">Null for the rows of all subjects.</param>
    public static Task<List<DueItem>> ReadAsync(IQuerySession db, string[] kinds, IEnumerable<Guid>? subjects = null)
    {
        var ofSubjects = subjects is null ? "" : "and subject = any(@subjects)";
        return db.RowsAsync(
            $"select id, kind, subject, cause from ledger.due_work where kind = any(@kinds) {ofSubjects}",
            row => new DueItem(row.GetInt64(0), row.GetString(1), row.GetGuid(2), row.Get<string>(3)),
            ("kinds", kinds),
            ("subjects", subjects?.ToArray() ?? []));
    }

    /// <summary>Notes that work has failed, if the session commits. The note goes when the work is done.</summary>
    /// <param name="subject">Null for the work of all subjects.</param>
    public static void MarkFailed(IDocumentSession db, string kind, Guid? subject, string fault) => db.QueueSqlCommand(
        """
        update ledger.due_work set fault = ?, failed = now()
        where kind = ? and subject = coalesce(nullif(?, '')::uuid, subject)
        """,
        fault.Replace('\0', ' '),
        kind,
        $"{subject}");

    /// <summary>Removes rows if the session commits.</summary>
    public static void Remove(IDocumentSession db, IReadOnlyCollection<DueItem> items)
    {
        if (items.Count > 0)
        {
            var ids = items.Select(item => item.Id).ToArray();
            db.QueueSqlCommand("delete from ledger.due_work where id = any(?)", [ids]);
        }
    }

    /// <summary>Removes rows if the transaction commits.</summary>
    public static Task RemoveAsync(NpgsqlTransaction transaction, IReadOnlyCollection<DueItem> items) =>
        transaction.RunAsync("delete from ledger.due_work where id = any($1)", items.Select(item => item.Id).ToArray());
}
