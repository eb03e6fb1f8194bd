namespace AstroLedger.Ledger;

/// <summary>A programme at a glance.</summary>
public record ProgrammeListing
{
    internal ProgrammeListing(Programme programme, string station)
    {
        (Name, Station, State, Version, Project) = (programme.Name, station, programme.State, programme.Version, programme.Project);
        (Deadline, Observers, Because) = (programme.Deadline, programme.Observers, programme.Because);
        Overdue = programme is { IsUnderWay: true, IsPastDeadline: true };
        DueSoon = programme is { IsUnderWay: true, IsReminded: true, IsPastDeadline: false };
        (Satisfied, Required, Missing) = programme.Assessed is { } last ? (last.Satisfied, last.Requirements, last.Missing) : (0, 0, []);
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
    public static async Task<IReadOnlyList<ProgrammeListing>> ListAsync(IQuerySession db, string? project = null, string? station = null) =>
        await OfAsync(db, await FindAsync(db, project, station));

    /// <summary>What waits for a person: to be observed or mended by them, or to be reviewed by them.</summary>
    /// <param name="author">An account's name, or a system user of one.</param>
    public static async Task<IReadOnlyList<ProgrammeListing>> WaitingForAsync(IQuerySession db, string author)
    {
        var person = await Account.OfAuthorAsync(db, author) ?? await Account.RequireAsync(db, author);
        bool HadAHand(Programme programme) => programme.Assessed?.Hands.PartOf(person) is not null;
        bool IsTheirs(Programme programme) => programme.Observers.Contains(person.Name) || HadAHand(programme)
            || (person.Role == Role.Observer ? programme.Observers is [] : programme.IsReminded || programme.IsPastDeadline);
        bool Waits(Programme programme) => programme.State is ProgrammeState.InReview or ProgrammeState.Stale
            ? person.Role >= Role.Supervisor && !HadAHand(programme)
            : person.Role >= Role.Observer && IsTheirs(programme);
        return await OfAsync(db, [.. (await db.QueryAsync<Programme>("where state not in ('Approved', 'Cancelled')")).Where(Waits)]);
    }

    internal static async Task<List<Programme>> FindAsync(IQuerySession db, string? project, string? station)
    {
        var at = station is null ? null : await Register.RequireAsync(db, station);
        var all = at is null ? await db.Query<Programme>().ToListAsync() : await db.QueryAsync<Programme>("where station = ?", at.Id);
        return project is null || all.Any(one => Names.Same(one.Project, project))
            ? [.. all.Where(one => project is null || Names.Same(one.Project, project))]
            : throw new NotFoundException($"There is no project '{Spelling.Quotable(project)}'{(at is null ? "" : $" at {at.Name}")}."
                + Spelling.Suggest(project, all.Select(one => one.Project).OfType<string>()));
    }

    private static async Task<IReadOnlyList<ProgrammeListing>> OfAsync(IQuerySession db, List<Programme> programmes)
    {
        var stations = await Subjects.NamesAsync(db, [.. programmes.Select(one => one.Station).Distinct()]);
        return
        [
            .. programmes.Select(one => new ProgrammeListing(one, stations[one.Station])).OrderByDescending(one => one.Overdue)
                .ThenBy(one => one.Deadline ?? DateOnly.MaxValue).ThenBy(one => one.Name, StringComparer.OrdinalIgnoreCase),
        ];
    }
}
