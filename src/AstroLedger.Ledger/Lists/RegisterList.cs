using System.Data.Common;
using System.Text.Json;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Lists;

/// <summary>The approved values. Each is known by its programme and its quantity.</summary>
public sealed class RegisterList : RecordList<ApprovedValue>
{
    private const string ApprovedAt = "(programme.data #>> '{approval,stamp,at}')::timestamptz";

    private static readonly string[] ByApproval = [ApprovedAt, "programme.id", "approved.place"];

    private protected override string Tables => $$"""
        {{ProgrammeList.TablesSql}}
        cross join jsonb_array_elements(programme.data #> '{approval,values}') with ordinality approved (value, place)
        """;

    private protected override string Id => "md5(programme.id || (approved.value ->> 'quantity'))::uuid";

    private protected override string HasSession => """
        session.id in (select (jsonb_array_elements(programme.data #> '{approval,sessions}') ->> 'stream')::uuid)
        """;

    private protected override ListFilter[] Filters { get; } =
    [
        ProgrammeList.Text,
        ListFilter.Area("station"),
        .. ListFilter.Dates("Only those approved, by UTC,", $"({ApprovedAt} at time zone 'UTC')::date"),
        ListFilter.Method("Only those whose programme had a session of this method.") with { IsOfSession = true },
        ListFilter.ChangedSince(ProgrammeList.Changed),
    ];

    private protected override (string, string[])[] Orders =>
    [
        ("station", ["""upper(station.name) collate "C" """, .. ByApproval]),
        ("approved", ByApproval),
        ("changed", [ProgrammeList.Changed, .. ByApproval]),
    ];

    private protected override async Task<IReadOnlyList<ApprovedValue>> LoadAsync(IQuerySession db, Guid[] ids)
    {
        var query = $"""
            select programme.data::text, record.data::text, approved.place::int
            from {Tables}
            join ledger.mt_doc_station record on record.id = programme.station
            join unnest(@ids) with ordinality page (id, place) on page.id = {Id}
            order by page.place
            """;
        return await db.RowsAsync(query, ReadValue, ("ids", ids));
    }

    private static ApprovedValue ReadValue(DbDataReader row)
    {
        var programme = JsonSerializer.Deserialize<Programme>(row.GetString(0), StoredJson.Options)!;
        var station = JsonSerializer.Deserialize<Station>(row.GetString(1), StoredJson.Options)!;
        return ApprovedValue.List(programme, station).ElementAt(row.GetInt32(2) - 1);
    }
}
