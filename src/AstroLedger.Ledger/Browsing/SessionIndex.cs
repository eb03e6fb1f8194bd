namespace AstroLedger.Ledger.Browsing;

/// <summary>
/// A narrow copy of every session's card, for lists and searches. A session's document holds its whole book, and a
/// list that read the documents would have to unpack them all. A trigger keeps the copy, through a rebuild too.
/// </summary>
/// <remarks>Nothing that decides a result may be read from it, because <c>verify</c> does not check it.</remarks>
internal static class SessionIndex
{
    public const string Sql = """
        drop table if exists ledger.session_index;
        create table ledger.session_index (
            id uuid primary key,
            station uuid,
            state text not null,
            method text,
            observer text,
            vessel text,
            file text,
            words text not null,
            first_day float8,
            last_day float8,
            latitude float8,
            longitude float8);
        create index session_index_station on ledger.session_index (station, first_day desc nulls last);

        create or replace function ledger.index_session() returns trigger language plpgsql as $$
        declare
            card jsonb := new.data -> 'card';
            east_radians float8 := card #>> '{position,longitude,radians}';
            removed ledger.session_index;
            added ledger.session_index;
        begin
            delete from ledger.session_index where id = coalesce(new.id, old.id) returning * into removed;
            insert into ledger.session_index
            select
                new.id,
                nullif((card ->> 'subject')::uuid, new.id) as station,
                lower(card ->> 'state'),
                card ->> 'method',
                card ->> 'observer',
                card ->> 'vessel',
                card ->> 'file',
                concat_ws(' ', new.id, card ->> 'method', card ->> 'observer', card ->> 'file', card ->> 'key',
                    card ->> 'instrument') as words,
                (card ->> 'firstDay')::float8,
                (card ->> 'lastDay')::float8,
                degrees((card #>> '{position,latitude,radians}')::float8) as latitude,
                degrees(atan2(sin(east_radians), cos(east_radians))) as longitude
            where card is not null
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
