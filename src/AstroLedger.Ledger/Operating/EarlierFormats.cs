using AstroLedger.Ledger.DueWork;

namespace AstroLedger.Ledger.Operating;

/// <summary>Carries over the due work of formats 1 and 2, which had a table for each kind of work.</summary>
internal static class EarlierFormats
{
    /// <summary>The only one of those tables that a backup carried.</summary>
    public const string BacklogTable = "backlog";

    /// <summary>The table as it was, for the rows of a backup to be loaded into.</summary>
    public const string CreateBacklogSql = $"""
        create table ledger.{BacklogTable} (
            id bigint primary key,
            subject uuid not null,
            request text not null,
            since timestamptz not null,
            adoption boolean not null,
            fault text,
            failed timestamptz);
        """;

    /// <summary>Moves the rows of whichever old tables there are, and drops them. It can be run again.</summary>
    public const string MoveDueWorkSql = $"""
        do $$ begin
            if to_regclass('ledger.{BacklogTable}') is not null then
                insert into ledger.due_work (kind, subject, cause, since, fault, failed)
                select case when adoption then '{WorkKind.Adoption}' else '{WorkKind.Reduction}' end,
                    subject, request, since, fault, failed
                from ledger.{BacklogTable} order by id;
            end if;

            if to_regclass('ledger.programmes_due') is not null then
                insert into ledger.due_work (kind, subject)
                select '{WorkKind.Programme}', programme from ledger.programmes_due;
            end if;

            if to_regclass('ledger.checkpoints_owed') is not null then
                insert into ledger.due_work (kind, subject, cause)
                select '{WorkKind.Checkpoint}', stream_id, owed.type
                from ledger.checkpoints_owed owed join ledger.mt_events on seq_id = owed.event;
            end if;
        end $$;

        drop trigger if exists milestone on ledger.mt_events;
        drop function if exists ledger.owe_checkpoint();
        drop table if exists ledger.{BacklogTable}, ledger.programmes_due, ledger.checkpoints_owed;
        """;
}
