namespace AstroLedger.Ledger;

public enum ProgrammeState
{
    Observing,
    InReview,
    Returned,
    Approved,

    /// <summary>A value has moved since its approval. The approved one stands, marked, until it is reviewed again.</summary>
    Stale,
    Cancelled,
}

/// <summary>The work of determining some quantities at one station to a standard, from its creation to its approval.</summary>
internal sealed record Programme : StreamState
{
    public string Name { get; init; } = "";

    public Guid Station { get; init; }

    /// <summary>The version that it began with.</summary>
    public Standard Standard { get; init; } = null!;

    /// <summary>As in <see cref="Reduction.Quantities"/>; <c>azimuth</c> alone means that of every mark in its sessions.</summary>
    public IReadOnlyList<string> Quantities { get; init; } = [];

    public ProgrammeState State { get; init; }

    public string? Project { get; init; }

    /// <summary>The accounts whose work it is. With none, it is every observer's.</summary>
    public IReadOnlyList<string> Observers { get; init; } = [];

    /// <summary>The last day, in UTC, on which it is not overdue.</summary>
    public DateOnly? Deadline { get; init; }

    public bool IsReminded { get; init; }

    public bool IsPastDeadline { get; init; }

    public IReadOnlyList<Guid> Sessions { get; init; } = [];

    public IReadOnlyList<NightLost> LostNights { get; init; } = [];

    public IReadOnlyList<RequirementWaived> Waivers { get; init; } = [];

    /// <summary>What its sessions gave when the saga last looked.</summary>
    public Assessed? Assessed { get; init; }

    /// <summary>The version at which the things that an approval names last changed.</summary>
    public long AssessedAt { get; init; }

    /// <summary>Why it was last returned or cancelled, or went stale.</summary>
    public string? Because { get; init; }

    /// <summary>Its sessions as they were when it was returned. It goes back to review once they have changed.</summary>
    public IReadOnlyList<StreamVersion> ReturnedWith { get; init; } = [];

    public ProgrammeApproved? Approval { get; init; }

    /// <summary>Whether its deadline still binds. Were it public, it would be stored.</summary>
    internal bool IsUnderWay => Approval is null && State != ProgrammeState.Cancelled;

    public static Guid IdOf(string name) => IdOf("programme", name);

    public static async Task<Programme> RequireAsync(IQuerySession db, string name) =>
        await db.LoadAsync<Programme>(IdOf(name)) ?? throw new NotFoundException(
            $"There is no programme '{Spelling.Quotable(name)}'."
            + Spelling.Suggest(name, await db.Query<Programme>().Select(programme => programme.Name).ToListAsync()));

    /// <summary>Takes the programme's lock, and opens its stream at the version that is then read.</summary>
    public static async Task<(Programme Programme, Action<LedgerEvent<Programme>> Append)> OpenAsync(IDocumentSession db, string name)
    {
        await db.LockProgrammeAsync(IdOf(name));
        var stream = await db.Events.FetchForWriting<Programme>((await RequireAsync(db, name)).Id);
        return stream.Aggregate!.State == ProgrammeState.Cancelled
            ? throw new ConflictException($"Programme {stream.Aggregate.Name} is cancelled, and takes no more changes.")
            : (stream.Aggregate, stream.AppendOne);
    }

    public static async Task<IReadOnlyList<Programme>> AtAsync(IQuerySession db, Guid[] stations) =>
        await db.QueryAsync<Programme>("where station = any(?) and state <> 'Cancelled'", [stations]);

    /// <param name="toBe">What is wanted of it, as in "it cannot be …".</param>
    public void RequireState(string toBe, params ProgrammeState[] allowed)
    {
        if (!allowed.Contains(State))
        {
            throw new ConflictException($"Programme {Name} is {State.Word()}, so it cannot be {toBe}.");
        }
    }
}
