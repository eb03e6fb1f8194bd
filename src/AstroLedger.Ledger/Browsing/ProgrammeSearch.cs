using System.Data.Common;
using System.Text.Json;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Browsing;

/// <summary>How many programmes of a project are in one state.</summary>
public sealed record ProgrammeCount(string? Project, ProgrammeState State, int Count, int Overdue);

/// <summary>Finds programmes: the overdue first, then those that somebody must act on, by their deadlines.</summary>
/// <param name="Text">Part of its name, its station's or its project's.</param>
public sealed record ProgrammeSearch(
    string? Text = null, ProgrammeState? State = null, string? Project = null, bool OnlyOverdue = false)
{
    internal const string IsOverdue = """
        (programme.data @> '{"isPastDeadline": true}' and programme.data -> 'approval' is null and state <> 'Cancelled')
        """;

    private const string SearchQuery = $"""
        select programme.data::text, station.data ->> 'name', count(*) over ()
        from ledger.mt_doc_programme programme join ledger.mt_doc_station station on station.id = programme.station
        where (@state = '' or state = @state)
            and (not @overdue or {IsOverdue})
            and (@project = '' or upper(programme.data ->> 'project') = upper(@project))
            and (@text = ''
                or strpos(station.data ->> 'keys', @key) > 0
                or strpos(
                    upper(concat_ws(' ', programme.data ->> 'name', programme.data ->> 'project')), upper(@text)) > 0)
        order by {IsOverdue} desc,
            array_position(array['Stale', 'InReview', 'Returned', 'Observing', 'Approved'], state::text),
            programme.data ->> 'deadline',
            lower(programme.data ->> 'name')
        """;

    public static async Task<IReadOnlyList<ProgrammeCount>> CountAsync(IQuerySession db)
    {
        const string Query = $"""
            select min(data ->> 'project'), state, count(*)::int, (count(*) filter (where {IsOverdue}))::int
            from ledger.mt_doc_programme programme group by upper(data ->> 'project'), state order by 1
            """;
        return await db.RowsAsync(Query, row => new ProgrammeCount(
            Project: row.Get<string>(0),
            State: Enum.Parse<ProgrammeState>(row.GetString(1)),
            Count: row.GetInt32(2),
            Overdue: row.GetInt32(3)));
    }

    /// <summary>The names of the programmes that still take sessions, for a form to offer.</summary>
    public static Task<IReadOnlyList<string>> TakingSessionsAsync(IQuerySession db) => db.QueryAsync<string>("""
        select data ->> 'name' from ledger.mt_doc_programme
        where state not in ('Approved', 'Cancelled') order by 1 limit 500
        """);

    public Task<Paged<ProgrammeListing>> PageAsync(IQuerySession db, int page = 1) => db.PageAsync(
        SearchQuery,
        page,
        ReadListing,
        ("text", Text ?? ""),
        ("key", UserInput.Key(Text ?? "")),
        ("state", $"{State}"),
        ("overdue", OnlyOverdue),
        ("project", Project ?? ""));

    internal static ProgrammeListing ReadListing(DbDataReader row)
    {
        var programme = JsonSerializer.Deserialize<Programme>(row.GetString(0), StoredJson.Options)!;
        return new ProgrammeListing(programme, station: row.GetString(1));
    }
}
