using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Programmes;

/// <summary>A programme at a glance.</summary>
public record ProgrammeListing
{
    internal ProgrammeListing(Programme programme, string station)
    {
        Name = programme.Name;
        Station = station;
        State = programme.State;
        Version = programme.Version;
        Project = programme.Project;
        Observers = programme.Observers;
        Deadline = programme.Deadline;
        Overdue = programme.IsUnderWay && programme.IsPastDeadline;
        DueSoon = programme.IsUnderWay && programme.IsReminded && !programme.IsPastDeadline;
        Because = programme.Because;
        Satisfied = programme.Assessed?.Satisfied ?? 0;
        Required = programme.Assessed?.Requirements ?? 0;
        Missing = programme.Assessed?.Missing ?? [];
    }

    public string Name { get; }

    public string Station { get; }

    public ProgrammeState State { get; }

    /// <summary>What an approval must name.</summary>
    public long Version { get; }

    public string? Project { get; }

    public IReadOnlyList<string> Observers { get; }

    public DateOnly? Deadline { get; }

    public bool Overdue { get; }

    /// <summary>Whether its reminder has been given.</summary>
    public bool DueSoon { get; }

    /// <summary>Why it was returned or cancelled, or went stale.</summary>
    public string? Because { get; }

    /// <summary>How many of the <see cref="Required"/> requirements are met or waived.</summary>
    public int Satisfied { get; }

    public int Required { get; }

    public IReadOnlyList<string> Missing { get; }

    /// <summary>Overdue ones first, then by deadline and name.</summary>
    public static async Task<IReadOnlyList<ProgrammeListing>> ListAsync(
        IQuerySession db, string? project = null, string? station = null)
    {
        return await DescribeAsync(db, await FindAsync(db, project, station));
    }

    /// <summary>What waits for a person: to be observed or amended by them, or to be reviewed by them.</summary>
    /// <param name="author">An account's name, or a system user of one.</param>
    public static async Task<IReadOnlyList<ProgrammeListing>> WaitingForAsync(IQuerySession db, string author)
    {
        var person = await Account.OfAuthorAsync(db, author) ?? await Account.RequireAsync(db, author);
        var unfinished = await db.QueryAsync<Programme>("where state not in ('Approved', 'Cancelled')");
        return await DescribeAsync(db, [.. unfinished.Where(programme => WaitsFor(programme, person))]);
    }

    /// <summary>All programmes, or those of a project, or of a station, or of both.</summary>
    internal static async Task<List<Programme>> FindAsync(IQuerySession db, string? project, string? stationName)
    {
        var station = stationName is null ? null : await StationDirectory.RequireAsync(db, stationName);
        var programmes = station is null
            ? await db.Query<Programme>().ToListAsync()
            : await db.QueryAsync<Programme>("where station = ?", station.Id);
        var found = programmes.Where(programme => project is null || Names.Same(programme.Project, project)).ToList();
        if (project is not null && found.Count == 0)
        {
            var place = station is null ? "" : $" at {station.Name}";
            var suggestion = Spelling.Suggest(project, programmes.Select(other => other.Project).OfType<string>());
            var message = $"There is no project '{Spelling.Quotable(project)}'{place}.{suggestion}";
            throw new NotFoundException(message) { Field = "project" };
        }

        return found;
    }

    private static bool WaitsFor(Programme programme, Account person)
    {
        var hasContributed = programme.Assessed?.Contributors.DescribePart(person) is not null;
        if (programme.State is ProgrammeState.InReview or ProgrammeState.Stale)
        {
            return person.Role >= Role.Supervisor && !hasContributed;
        }

        var isTheirs = hasContributed || programme.Observers.Contains(person.Name);
        return person.Role switch
        {
            Role.Reader => false,
            Role.Observer => isTheirs || programme.Observers.Count == 0,
            _ => isTheirs || programme.IsReminded || programme.IsPastDeadline,
        };
    }

    private static async Task<List<ProgrammeListing>> DescribeAsync(IQuerySession db, List<Programme> programmes)
    {
        var stations = await StationDirectory.NamesOfAsync(db, programmes.Select(programme => programme.Station));
        var listings = programmes
            .Select(programme => new ProgrammeListing(programme, stations[programme.Station]))
            .OrderByDescending(listing => listing.Overdue)
            .ThenBy(listing => listing.Deadline ?? DateOnly.MaxValue)
            .ThenBy(listing => listing.Name, StringComparer.OrdinalIgnoreCase);
        return [.. listings];
    }
}
