namespace AstroLedger.Ledger;

/// <summary>Finds sessions, the latest observed first.</summary>
public static class SessionSearch
{
    private const string Query = """
        select session.id, method, state, first_day, station.data ->> 'name', observer, file, count(*) over ()
        from ledger.session_index session left join ledger.mt_doc_station station on station.id = session.station
        where (@state = '' or state = @state) and (not @alone or station is null)
            and (@text = '' or strpos(upper(words), upper(@text)) > 0 or strpos(station.data ->> 'keys', @key) > 0)
        order by first_day desc nulls first, session.id
        """;

    /// <param name="text">Part of its id, station, method, observer, instrument, key or file.</param>
    /// <param name="alone">Only those that belong to no station, as a fix at sea does.</param>
    public static Task<Paged<SessionListing>> PageAsync(
        IQuerySession db, string? text = null, SessionState? state = null, bool alone = false, int page = 1) => db.PageAsync(
        Query,
        page,
        row => new SessionListing(
            row.GetGuid(0),
            row.Get<string>(1),
            Enum.Parse<SessionState>(row.GetString(2), ignoreCase: true),
            row.Get<double?>(3) is { } day ? Instants.Of(day) : null,
            row.Get<string>(4),
            row.Get<string>(5),
            row.Get<string>(6)),
        ("text", text ?? ""),
        ("key", Given.Key(text ?? "")),
        ("state", state is null ? "" : Given.Word(state)),
        ("alone", alone));

    /// <summary>The open sessions that a person began, or is named in as the observer.</summary>
    public static async Task<IReadOnlyList<SessionListing>> OpenForAsync(IQuerySession db, Account account)
    {
        var open = (await PageAsync(db, state: SessionState.Open)).Items;
        var authors = (await db.RowsAsync(
            "select stream_id, data #>> '{stamp,author}' from ledger.mt_events where stream_id = any(@ids) and version = 1",
            row => (row.GetGuid(0), row.GetString(1)),
            ("ids", open.Select(session => session.Id).ToArray()))).ToDictionary();
        return [.. open.Where(session => account.IsAuthor(authors[session.Id]) || account.IsObserver(session.Observer ?? ""))];
    }
}
