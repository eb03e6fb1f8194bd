using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Storage;
using Wolverine;
using Wolverine.Attributes;
using Wolverine.Persistence.Sagas;

namespace AstroLedger.Ledger.Programmes;

/// <summary>
/// Tells a programme's saga to look again: after a reduction, after an event of the programme, or at a time that the
/// saga set. It carries nothing else, so it may come twice, late or out of order.
/// </summary>
[MessageIdentity("follow-programme")]
public sealed record FollowProgramme([property: SagaIdentity] Guid Programme);

/// <summary>
/// Holds a programme's progress, and decides its next step as its results and the calendar move on. It records
/// nothing itself: it sends the step as an <see cref="AdvanceProgramme"/> command, whose events bring it back here.
/// </summary>
public sealed class ProgrammeSaga : Saga
{
    /// <summary>The stored name of these documents.</summary>
    internal const string Alias = "programme_saga";

    public Guid Id { get; set; }

    /// <summary>How the programme stood when the saga last looked.</summary>
    public ProgrammeProgress Progress { get; set; } = new(Version: 0, ProgrammeState.Observing, MeetsStandard: false);

    /// <summary>When the scheduled message that the saga waits for is due.</summary>
    public DateTimeOffset? Alarm { get; set; }

    public async Task<AdvanceProgramme?> StartOrHandle(
        FollowProgramme message, IDocumentSession db, TimeProvider time, IMessageContext context)
    {
        Id = message.Programme;
        var due = await DueWorkTable.ReadAsync(db, [WorkKind.Programme], [Id]);
        var programme = await db.LoadAsync<Programme>(Id);
        if (programme is null || programme.State == ProgrammeState.Cancelled)
        {
            DueWorkTable.Remove(db, due);
            MarkCompleted();
            return null;
        }

        // After two stations are merged, the result lacks the programme's sessions until it is reduced again. Staleness
        // cannot be taken back, so it is judged only after that reduction, which brings the saga back here.
        var dueReductions = await DueWorkTable.ReadAsync(db, [WorkKind.Reduction], [programme.Station]);
        var hasApproval = programme.State is ProgrammeState.Approved or ProgrammeState.Stale;
        var canJudgeStaleness = hasApproval && dueReductions.Count == 0;

        var assessment = await Assessment.LoadAsync(db, programme);
        var assessed = AssessmentSummary.Summarise(assessment, await Contributors.LoadAsync(db, assessment));
        var staleCause = canJudgeStaleness ? await Staleness.DescribeAsync(db, assessment) : null;
        Progress = ProgrammeProgress.Measure(programme, assessed, staleCause);

        // The programme stays due until no step is left, so that another process can take over from a killed one.
        var newAssessment = StoredJson.AreSame(assessed, programme.Assessed) ? null : assessed;
        if (NextStep(newAssessment, time.GetUtcNow()) is { } step)
        {
            return step;
        }

        DueWorkTable.Remove(db, due);
        await SetAlarmAsync(db, context);
        return null;
    }

    /// <summary>The command that the progress calls for; null if the programme is where it should be.</summary>
    /// <param name="newAssessment">What its sessions give, if the programme does not have that on record.</param>
    internal AdvanceProgramme? NextStep(AssessmentSummary? newAssessment, DateTimeOffset now)
    {
        var move = NextMove();
        var notice = DueNotice(now);
        if (newAssessment is null && move is null && notice is null)
        {
            return null;
        }

        return new AdvanceProgramme(Id, Progress.Version, move, notice)
        {
            Assessed = newAssessment,
            StaleCause = Progress.StaleCause,
        };
    }

    private ProgrammeMove? NextMove() => Progress switch
    {
        { State: ProgrammeState.Observing, MeetsStandard: true } => ProgrammeMove.Submit,
        { State: ProgrammeState.Returned, MeetsStandard: true, IsReworked: true } => ProgrammeMove.Resubmit,
        { State: ProgrammeState.InReview, MeetsStandard: false } => ProgrammeMove.ResumeObserving,
        { State: ProgrammeState.Approved, StaleCause: not null } => ProgrammeMove.MarkStale,
        { State: ProgrammeState.Stale, StaleCause: not null } => ProgrammeMove.RestateStaleness,
        _ => null,
    };

    private DeadlineNotice? DueNotice(DateTimeOffset now)
    {
        if (now >= Progress.OverdueAt)
        {
            return DeadlineNotice.Overdue;
        }

        return now >= Progress.ReminderAt ? DeadlineNotice.Reminder : null;
    }

    /// <remarks>
    /// A server gets the scheduled message. A run of the command line is too brief, and finds the row of due work.
    /// </remarks>
    private async Task SetAlarmAsync(IDocumentSession db, IMessageContext context)
    {
        var next = Progress.ReminderAt ?? Progress.OverdueAt;
        if (next is { } moment)
        {
            DueWorkTable.Schedule(db, WorkKind.Programme, Id, moment);
            if (moment != Alarm)
            {
                await context.ScheduleAsync(new FollowProgramme(Id), moment);
            }
        }

        Alarm = next;
    }
}

/// <summary>Middleware that runs before a saga is loaded, so that its messages take turns with commands.</summary>
public static class ProgrammeLock
{
    public static Task BeforeAsync(FollowProgramme message, IDocumentSession db) =>
        db.LockProgrammeAsync(message.Programme);
}
