using System.Text;
using System.Text.Json;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Storage;
using Marten.Services;
using Npgsql;

namespace AstroLedger.Ledger.Notices;

/// <summary>
/// Where notices wait for a server. A notice is put here in the transaction of its cause, once for each receiver that
/// it has at that moment. With no receiver, nothing is stored.
/// </summary>
/// <remarks>
/// Wolverine's own outbox would not do: any node empties it, a run of the command line too, and a killed node's
/// messages wait for over a minute. Nor are these rows due work, which a command waits for and a backup carries.
/// </remarks>
public static class Outbox
{
    /// <summary>
    /// A row of <c>deliveries</c> is one request or one mail, with its content and id settled. A person's notices
    /// first wait in <c>unmailed_notices</c>, so that several can share a mail.
    /// </summary>
    internal const string Sql = """
        create table if not exists ledger.unmailed_notices (
            id bigserial primary key,
            account uuid not null,
            notice jsonb not null,
            since timestamptz not null);
        create table if not exists ledger.deliveries (
            id uuid primary key default gen_random_uuid(),
            webhook uuid,
            account uuid,
            notices jsonb not null,
            since timestamptz not null,
            not_before timestamptz,
            failing_since timestamptz,
            fault text,
            check ((webhook is null) <> (account is null)));
        create index if not exists deliveries_due on ledger.deliveries (not_before);
        create table if not exists ledger.noticed_faults (fault text primary key, at timestamptz not null);
        """;

    /// <summary>A backup leaves these out, so that a restored ledger sends nothing again.</summary>
    internal static readonly string[] Tables = ["unmailed_notices", "deliveries", "noticed_faults"];

    /// <summary>An SQL condition on a row of the accounts, named <c>person</c>.</summary>
    internal const string WantsMailSql = $"""
        person.data ->> 'email' is not null
            and person.data ->> 'mail' <> '{nameof(MailChoice.None)}'
            and not (person.data ->> 'disabled')::boolean
            and (person.data ->> 'roleWithdrawn')::boolean is not true
        """;

    private const string RaiseSql = $"""
        with given as (
            select ?::jsonb as notice, ?::timestamptz as at, ?::text as fault,
                ?::text[] as roles, ?::uuid[] as accounts, ?::uuid[] as excepted),
        noticed as (
            insert into ledger.noticed_faults as earlier select fault, at from given where fault <> ''
            on conflict (fault) do update set at = excluded.at where earlier.at <= excluded.at - interval '1 day'
            returning fault),
        news as (select * from given where fault = '' or exists (select from noticed)),
        requests as (
            insert into ledger.deliveries (webhook, notices, since, not_before)
            select webhook.id, jsonb_build_array(notice), at, at
            from news, ledger.mt_doc_endpoint webhook where webhook.id <> all(excepted))
        insert into ledger.unmailed_notices (account, notice, since)
        select person.id, notice, at from news, ledger.mt_doc_account person
        where (person.data ->> 'role' = any(roles) or person.id = any(accounts)) and person.id <> all(excepted)
            and {WantsMailSql}
        """;

    /// <summary>Has a notice sent if the session commits.</summary>
    public static void Raise(this IDocumentSession db, Notice notice, Audience audience) =>
        Add(db, notice, audience, fault: "");

    /// <summary>Has a notice of a fault sent if the session commits, unless one was raised within a day.</summary>
    /// <param name="fault">Names the fault, in the same words each time that it is met.</param>
    public static void RaiseOnceADay(this IDocumentSession db, string fault, Notice notice, Audience audience) =>
        Add(db, notice, audience, Blobs.HashOf(Encoding.UTF8.GetBytes(fault)));

    /// <summary>Has a notice sent if the transaction commits.</summary>
    internal static async Task RaiseAsync(
        IDocumentStore store, NpgsqlTransaction transaction, Notice notice, Audience audience)
    {
        await using var db = store.LightweightSession(SessionOptions.ForTransaction(transaction));
        db.Raise(notice, audience);
        await db.SaveChangesAsync();
    }

    private static void Add(IDocumentSession db, Notice notice, Audience audience, string fault)
    {
        // The text may quote a fault, and PostgreSQL refuses a zero byte.
        var storable = notice with { Text = notice.Text.Replace('\0', ' ') };
        db.QueueSqlCommand(
            RaiseSql,
            JsonSerializer.Serialize(storable, StoredJson.Options),
            notice.At.ToUniversalTime(),
            fault,
            audience.Roles.Select(role => $"{role}").ToArray(),
            audience.Accounts.ToArray(),
            audience.Except.ToArray());
    }
}
