using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Lists;

public sealed class ProgrammeList : RecordList<ProgrammeListing>
{
    internal const string TablesSql =
        "ledger.mt_doc_programme programme left join ledger.station_index station on station.id = programme.station";

    internal static readonly string Changed =
        $"greatest({ListFilter.LastEventOf("programme.id")}, {ListFilter.LastEventOf("programme.station")})";

    internal static readonly ListFilter Text = ListFilter.Text(
        "Part of the name of the programme, of its project or of its station.",
        "concat_ws(' ', programme.data ->> 'name', programme.data ->> 'project')");

    private const string Deadline = "(programme.data ->> 'deadline')::date";
    private const string Name = """upper(programme.data ->> 'name') collate "C" """;

    private protected override string Tables => TablesSql;

    private protected override string Id => "programme.id";

    private protected override string HasSession =>
        "session.id in (select jsonb_array_elements_text(programme.data -> 'sessions')::uuid)";

    private protected override ListFilter[] Filters { get; } =
    [
        Text,
        ListFilter.Area("station"),
        .. ListFilter.Dates("Only those whose deadline falls", Deadline),
        ListFilter.Method("Only those with a session of this method.") with { IsOfSession = true },
        ListFilter.State<ProgrammeState>("programme.state", state => $"{state}"),
        ListFilter.ChangedSince(Changed),
    ];

    private protected override (string, string[])[] Orders =>
    [
        ("deadline", [$"not {ProgrammeSearch.IsOverdue}", Deadline, Name]),
        ("name", [Name]),
        ("station", [.. ByStationName, Name]),
        ("changed", [Changed]),
    ];

    private protected override async Task<IReadOnlyList<ProgrammeListing>> LoadAsync(IQuerySession db, Guid[] ids)
    {
        const string Query = """
            select programme.data::text, station.data ->> 'name'
            from unnest(@ids) with ordinality page (id, place)
            join ledger.mt_doc_programme programme using (id)
            join ledger.mt_doc_station station on station.id = programme.station
            order by place
            """;
        return await db.RowsAsync(Query, ProgrammeSearch.ReadListing, ("ids", ids));
    }
}
