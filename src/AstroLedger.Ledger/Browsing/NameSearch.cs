using System.Data.Common;
using AstroLedger.Ledger.Equipment;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Browsing;

/// <summary>A mark, at the station whose books name it.</summary>
/// <param name="Name">Its present one. A mark that was renamed is also found by the name that the books write.</param>
/// <param name="Station">Null where the books have no station.</param>
/// <param name="Session">One of the sessions that name it.</param>
public sealed record FoundMark(string Name, Guid? Station, string? StationName, Guid Session);

/// <summary>The things that books name, other than stations, whose names hold some text.</summary>
/// <param name="Sources">The publications that values were taken from.</param>
public sealed record NameSearch(
    Paged<FoundMark> Marks,
    IReadOnlyList<EquipmentListing> Chronometers,
    IReadOnlyList<EquipmentListing> Instruments,
    IReadOnlyList<EquipmentListing> Vessels,
    Paged<string> Sources)
{
    public static NameSearch Nothing { get; } = new(new([], 0), [], [], [], new([], 0));

    public int Total => Marks.Total + Chronometers.Count + Instruments.Count + Vessels.Count + Sources.Total;

    public static async Task<NameSearch> RunAsync(IQuerySession db, string text)
    {
        const string MarkQuery = $"""
            with renamed as materialized (
                select id, upper(name ->> 'written') as was, name ->> 'now' as now
                from ledger.mt_doc_station, jsonb_array_elements(data -> 'markNames') name
                where {SearchIndexes.HasRenamedMarksSql})
            select min(mark), session.station, min(station.name), min(session.id::text)::uuid, count(*) over ()
            from ledger.session_index session cross join unnest(marks) written
                left join renamed on renamed.id = session.station and renamed.was = upper(written)
                cross join coalesce(renamed.now, written) mark
                left join ledger.station_index station on station.id = session.station
            where state <> 'withdrawn'
                and (upper(words) like upper(@pattern) or session.station = any(array(
                    select id from renamed where strpos(upper(now), upper(@text)) > 0)))
                and (strpos(upper(mark), upper(@text)) > 0 or strpos(upper(written), upper(@text)) > 0)
            group by upper(mark), session.station order by upper(mark), min(station.stem), min(station.number)
            """;
        const string SourceQuery = """
            select source, count(*) over () from ledger.session_index
            where state <> 'withdrawn' and upper(words) like upper(@pattern) and strpos(upper(source), upper(@text)) > 0
            group by source order by source
            """;
        (string, object?)[] parameters = [("text", text), ("pattern", SearchIndexes.PatternFor(text))];
        var key = UserInput.Key(text);
        return new NameSearch(
            await db.PageAsync(MarkQuery, page: 1, ReadMark, parameters),
            await ChronometerView.SearchAsync(db, key),
            await InstrumentView.SearchAsync(db, key),
            await VesselView.SearchAsync(db, key),
            await db.PageAsync(SourceQuery, page: 1, row => row.GetString(0), parameters));
    }

    private static FoundMark ReadMark(DbDataReader row) =>
        new(row.GetString(0), row.Get<Guid?>(1), row.Get<string>(2), row.GetGuid(3));
}
