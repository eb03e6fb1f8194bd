namespace AstroLedger.Ledger.Projections;

/// <summary>
/// A narrow row for each station that is not merged, for lists and the map. It has its geodetic position or else
/// that of its latest book, and its name split into a stem and a number, so that Pillar 9 sorts before Pillar 10.
/// Triggers keep it, as they keep the <see cref="SessionIndex"/> that it draws on.
/// </summary>
internal static class StationIndex
{
    public const string RowsSql = """
        select
            station.id,
            coalesce((data #>> '{geodetic,latitudeDegrees}')::float8, latest.latitude) as latitude,
            coalesce((data #>> '{geodetic,longitudeDegrees}')::float8, latest.longitude) as longitude,
            coalesce(substring(data ->> 'name' from '[0-9]{1,18}')::bigint, -1) as number,
            substring(lower(data ->> 'name') from '^[^0-9]{0,200}') as stem,
            data ->> 'name' as name,
            data -> 'keys' as keys
        from ledger.mt_doc_station station
        left join lateral (
            select latitude, longitude from ledger.session_index session
            where session.station = station.id and state <> 'withdrawn' and latitude is not null
            order by first_day desc nulls last, session.id limit 1) latest on true
        where data ->> 'name' is not null and data ->> 'mergedInto' is null
        """;

    public const string Sql = $"""
        create table if not exists ledger.station_index (
            id uuid primary key,
            latitude float8,
            longitude float8,
            number bigint not null,
            stem text not null,
            name text not null,
            keys jsonb not null);
        create index if not exists station_index_order on ledger.station_index (stem, number);
        create index if not exists station_index_place on ledger.station_index (latitude, longitude);

        create or replace view ledger.station_index_source as {RowsSql};

        create or replace function ledger.place_station(placed uuid) returns void {IndexTable.Routine} as $$
        begin
            -- With the row locked, the position is read after any other writer of the station has committed.
            perform from ledger.station_index where id = placed for update;
            update ledger.station_index
            set (latitude, longitude) = (select latitude, longitude from ledger.station_index_source where id = placed)
            where id = placed;
        end $$;

        create or replace function ledger.index_station() returns trigger {IndexTable.Routine} as $$
        begin
            insert into ledger.station_index select * from ledger.station_index_source where id = new.id
            on conflict (id) do update
                set (number, stem, name, keys) = (excluded.number, excluded.stem, excluded.name, excluded.keys);
            if found then
                perform ledger.place_station(new.id);
            else
                delete from ledger.station_index where id = coalesce(new.id, old.id);
            end if;

            return null;
        end $$;

        create or replace trigger indexed after insert or update or delete on ledger.mt_doc_station
            for each row execute function ledger.index_station();
        """;
}
