using System.Text.Json;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using static AstroLedger.Ledger.Programmes.ProgrammeState;

namespace AstroLedger.Ledger.Tests;

/// <summary>What a programme's saga decides, and what its commands record.</summary>
[Trait("Needs", "nothing")]
public sealed class SagaStepTests
{
    private static readonly DateTimeOffset Spring = DateTimeOffset.Parse("2031-05-04T00:00:00Z");
    private static readonly StreamVersion Night = new(Guid.NewGuid(), Version: 40);
    private static readonly AssessmentSummary Met =
        new(3, [Night], [], 2, 2, Missing: [], new Contributors(["A"], ["a"]));
    private static readonly AssessmentSummary Unmet = Met with { Satisfied = 1, Missing = ["4 more sets"] };

    /// <summary>Its standard has the reminder given 14 days before the end of its last day.</summary>
    private static readonly Programme Begun = new()
    {
        Id = Guid.NewGuid(),
        Version = 7,
        Standard = BuiltInStandards.All.Single(standard => standard.Name == "first-order-azimuth"),
        Deadline = new DateOnly(2031, 8, 2),
    };

    [Theory]
    [InlineData(Observing, false, null)]
    [InlineData(Observing, true, InReview)]
    [InlineData(InReview, true, null)]
    [InlineData(InReview, false, Observing)]
    [InlineData(Approved, true, null)]
    [InlineData(Stale, true, null)]
    [InlineData(Stale, false, null)]
    public void A_programme_is_in_review_for_as_long_as_it_meets_its_standard(
        ProgrammeState state, bool isMet, ProgrammeState? next)
    {
        var assessed = isMet ? Met : Unmet;
        var programme = Begun with { State = state };

        var step = Follow(programme, assessed).NextStep(newAssessment: null, Spring);

        Assert.Equal(next, step is null ? null : Apply(step, programme).State);
    }

    [Fact]
    public void Returned_work_goes_back_to_review_once_its_sessions_have_changed_and_it_meets_its_standard()
    {
        var returned = Begun with { State = Returned, ReturnedWith = [Night] };
        StreamVersion[] amended = [Night with { Version = 41 }];

        Assert.Null(Follow(returned, Met).NextStep(null, Spring));
        Assert.Null(Follow(returned, Unmet with { Sessions = amended }).NextStep(null, Spring));
        var step = Follow(returned, Met with { Sessions = amended }).NextStep(null, Spring);
        Assert.Equal(InReview, Apply(step, returned).State);
    }

    [Fact]
    public void An_approval_goes_stale_with_its_cause()
    {
        var approved = Begun with { State = Approved };

        var stale = Apply(Follow(approved, Met, "latitude has moved").NextStep(null, Spring), approved);

        Assert.Equal((Stale, "latitude has moved"), (stale.State, stale.Because));
    }

    [Theory]
    [InlineData("2031-07-19T23:59:59Z", false, null)]
    [InlineData("2031-07-20T00:00:00Z", false, DeadlineNotice.Reminder)]
    [InlineData("2031-08-02T23:59:59Z", true, null)]
    [InlineData("2031-08-03T00:00:00Z", true, DeadlineNotice.Overdue)]
    [InlineData("2031-08-03T00:00:00Z", false, DeadlineNotice.Overdue)]
    public void The_reminder_and_the_deadline_come_once_each(string moment, bool isReminded, DeadlineNotice? notice)
    {
        var now = DateTimeOffset.Parse(moment);
        var programme = Begun with { IsReminded = isReminded };

        var step = Follow(programme, Unmet).NextStep(null, now);

        Assert.Equal(notice, step?.Notice);
        Assert.Null(Follow(step is null ? programme : Apply(step, programme), Unmet).NextStep(null, now));
    }

    [Fact]
    public void A_step_survives_the_queue_and_records_its_assessment_before_its_move()
    {
        var step = Follow(Begun, Met).NextStep(Met, Spring);

        var queued = JsonSerializer.Deserialize<AdvanceProgramme>(JsonSerializer.Serialize(step));

        Assert.Equal(
            [typeof(ProgrammeAssessed), typeof(ProgrammeSubmitted)],
            AdvanceProgrammeHandler.Handle(queued, Begun).Events.Select(recorded => recorded.GetType()));
        Assert.True(StoredJson.AreSame(Met, Apply(queued, Begun).Assessed));
    }

    [Fact]
    public void A_step_that_comes_twice_or_after_another_change_records_nothing()
    {
        var step = Follow(Begun, Met).NextStep(Met, Spring);

        Assert.Empty(AdvanceProgrammeHandler.Handle(step, Apply(step, Begun)).Events);
    }

    private static ProgrammeSaga Follow(Programme programme, AssessmentSummary assessed, string staleCause = null) =>
        new() { Id = programme.Id, Progress = ProgrammeProgress.Measure(programme, assessed, staleCause) };

    private static Programme Apply(AdvanceProgramme step, Programme programme) =>
        Aggregate.Fold(programme.Id, programme, AdvanceProgrammeHandler.Handle(step, programme).Events);
}
