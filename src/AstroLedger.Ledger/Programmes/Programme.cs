using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Programmes;

public enum ProgrammeState
{
    Observing,
    InReview,
    Returned,
    Approved,

    /// <summary>A value has moved since its approval. The approved one stands, marked, until the next review.</summary>
    Stale,
    Cancelled,
}

/// <summary>The work of determining some quantities at one station to a standard, from creation to approval.</summary>
public sealed record Programme : Aggregate
{
    /// <summary>Every event that this kind of stream takes.</summary>
    internal static readonly Type[] EventTypes =
    [
        typeof(ProgrammeCreated),
        typeof(ProgrammeChanged),
        typeof(QuantitiesChanged),
        typeof(ProgrammeMoved),
        typeof(SessionEnrolled),
        typeof(SessionDischarged),
        typeof(NightLost),
        typeof(LostNightRetracted),
        typeof(ProgrammeAssessed),
        typeof(ProgrammeSubmitted),
        typeof(ProgrammeFellShort),
        typeof(ProgrammeCommented),
        typeof(RequirementWaived),
        typeof(WaiverWithdrawn),
        typeof(ProgrammeReturned),
        typeof(ProgrammeApproved),
        typeof(ApprovalWentStale),
        typeof(StalenessRestated),
        typeof(ProgrammeCancelled),
        typeof(ReminderGiven),
        typeof(DeadlinePassed),
    ];

    public string Name { get; init; } = "";

    public Guid Station { get; init; }

    /// <summary>The version of the standard that it began with.</summary>
    public Standard Standard { get; init; } = null!;

    /// <summary><see cref="Quantity.AnyAzimuth"/> stands for the azimuth of every mark in its sessions.</summary>
    public IReadOnlyList<Quantity> Quantities { get; init; } = [];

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

    /// <summary>What its sessions gave when they were last assessed.</summary>
    public AssessmentSummary? Assessed { get; init; }

    /// <summary>The version of that assessment. An approval that names an earlier version is refused.</summary>
    public long AssessedVersion { get; init; }

    /// <summary>Why it was last returned or cancelled, or is stale.</summary>
    public string? Because { get; init; }

    /// <summary>Its sessions as they were when it was returned. It goes back to review once they change.</summary>
    public IReadOnlyList<StreamVersion> ReturnedWith { get; init; } = [];

    public ProgrammeApproved? Approval { get; init; }

    /// <summary>Whether its deadline still binds. It is internal so that it is not stored.</summary>
    internal bool IsUnderWay => Approval is null && State != ProgrammeState.Cancelled;

    internal static Guid IdOf(string name) => IdOf("programme", name);

    internal static async Task<Programme> RequireAsync(IQuerySession db, string name)
    {
        if (await db.LoadAsync<Programme>(IdOf(name)) is { } found)
        {
            return found;
        }

        var names = await db.Query<Programme>().Select(programme => programme.Name).ToListAsync();
        var message = $"There is no programme '{Spelling.Quotable(name)}'.{Spelling.Suggest(name, names)}";
        throw new NotFoundException(message) { Field = "programme" };
    }

    /// <summary>Takes a programme's lock, and reads it in order to change it. A cancelled one is refused.</summary>
    internal static async Task<Programme> LockAsync(IDocumentSession db, string name)
    {
        await db.LockProgrammeAsync(IdOf(name));
        var programme = await RequireAsync(db, name);
        if (programme.State == ProgrammeState.Cancelled)
        {
            var message = $"Programme {programme.Name} is cancelled, and takes no more changes.";
            throw new ConflictException(message) { Field = "programme" };
        }

        return programme;
    }

    /// <summary>The programmes of some stations, without the cancelled ones.</summary>
    internal static Task<IReadOnlyList<Programme>> AtAsync(IQuerySession db, Guid[] stations) =>
        db.QueryAsync<Programme>("where station = any(?) and state <> 'Cancelled'", [stations]);

    /// <param name="toBe">What is wanted of it, as in "it cannot be …".</param>
    internal void RequireState(string toBe, params ProgrammeState[] allowed)
    {
        if (!allowed.Contains(State))
        {
            throw new ConflictException($"Programme {Name} is {State.Word()}, so it cannot be {toBe}.");
        }
    }
}
