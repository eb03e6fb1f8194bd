using System.Data.Common;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Browsing;

/// <summary>Finds sessions, the latest observed first.</summary>
public static class SessionSearch
{
    private const string Columns = "session.id, method, state, first_day, station.data ->> 'name', observer, file";

    private const string Tables =
        "ledger.session_index session left join ledger.mt_doc_station station on station.id = session.station";

    private const string Order = "order by first_day desc nulls first, session.id";

    /// <param name="text">
    /// Part of its id, date, station, method, observer, equipment, marks, source, key or file.
    /// </param>
    /// <param name="alone">Only those that belong to no station, as a fix at sea does.</param>
    public static Task<Paged<SessionListing>> PageAsync(
        IQuerySession db, string? text = null, SessionState? state = null, bool alone = false, int page = 1)
    {
        const string Query = $"""
            select {Columns}, count(*) over () from {Tables}
            where (@state = '' or state = @state)
                and (not @alone or station is null)
                and (@text = ''
                    or (upper(words) like upper(@pattern) and strpos(upper(words), upper(@text)) > 0)
                    or station = any(array(
                        select id from ledger.station_index
                        where keys::text like @keyPattern and strpos(keys::text, @key) > 0)))
            {Order}
            """;
        return db.PageAsync(
            Query,
            page,
            ReadListing,
            ("text", text ?? ""),
            ("pattern", SearchIndexes.PatternFor(text ?? "")),
            ("key", UserInput.Key(text ?? "")),
            ("keyPattern", SearchIndexes.PatternFor(UserInput.Key(text ?? ""))),
            ("state", state is null ? "" : state.Word()),
            ("alone", alone));
    }

    /// <summary>The open sessions that a person began, or is named in as the observer.</summary>
    public static async Task<IReadOnlyList<SessionListing>> OpenForAsync(IQuerySession db, Account account)
    {
        const string Query = $$"""
            select {{Columns}},
                (select data #>> '{stamp,author}' from ledger.mt_events where stream_id = session.id and version = 1)
            from {{Tables}} where state = 'open' {{Order}}
            """;
        var open = await db.RowsAsync(Query, row => (Listing: ReadListing(row), OpenedBy: row.GetString(7)));
        var theirs = open.Where(
            row => account.IsAuthor(row.OpenedBy) || account.IsObserver(row.Listing.Observer ?? ""));
        return [.. theirs.Select(row => row.Listing)];
    }

    /// <summary>In the order of the ids.</summary>
    internal static async Task<IReadOnlyList<SessionListing>> LoadAsync(IQuerySession db, Guid[] ids)
    {
        const string Query = $"""
            select {Columns} from {Tables}
            join unnest(@ids) with ordinality page (id, place) on page.id = session.id order by page.place
            """;
        return await db.RowsAsync(Query, ReadListing, ("ids", ids));
    }

    private static SessionListing ReadListing(DbDataReader row) => new(
        Id: row.GetGuid(0),
        Method: row.Get<string>(1),
        State: Enum.Parse<SessionState>(row.GetString(2), ignoreCase: true),
        Began: row.Get<double?>(3) is { } mjd ? Instants.FromMjd(mjd) : null,
        Station: row.Get<string>(4),
        Observer: row.Get<string>(5),
        File: row.Get<string>(6));
}
