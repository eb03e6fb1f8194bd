using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Deliveries;

/// <summary>Makes one mail of all the notices that wait for a person, when their time has come.</summary>
/// <remarks>
/// Mail is held while an adoption is under way, so that all that follows from it comes in one. An adoption may be long,
/// or never end, so no notice is held for more than an hour.
/// </remarks>
internal static class MailGathering
{
    private const string DropUnwantedSql = $"""
        delete from ledger.unmailed_notices using ledger.mt_doc_account person
        where person.id = account and not ({Outbox.WantsMailSql})
        """;

    private const string GatherSql = $"""
        with given as (select ?::timestamptz as now, ?::timestamptz as digest_time),
        due as (
            select account, choice = '{nameof(MailChoice.Daily)}' as is_digest
            from given, ledger.unmailed_notices
                join (select id, data ->> 'mail' as choice from ledger.mt_doc_account) person on person.id = account
            group by account, choice, now
            having ({BurstIsOverSql} or choice = '{nameof(MailChoice.Daily)}') and not {IsHeldSql}),
        taken as (
            delete from ledger.unmailed_notices waiting using due, given
            where waiting.account = due.account and (not is_digest or since < digest_time)
            returning waiting.*)
        insert into ledger.deliveries (account, notices, since, not_before)
        select account, jsonb_agg(notice order by id), now, now from taken, given group by account, now
        """;

    /// <summary>The notices of one import come moments apart, and share a mail unless they go on for long.</summary>
    private const string BurstIsOverSql =
        "max(since) <= now - interval '2 seconds' or min(since) <= now - interval '1 minute'";

    /// <summary>Due work is dated by the database's clock, and a notice by that of the node which raised it.</summary>
    private const string IsHeldSql = $"""
        exists (
            select from ledger.due_work adoption where kind = '{WorkKind.AdoptionEnd}'
            having min(adoption.since) > now() - interval '1 hour'
                or count(*) > 0 and min(unmailed_notices.since) > given.now - interval '1 hour')
        """;

    public static async Task RunAsync(IDocumentStore store, NoticeSettings settings, DateTimeOffset now)
    {
        await using var db = store.LightweightSession();
        if (await db.QueryAsync<bool>("select exists (select from ledger.unmailed_notices)") is not [true])
        {
            return;
        }

        await db.LockMailAsync();
        db.QueueSqlCommand(DropUnwantedSql);
        db.QueueSqlCommand(GatherSql, now, settings.LastDigestTime(now));
        await db.SaveChangesAsync();
    }
}
