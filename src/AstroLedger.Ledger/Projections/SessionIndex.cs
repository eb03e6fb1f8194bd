namespace AstroLedger.Ledger.Projections;

/// <summary>
/// A narrow copy of every session's card, for lists and searches. A session's document holds its whole book, and a
/// list that read the documents would have to unpack them all. A trigger keeps the copy, through a rebuild too.
/// </summary>
/// <remarks>No result depends on it.</remarks>
internal static class SessionIndex
{
    /// <summary>With <c>offset 0</c> the document is unpacked once, and not for each column.</summary>
    public const string RowsSql = """
        select
            id,
            nullif((card ->> 'subject')::uuid, id) as station,
            lower(card ->> 'state') as state,
            card ->> 'method' as method,
            card ->> 'observer' as observer,
            card ->> 'instrument' as instrument,
            card ->> 'vessel' as vessel,
            card ->> 'file' as file,
            marks,
            source,
            concat_ws(' ', id, card ->> 'method', card ->> 'observer', card ->> 'file', card ->> 'key',
                card ->> 'instrument', card ->> 'chronometer', card ->> 'vessel', array_to_string(marks, ' '), source,
                to_char(date '1858-11-17' + floor((card ->> 'firstDay')::float8)::int, 'YYYY-MM-DD')) as words,
            (card ->> 'firstDay')::float8 as first_day,
            (card ->> 'lastDay')::float8 as last_day,
            degrees((card #>> '{position,latitude,radians}')::float8) as latitude,
            degrees(atan2(sin(east_radians), cos(east_radians))) as longitude
        from ledger.mt_doc_session,
            lateral (select data -> 'card' as card, data #> '{book,header}' as header offset 0) unpacked,
            lateral (
                select
                    coalesce(array_agg(line #>> '{value,written}') filter (where line ->> 'key' = 'mark'), '{}') marks,
                    min(line #>> '{value,written}') filter (where line ->> 'key' = 'published in') source
                from jsonb_array_elements(header) line) named,
            cast(card #>> '{position,longitude,radians}' as float8) east_radians
        where card is not null
        """;

    public const string Sql = $"""
        drop view if exists ledger.session_index_source;
        drop table if exists ledger.session_index cascade;
        create table ledger.session_index (
            id uuid primary key,
            station uuid,
            state text not null,
            method text,
            observer text,
            instrument text,
            vessel text,
            file text,
            marks text[] not null,
            source text,
            words text not null,
            first_day float8,
            last_day float8,
            latitude float8,
            longitude float8);
        create index session_index_station on ledger.session_index (station, first_day desc nulls last);
        create index session_index_state on ledger.session_index (state);
        create index session_index_instrument on ledger.session_index (instrument, first_day nulls first, id)
            where instrument is not null and state <> 'withdrawn';
        create index session_index_vessel on ledger.session_index (vessel, last_day nulls first, id)
            where vessel is not null and state <> 'withdrawn';

        create view ledger.session_index_source as {RowsSql};

        create or replace function ledger.index_session() returns trigger {IndexTable.Routine} as $$
        declare
            removed ledger.session_index;
            added ledger.session_index;
        begin
            delete from ledger.session_index where id = coalesce(new.id, old.id) returning * into removed;
            insert into ledger.session_index select * from ledger.session_index_source where id = new.id
            returning * into added;

            if (removed.station, removed.state, removed.first_day, removed.latitude, removed.longitude)
                is distinct from (added.station, added.state, added.first_day, added.latitude, added.longitude) then
                perform ledger.place_station(id)
                from (select removed.station union select added.station) stations (id)
                where id is not null;
            end if;

            return null;
        end $$;

        create or replace trigger indexed after insert or update or delete on ledger.mt_doc_session
            for each row execute function ledger.index_session();
        """;
}
