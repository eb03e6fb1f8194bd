using AstroLedger.Ledger.Browsing;

namespace AstroLedger.Ledger.Lists;

public sealed class StationList : RecordList<StationListing>
{
    private const string LastObserved = """
        coalesce(
            (select max(first_day) from ledger.session_index session
                where session.station = station.id and session.state <> 'withdrawn'),
            '-infinity')
        """;

    /// <summary>A station changes with its own record, with any of its sessions, and with each new result.</summary>
    private static readonly string Changed = $"""
        greatest(
            {ListFilter.LastEventOf("station.id")},
            (select max({ListFilter.LastEventOf("own.id")})
                from ledger.session_index own where own.station = station.id),
            (select (data ->> 'at')::timestamptz from ledger.mt_doc_reduction
                where subject = station.id order by number desc limit 1))
        """;

    private protected override string Tables => "ledger.station_index station";

    private protected override string Id => "station.id";

    private protected override string HasSession => "session.station = station.id";

    private protected override ListFilter[] Filters { get; } =
    [
        ListFilter.Text("Part of a name or an identifier that it has, or has had."),
        ListFilter.Area("station"),
        .. ListFilter.Dates("Only those with a session begun, at Greenwich,", SessionList.DateSql)
            .Select(filter => filter with { IsOfSession = true }),
        ListFilter.Method("Only those with a session of this method, within the dates.") with { IsOfSession = true },
        ListFilter.ChangedSince(Changed),
    ];

    private protected override (string, string[])[] Orders =>
    [
        ("name", ByStationName),
        ("latitude", ["station.latitude"]),
        ("longitude", ["station.longitude"]),
        ("observed", [LastObserved]),
        ("changed", [Changed]),
    ];

    private protected override Task<IReadOnlyList<StationListing>> LoadAsync(IQuerySession db, Guid[] ids) =>
        StationListing.LoadAsync(db, ids);
}
