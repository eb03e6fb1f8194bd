using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using Wolverine.Attributes;

namespace AstroLedger.Ledger.Programmes;

/// <summary>A change of state that follows from a programme's results. Queued commands store the numbers.</summary>
public enum ProgrammeMove
{
    Submit = 1,
    Resubmit = 2,
    ResumeObserving = 3,
    MarkStale = 4,
    RestateStaleness = 5,
}

/// <summary>What the calendar has to say about a programme. Queued commands store the numbers.</summary>
public enum DeadlineNotice
{
    Reminder = 1,
    Overdue = 2,
}

/// <summary>Records the step that a <see cref="ProgrammeSaga"/> has decided on.</summary>
/// <param name="Version">The programme's version that the saga saw. At any other, the command records nothing.</param>
[MessageIdentity("advance-programme")]
public sealed record AdvanceProgramme(Guid Programme, long Version, ProgrammeMove? Move, DeadlineNotice? Notice)
    : IAutomaticCommand
{
    /// <summary>The reason, for a move that marks the approval stale or restates why it is.</summary>
    public string? StaleCause { get; init; }

    /// <summary>What the programme's sessions now give, if that has changed.</summary>
    public AssessmentSummary? Assessed { get; init; }
}

public static class AdvanceProgrammeHandler
{
    public static async Task<Programme> LoadAsync(AdvanceProgramme command, IDocumentSession db)
    {
        await db.LockProgrammeAsync(command.Programme);
        return (await db.LoadAsync<Programme>(command.Programme))!;
    }

    public static NewEvents Handle(AdvanceProgramme command, Programme programme)
    {
        // Whatever changed the programme meanwhile has also told its saga to look again.
        if (programme.Version != command.Version)
        {
            return NewEvents.None;
        }

        var events = new List<LedgerEvent<Programme>>();
        if (command.Assessed is { } assessed)
        {
            events.Add(new ProgrammeAssessed(assessed));
        }

        if (command.Move is { } move)
        {
            events.Add(ToEvent(move, command.StaleCause));
        }

        if (command.Notice is { } notice)
        {
            var deadline = programme.Deadline!.Value;
            events.Add(notice == DeadlineNotice.Overdue ? new DeadlinePassed(deadline) : new ReminderGiven(deadline));
        }

        return NewEvents.For(programme, events);
    }

    private static LedgerEvent<Programme> ToEvent(ProgrammeMove move, string? staleCause) => move switch
    {
        ProgrammeMove.Submit => new ProgrammeSubmitted("The standard is met."),
        ProgrammeMove.Resubmit => new ProgrammeSubmitted("Its sessions have changed since it was returned."),
        ProgrammeMove.ResumeObserving => new ProgrammeFellShort(),
        ProgrammeMove.MarkStale => new ApprovalWentStale(staleCause!),
        ProgrammeMove.RestateStaleness => new StalenessRestated(staleCause!),
        _ => throw new ArgumentOutOfRangeException(nameof(move)),
    };
}

[StoredAs("programme-assessed")]
internal sealed record ProgrammeAssessed(AssessmentSummary Assessed) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) =>
        before with { Assessed = Assessed, AssessedVersion = before.Version + 1 };

    public override string Describe()
    {
        var basis = Assessed.Result == 0 ? "" : $"with result {Assessed.Result} of its station, ";
        return Assessed.Missing.Count == 0
            ? $"{basis}it meets its standard"
            : $"{basis}it needs {string.Join("; ", Assessed.Missing)}";
    }
}

[StoredAs("programme-fell-short")]
internal sealed record ProgrammeFellShort : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before with { State = ProgrammeState.Observing };

    public override string Describe() => "back to observing";
}

[StoredAs("approval-went-stale")]
internal sealed record ApprovalWentStale(string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) =>
        before with { State = ProgrammeState.Stale, Because = Reason };

    public override string Describe() => "went stale";
}

/// <summary>A stale programme's values have moved again, or back.</summary>
[StoredAs("staleness-restated")]
internal sealed record StalenessRestated(string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with { Because = Reason };

    public override string Describe() => "still stale";
}

[StoredAs("reminder-given")]
internal sealed record ReminderGiven(DateOnly Deadline) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before with { IsReminded = true };

    public override string Describe() => $"reminder: it is due on {Deadline:O}";
}

[StoredAs("deadline-passed")]
internal sealed record DeadlinePassed(DateOnly Deadline) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before with { IsPastDeadline = true };

    public override string Describe() => $"overdue since the end of {Deadline:O}";
}
