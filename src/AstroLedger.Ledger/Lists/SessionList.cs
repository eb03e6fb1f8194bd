using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Lists;

public sealed class SessionList : RecordList<SessionListing>
{
    /// <summary>The Greenwich date of a session's first sight.</summary>
    internal const string DateSql = "date '1858-11-17' + floor(session.first_day)::int";

    /// <summary>A session's line shows its station's name, so it changes with its station.</summary>
    private static readonly string Changed =
        $"greatest({ListFilter.LastEventOf("session.id")}, {ListFilter.LastEventOf("session.station")})";

    private static readonly string[] ByTime = ["coalesce(session.first_day, '-infinity')"];

    private protected override string Tables =>
        "ledger.session_index session left join ledger.station_index station on station.id = session.station";

    private protected override string Id => "session.id";

    private protected override ListFilter[] Filters { get; } =
    [
        ListFilter.Text(
            "Part of its id, date, station, method, observer, equipment, marks, source, key or file.", "session.words"),
        ListFilter.Area("session"),
        .. ListFilter.Dates("Only those begun, at Greenwich,", DateSql),
        ListFilter.Method("The method, as in a field book."),
        ListFilter.State<SessionState>("session.state", state => state.Word()),
        ListFilter.ChangedSince(Changed),
    ];

    private protected override (string, string[])[] Orders =>
    [
        ("began", ByTime),
        ("station", [.. ByStationName, .. ByTime]),
        ("method", ["session.method", .. ByTime]),
        ("changed", [Changed]),
    ];

    private protected override Task<IReadOnlyList<SessionListing>> LoadAsync(IQuerySession db, Guid[] ids) =>
        SessionSearch.LoadAsync(db, ids);
}
