namespace AstroLedger.Ledger;

/// <summary>
/// A narrow copy of every session's card. A session's document holds its whole book, so a list that read those would unpack
/// them all. A trigger keeps it, in the transaction that writes the projection, and so through a rebuild too.
/// </summary>
internal sealed class SessionIndex : LedgerPart
{
    /// <remarks><c>journal</c> is the chronometer of a session that takes its clock correction from that one's journal.</remarks>
    public override string Sql => """
        drop table if exists ledger.session_index;
        create table ledger.session_index (
            id uuid primary key, station uuid, state text not null, method text, observer text, vessel text, file text,
            words text not null, first_day float8, last_day float8, journal text, latitude float8, longitude float8);
        create index session_index_station on ledger.session_index (station, first_day desc nulls last);
        create index session_index_journal on ledger.session_index (journal, first_day) where journal is not null;

        create or replace function ledger.index_session() returns trigger language plpgsql as $$
        declare
            card jsonb := new.data -> 'card';
            was ledger.session_index;
            made ledger.session_index;
        begin
            delete from ledger.session_index where id = coalesce(new.id, old.id) returning * into was;
            insert into ledger.session_index
            select new.id, nullif((card ->> 'subject')::uuid, new.id), lower(card ->> 'state'), card ->> 'method', card ->> 'observer',
                card ->> 'vessel', card ->> 'file',
                concat_ws(' ', new.id, card ->> 'method', card ->> 'observer', card ->> 'file', card ->> 'key', card ->> 'instrument'),
                (card ->> 'firstDay')::float8, (card ->> 'lastDay')::float8,
                case when (card ->> 'needsJournal')::boolean then card ->> 'chronometer' end,
                degrees((card #>> '{position,latitude,radians}')::float8),
                degrees(atan2(sin(east), cos(east)))
            from (select (card #>> '{position,longitude,radians}')::float8 as east) position
            where card is not null
            returning * into made;
            if (was.station, was.state, was.first_day, was.latitude, was.longitude)
                is distinct from (made.station, made.state, made.first_day, made.latitude, made.longitude) then
                perform ledger.place_station(id) from (select was.station union select made.station) either (id) where id is not null;
            end if;

            return null;
        end $$;

        create or replace trigger indexed after insert or update or delete on ledger.mt_doc_session
            for each row execute function ledger.index_session();
        """;
}
