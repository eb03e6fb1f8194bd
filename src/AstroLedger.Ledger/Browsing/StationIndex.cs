namespace AstroLedger.Ledger.Browsing;

/// <summary>
/// A narrow row for each station that is not merged, for lists and the map. It has the position of the station's
/// latest book, and its name split into a stem and a number, so that Pillar 9 sorts before Pillar 10. Triggers keep
/// it, as they keep the <see cref="SessionIndex"/> that it draws on.
/// </summary>
internal static class StationIndex
{
    public const string Sql = """
        create table if not exists ledger.station_index (
            id uuid primary key,
            latitude float8,
            longitude float8,
            number bigint not null,
            stem text not null,
            name text not null,
            keys jsonb not null);
        create index if not exists station_index_order on ledger.station_index (stem, number);

        create or replace function ledger.place_station(placed uuid) returns void language plpgsql as $$
        begin
            -- With the row locked, the position is read after any other writer of the station has committed.
            perform from ledger.station_index where id = placed for update;
            update ledger.station_index set (latitude, longitude) = (
                select latitude, longitude from ledger.session_index
                where station = placed and state <> 'withdrawn' and latitude is not null
                order by first_day desc nulls last limit 1)
            where id = placed;
        end $$;

        create or replace function ledger.index_station() returns trigger language plpgsql as $$
        declare
            station_name text := new.data ->> 'name';
        begin
            if station_name is null or new.data ->> 'mergedInto' is not null then
                delete from ledger.station_index where id = coalesce(new.id, old.id);
                return null;
            end if;

            insert into ledger.station_index (id, number, stem, name, keys)
            values (
                new.id,
                coalesce(substring(station_name from '[0-9]{1,18}')::bigint, -1),
                substring(lower(station_name) from '^[^0-9]{0,200}'),
                station_name,
                new.data -> 'keys')
            on conflict (id) do update
                set (number, stem, name, keys) = (excluded.number, excluded.stem, excluded.name, excluded.keys);
            perform ledger.place_station(new.id);
            return null;
        end $$;

        create or replace trigger indexed after insert or update or delete on ledger.mt_doc_station
            for each row execute function ledger.index_station();
        """;
}
