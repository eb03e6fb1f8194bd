namespace AstroLedger.Ledger.Programmes;

/// <summary>How far a programme has got: all that its saga needs to decide the next step.</summary>
/// <param name="Version">The version of the programme's stream at which this was so.</param>
public sealed record ProgrammeProgress(long Version, ProgrammeState State, bool MeetsStandard)
{
    /// <summary>For returned work: whether its sessions have changed since it was returned.</summary>
    public bool IsReworked { get; init; }

    /// <summary>Why its approval is stale, unless it holds or the programme already says so in these words.</summary>
    public string? StaleCause { get; init; }

    /// <summary>When the reminder is to be given; null if there is none to come.</summary>
    public DateTimeOffset? ReminderAt { get; init; }

    /// <summary>When the programme becomes overdue; null if it already has, or if no deadline binds it.</summary>
    public DateTimeOffset? OverdueAt { get; init; }

    /// <param name="assessed">What its sessions give now.</param>
    internal static ProgrammeProgress Measure(Programme programme, AssessmentSummary assessed, string? staleCause)
    {
        DateTimeOffset? overdueAt = null;
        if (programme is { IsUnderWay: true, IsPastDeadline: false, Deadline: { } lastDay })
        {
            overdueAt = new DateTimeOffset(lastDay.AddDays(1), TimeOnly.MinValue, TimeSpan.Zero);
        }

        var reminderDays = programme.IsReminded ? null : programme.Standard.ReminderDays;
        return new ProgrammeProgress(programme.Version, programme.State, MeetsStandard: assessed.Missing.Count == 0)
        {
            IsReworked = programme.State == ProgrammeState.Returned
                && !assessed.Sessions.SequenceEqual(programme.ReturnedWith),
            StaleCause = staleCause == programme.Because ? null : staleCause,
            ReminderAt = reminderDays is null ? null : overdueAt?.AddDays(-reminderDays.Value),
            OverdueAt = overdueAt,
        };
    }
}
