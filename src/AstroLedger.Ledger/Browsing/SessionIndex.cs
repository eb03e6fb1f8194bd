namespace AstroLedger.Ledger;

/// <summary>
/// A narrow copy of every session's card. A session's document holds its whole book, so a list that read those would unpack
/// them all. A trigger keeps it, in the transaction that writes the projection, and so through a rebuild too.
/// </summary>
internal sealed class SessionIndex : LedgerPart
{
    public override string Sql => """
        create table if not exists ledger.session_index (
            id uuid primary key, station uuid, state text not null, method text, observer text, file text, words text not null,
            first_day float8, latitude float8, longitude float8);
        create index if not exists session_index_station on ledger.session_index (station, first_day desc nulls last);

        create or replace function ledger.index_session() returns trigger language plpgsql as $$
        declare
            card jsonb := new.data -> 'card';
        begin
            delete from ledger.session_index where id = coalesce(new.id, old.id);
            insert into ledger.session_index
            select new.id, nullif((card ->> 'subject')::uuid, new.id), lower(card ->> 'state'), card ->> 'method', card ->> 'observer',
                card ->> 'file',
                concat_ws(' ', new.id, card ->> 'method', card ->> 'observer', card ->> 'file', card ->> 'key', card ->> 'instrument'),
                (card ->> 'firstDay')::float8,
                degrees((card #>> '{position,latitude,radians}')::float8),
                degrees(atan2(sin(east), cos(east)))
            from (select (card #>> '{position,longitude,radians}')::float8 as east) position
            where card is not null;
            return null;
        end $$;

        create or replace trigger indexed after insert or update or delete on ledger.mt_doc_session
            for each row execute function ledger.index_session();
        """;
}
