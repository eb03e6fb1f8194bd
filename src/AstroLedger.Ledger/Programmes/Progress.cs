using static AstroLedger.Ledger.ProgrammeState;

namespace AstroLedger.Ledger;

/// <summary>What happens to a programme without anybody's doing.</summary>
internal static class Progress
{
    public static IEnumerable<LedgerEvent<Programme>> Of(Programme programme, Assessment assessment, Assessed assessed, DateTimeOffset now)
    {
        LedgerEvent<Programme>? move = (programme.State, assessed.Missing.Count == 0) switch
        {
            (Observing, true) => new ProgrammeSubmitted("The standard is met."),
            (Returned, true) when !assessed.Sessions.SequenceEqual(programme.ReturnedWith) =>
                new ProgrammeSubmitted("Its sessions have changed since it was returned."),
            (InReview, false) => new ProgrammeFellShort(),
            (Approved, _) when assessment.WhyStale() is { } cause => new ApprovalWentStale(cause),
            _ => null,
        };
        LedgerEvent<Programme>? alarm = NextAlarm(programme) <= now
            ? now >= EndOf(programme.Deadline!.Value)
                ? new DeadlinePassed(programme.Deadline.Value)
                : new ReminderGiven(programme.Deadline.Value)
            : null;
        return new[] { LedgerStore.Same(assessed, programme.Assessed) ? null : new ProgrammeAssessed(assessed), move, alarm }
            .OfType<LedgerEvent<Programme>>();
    }

    public static DateTimeOffset? NextAlarm(Programme programme) =>
        programme is { IsUnderWay: true, IsPastDeadline: false, Deadline: { } last }
            ? EndOf(last).AddDays(programme.IsReminded ? 0 : -programme.Standard.ReminderDays ?? 0)
            : null;

    private static DateTimeOffset EndOf(DateOnly day) => new(day.AddDays(1), TimeOnly.MinValue, TimeSpan.Zero);
}

[StoredAs("programme-assessed")]
internal sealed record ProgrammeAssessed(Assessed Assessed) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before with { Assessed = Assessed, AssessedAt = before.Version + 1 };

    public override string Describe() => (Assessed.Result == 0 ? "" : $"with result {Assessed.Result} of its station, ")
        + (Assessed.Missing.Count == 0 ? "it meets its standard" : $"it needs {string.Join("; ", Assessed.Missing)}");
}

[StoredAs("programme-fell-short")]
internal sealed record ProgrammeFellShort : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before with { State = Observing };

    public override string Describe() => "back to observing";
}

[StoredAs("approval-went-stale")]
internal sealed record ApprovalWentStale(string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with { State = Stale, Because = Reason };

    public override string Describe() => "went stale";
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
