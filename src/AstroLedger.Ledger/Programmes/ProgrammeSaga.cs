using Wolverine;
using Wolverine.Attributes;
using Wolverine.Persistence.Sagas;

namespace AstroLedger.Ledger;

/// <summary>
/// Tells a programme's saga to look again: after a reduction, after a person's command, or at a time that it set itself.
/// It carries nothing else, so it may come twice, late or out of order.
/// </summary>
[MessageIdentity("follow-programme")]
public sealed record FollowProgramme([property: SagaIdentity] Guid Programme);

/// <summary>Moves a programme on as its results and the calendar do. What happens is recorded in the programme's own stream.</summary>
public sealed class ProgrammeSaga : Saga
{
    /// <summary>The author of its events.</summary>
    private const string Author = "astroledger";

    public Guid Id { get; set; }

    /// <summary>When the scheduled message that it waits for is due.</summary>
    public DateTimeOffset? Alarm { get; set; }

    public async Task StartOrHandle(FollowProgramme message, IDocumentSession db, TimeProvider time, IMessageContext context)
    {
        Id = message.Programme;
        await ProgrammesDue.TakeAsync(db, Id);
        var stream = await db.Events.FetchForWriting<Programme>(Id);
        if (stream.Aggregate is not { State: not ProgrammeState.Cancelled } programme)
        {
            MarkCompleted();
            return;
        }

        var assessment = await Assessment.LoadAsync(db, programme);
        var assessed = Assessed.Of(assessment, await Hands.OnAsync(db, assessment.Cards));
        var events = Progress.Of(programme, assessment, assessed, time.GetUtcNow()).ToList();
        events.ForEach(stream.AppendOne);

        // Wolverine commits a saga before it runs what comes after a handler, so Recording would be too late.
        await Chain.StampAsync(db, new Stamp(Author, time.GetUtcNow()));

        var alarm = Progress.NextAlarm(StreamState.Fold(Id, programme, events));
        if (alarm is { } moment && alarm != Alarm)
        {
            await context.ScheduleAsync(message, moment);
        }

        Alarm = alarm;
    }
}

/// <summary>Comes before the saga is loaded, so that its messages take turns with each other and with people's commands.</summary>
public static class ProgrammeTurn
{
    public static Task BeforeAsync(FollowProgramme message, IDocumentSession db) => db.LockProgrammeAsync(message.Programme);
}
