using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Feed;
using AstroLedger.Ledger.Lists;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Updates;

namespace AstroLedger.Ledger.Hosting;

/// <summary>The tables, indexes and triggers that are neither Marten's nor Wolverine's.</summary>
internal static class OwnTables
{
    /// <summary>
    /// It is run after Marten's tables exist, and is harmless to run again. A migration then rebuilds the
    /// projections, so a table that follows from those may be dropped and made anew.
    /// </summary>
    public static string Sql => string.Join(
        '\n',
        Tables,
        DueWorkTable.Sql,
        Outbox.Sql,
        Compression,
        Guards,
        HeadTree.Sql,
        MovedHeads.Sql,
        Journals.IndexSql,
        SessionIndex.Sql,
        StationIndex.Sql,
        SearchIndexes.Sql,
        KeptOrder.TableSql,
        FeedNumbering.TablesSql);

    private const string Tables = $"""
        create table if not exists ledger.format (version integer primary key);
        create table if not exists ledger.blobs (hash text primary key, content bytea not null);
        create table if not exists ledger.cookie_keys (id bigserial primary key, xml text not null);
        create table if not exists ledger.sign_in_attempts (
            account uuid primary key,
            count integer not null,
            until timestamptz not null);
        {UpdateAttempt.TableSql}

        create table if not exists ledger.checkpoints (number bigint primary key, data jsonb not null);
        create table if not exists ledger.checkpoint_heads (
            checkpoint bigint not null,
            place integer not null,
            kind text not null,
            id uuid not null,
            version bigint not null,
            hash text not null);
        create unique index if not exists checkpoint_heads_place on ledger.checkpoint_heads (place, checkpoint desc);
        create index if not exists checkpoint_heads_id on ledger.checkpoint_heads (id, kind, checkpoint desc);
        """;

    private const string Compression = """
        do $$ begin
            alter table ledger.mt_doc_session alter column data set compression lz4;
            alter table ledger.mt_doc_reduction alter column data set compression lz4;
        exception when feature_not_supported then
            -- A server that was built without LZ4 is only slower.
        end $$;
        """;

    /// <summary>The database itself refuses an event without a stamp, and any change to what is kept.</summary>
    private const string Guards = """
        create or replace function ledger.refuse() returns trigger language plpgsql as $$
        begin
            raise exception '% on %.% is refused: %', tg_op, tg_table_schema, tg_table_name, tg_argv[0];
        end $$;

        -- A trigger's WHEN would be slower: it is parsed for each statement, and Marten inserts events one by one.
        create or replace function ledger.require_stamp() returns trigger language plpgsql as $$
        begin
            if new.data -> 'stamp' ->> 'hash' is null then
                -- After a lost race Marten fills the unused sequence numbers, for a daemon that the ledger does not
                -- have. It cannot be told not to, and would log a refusal and try again. So these are dropped.
                if new.type = 'tombstone' then
                    return null;
                end if;

                raise exception '% on %.% is refused: the event has no stamp', tg_op, tg_table_schema, tg_table_name;
            end if;
            return new;
        end $$;

        create or replace trigger stamped before insert on ledger.mt_events
            for each row execute function ledger.require_stamp();
        create or replace trigger append_only before update or delete or truncate on ledger.mt_events
            for each statement execute function ledger.refuse('events are kept for ever');
        create or replace trigger append_only before update or delete or truncate on ledger.mt_doc_reduction
            for each statement execute function ledger.refuse('results are kept for ever');
        create or replace trigger append_only before update or delete or truncate on ledger.blobs
            for each statement execute function ledger.refuse('files are kept for ever');
        create or replace trigger append_only before update or delete or truncate on ledger.checkpoints
            for each statement execute function ledger.refuse('checkpoints are kept for ever');
        create or replace trigger append_only before update or delete or truncate on ledger.checkpoint_heads
            for each statement execute function ledger.refuse('checkpoints are kept for ever');
        """;
}
