using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;
using Microsoft.Extensions.Time.Testing;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class ProgrammeHandlerTests : HandlerTest
{
    private const string Name = "North line";
    private const string OneNight = "third-order-azimuth";
    private const string TwoNights = "first-order-azimuth";

    private static readonly Station Laplace = NewStation("Laplace 1");
    private static readonly Session Night = ClosedSession(AzimuthBook, Laplace);
    private static readonly StationResult Result = StationReducer.Reduce([new(Night.Id, Night.Book)], DefaultConstants);
    private static readonly Contributors Makers = new(Observers: ["Observer A"], Recorders: ["Booker"]);
    private static readonly Reviewer Chief = new("Chief", Account: null, Makers);
    private static readonly Account[] Accounts = [new() { Id = Account.IdOf("Ann"), Name = "Ann" }];
    private static readonly CreateProgramme Creation = new(Name, "Laplace 1", TwoNights);

    [Fact]
    public void A_new_programme_establishes_its_station_and_takes_its_deadline_from_its_standard()
    {
        var events = Create(Creation with { Quantities = ["Azimuth : Beacon"], Observers = ["ann"] }).Events.ToList();

        Assert.Equal(new StationEstablished("Laplace 1"), events[0]);
        var created = Assert.IsType<ProgrammeCreated>(events[1]);
        Assert.Equal([Quantity.Azimuth("Beacon")], created.Quantities);
        Assert.Equal(["Ann"], created.Observers);
        Assert.Equal(new DateOnly(2031, 4, 1), created.Deadline);
    }

    [Fact]
    public void A_refused_programme_names_the_member_at_fault()
    {
        AssertConflict("name", () => Create(Creation, namesake: Observing()));
        AssertInvalid("quantities", () => Create(Creation with { Quantities = ["latitude"] }));
        AssertInvalid("deadline", () => Create(Creation with { Deadline = "soon" }));
        AssertRefused<NotFoundException>("observers", () => Create(Creation with { Observers = ["Bob"] }));
    }

    [Fact]
    public void A_change_keeps_what_it_does_not_name_and_records_no_repeat()
    {
        var programme = Observing() with { Project = "Dam", Deadline = new DateOnly(2031, 4, 1) };
        NewEvents Change(string deadline, string project) =>
            ChangeProgrammeHandler.Handle(
                new(Name, Reason, deadline, project, null), programme, new(programme), Accounts);

        var changed = Only<ProgrammeChanged>(Change(deadline: "", project: null));
        Assert.Equal((null, "Dam"), (changed.Deadline, changed.Project));
        Assert.Empty(Change("2031-04-01", "Dam").Events);
    }

    [Fact]
    public void A_change_does_not_replace_what_its_author_has_not_seen()
    {
        var seen = Observing() with { Project = "Dam" };
        var present = seen with { Project = "Bridge" };
        NewEvents Change(string deadline, string project) =>
            ChangeProgrammeHandler.Handle(new(Name, Reason, deadline, project, null), present, new(seen), Accounts);

        Assert.Equal("Bridge", After(present, Change("2031-04-01", project: null)).Project);
        AssertConflict("project", () => Change(deadline: null, "Tunnel"));
    }

    [Fact]
    public void Its_quantities_change_within_its_standard_unless_it_is_approved()
    {
        var station = Observing("laplace-station");
        NewEvents Change(Programme programme, params string[] quantities) => ChangeProgrammeHandler.Handle(
            new(Name, Reason, null, null, null) { Quantities = quantities }, programme, new(programme), Accounts);

        var widened = After(station, Change(station, "Latitude", "azimuth"));

        Assert.Equal([Quantity.Latitude, Quantity.AnyAzimuth], widened.Quantities);
        Assert.Equal(station.Quantities, After(widened, Change(widened, "azimuth")).Quantities);
        Assert.Empty(Change(station, "azimuth").Events);
        AssertInvalid("quantities", () => Change(Observing(), "latitude"));
        AssertConflict("quantities", () => Change(station with { State = ProgrammeState.Approved }, "latitude"));
    }

    [Fact]
    public void A_second_report_of_a_lost_night_corrects_its_reason_and_can_be_taken_back()
    {
        Programme Report(Programme programme, string reason) =>
            After(programme, LoseNightHandler.Handle(new(Name, "2005-04-12", reason), programme));
        NewEvents Retract(Programme programme) =>
            RetractLostNightHandler.Handle(new(Name, "2005-04-12", Reason), programme);

        var reported = Report(Report(Observing(), "Cloud"), "Fog");
        var retracted = After(reported, Retract(reported));

        Assert.Equal("Fog", Assert.Single(reported.LostNights).Reason);
        Assert.Empty(retracted.LostNights);
        Assert.Empty(Retract(retracted).Events);
    }

    [Theory]
    [InlineData("sets")]
    [InlineData("azimuth:beacon sets")]
    [InlineData("Azimuth of Beacon: sets")]
    public void A_waiver_is_withdrawn_under_any_of_its_names(string requirement)
    {
        NewEvents Withdraw(Programme programme, string name) =>
            WithdrawWaiverHandler.Handle(new(Name, name, Reason), Assess(programme));
        var waived = After(Observing(), Waive(Observing(), requirement, Chief));

        var withdrawn = After(waived, Withdraw(waived, requirement));

        Assert.Empty(Assess(waived).Missing);
        Assert.Equal(["16 more sets, on another night"], Assess(withdrawn).Missing);
        Assert.Empty(Withdraw(withdrawn, requirement).Events);
        AssertConflict("requirement", () => Withdraw(waived, "moonlight"));
    }

    [Fact]
    public void The_sets_of_an_earlier_occupation_are_named_and_not_averaged()
    {
        var later = Result.Sessions[0] with { Id = Guid.NewGuid() };
        var revisited = new StationResult(
            [Result.Occupations[0], Result.Occupations[0] with { Sessions = [later.Id] }], [Result.Sessions[0], later]);

        var sets = SetsOf(revisited);

        Assert.Equal([later.Id], sets.Where(set => set.LeftOut is null).Select(set => set.Session).Distinct());
        Assert.Equal(16, sets.Count(set => set.LeftOut?.Contains("earlier occupation") == true));
    }

    [Fact]
    public void A_night_that_is_recorded_twice_counts_once()
    {
        SessionInput[] twice = [new(Night.Id, Night.Book), new(Guid.NewGuid(), Night.Book)];

        var sets = SetsOf(StationReducer.Reduce(twice, DefaultConstants));

        Assert.Equal(16, sets.Count(set => set.LeftOut is null));
        Assert.Equal(16, sets.Count(set => set.LeftOut?.Contains("recorded twice") == true));
    }

    [Fact]
    public void A_session_of_its_station_is_enrolled_once_and_not_after_approval()
    {
        var empty = Observing() with { Sessions = [] };
        NewEvents Enrol(Programme programme, Station station) =>
            EnrolSessionHandler.Handle(new(Name, Night.Id), station, new Enrolment(programme, Laplace.Name));

        Assert.Equal(Night.Id, Only<SessionEnrolled>(Enrol(empty, Laplace)).Session);
        Assert.Empty(Enrol(Observing(), Laplace).Events);
        AssertConflict(null, () => Enrol(empty, NewStation("Hill")));
        AssertConflict("programme", () => Enrol(empty with { State = ProgrammeState.Approved }, Laplace));
    }

    [Fact]
    public void Only_its_own_session_is_discharged()
    {
        NewEvents Discharge(Guid session) => DischargeSessionHandler.Handle(new(Name, session, Reason), Observing());

        Assert.Empty(After(Observing(), Discharge(Night.Id)).Sessions);
        AssertConflict("session", () => Discharge(Guid.NewGuid()));
    }

    [Fact]
    public void A_night_is_lost_once()
    {
        var command = new LoseNight(Name, "2005-04-12", "Cloud");
        var events = LoseNightHandler.Handle(command, Observing());

        Assert.Equal(new DateOnly(2005, 4, 12), Only<NightLost>(events).Night);
        Assert.Empty(LoseNightHandler.Handle(command, After(Observing(), events)).Events);
        AssertInvalid("night", () => LoseNightHandler.Handle(command with { Night = "last night" }, Observing()));
    }

    [Fact]
    public void A_comment_points_at_a_set_or_sight_that_exists()
    {
        var command = new CommentOnProgramme(Name, "Look at this", Night.Id, Set: "2", Line: 29);
        NewEvents Comment(CommentOnProgramme comment, Session session) =>
            CommentOnProgrammeHandler.Handle(comment, Observing(), session);

        var expected = new ProgrammeCommented("Look at this", Night.Id, "2", 29);
        Assert.Equal(expected, Only<ProgrammeCommented>(Comment(command, Night)));
        AssertInvalid("session", () => Comment(command with { Session = null }, session: null));
        AssertInvalid("set", () => Comment(command with { Set = "99" }, Night));
        AssertInvalid("line", () => Comment(command with { Line = 2 }, Night));
        AssertInvalid("text", () => Comment(command with { Text = "" }, Night));
    }

    [Fact]
    public void An_approval_carries_the_values_that_were_assessed()
    {
        var approved = Only<ProgrammeApproved>(Approve(InReview(OneNight), Chief));

        var value = Assert.Single(approved.Values);
        Assert.Equal((Quantity.Azimuth("Beacon"), 16), (value.Quantity, value.Sets));
        Assert.Equal([Night.ToStreamVersion()], approved.Sessions);
    }

    [Theory]
    [InlineData("Observer A")]
    [InlineData("Booker")]
    public void Nobody_judges_their_own_work(string author)
    {
        var reviewer = Chief with { Author = author };

        AssertRefused<ForbiddenException>(null, () => Approve(InReview(OneNight), reviewer));
        AssertRefused<ForbiddenException>(null, () => Waive(Observing(), "sets", reviewer));
    }

    [Fact]
    public void An_approval_needs_the_standard_met_and_the_latest_values_seen()
    {
        var programme = InReview(OneNight);

        AssertConflict(null, () => Approve(InReview(TwoNights), Chief));
        AssertConflict(null, () => Approve(programme with { State = ProgrammeState.Returned }, Chief));
        AssertConflict(null, () => Approve(programme, Chief, seen: programme.Version - 1));
        AssertConflict(null, () => Approve(programme, Chief, isBehind: true));
    }

    [Fact]
    public void Only_an_unmet_requirement_of_something_observed_is_waived()
    {
        var waived = Only<RequirementWaived>(Waive(Observing(), "sets", Chief));

        Assert.Equal("azimuth of Beacon: sets waived", waived.Describe());
        AssertConflict("requirement", () => Waive(Observing(), "faces", Chief));
        AssertConflict("requirement", () => Waive(Observing() with { Sessions = [] }, "sets", Chief));
    }

    [Fact]
    public void Work_in_review_is_returned_and_handed_in_again_if_it_meets_its_standard()
    {
        Programme Return(Programme programme) =>
            After(programme, ReturnProgrammeHandler.Handle(new(Name, Reason), programme));
        NewEvents Resubmit(Programme programme) =>
            ResubmitProgrammeHandler.Handle(new(Name, Reason), Assess(programme));

        Only<ProgrammeSubmitted>(Resubmit(Return(InReview(OneNight))));
        AssertConflict(null, () => Return(Observing()));
        AssertConflict(null, () => Resubmit(InReview(OneNight)));
        AssertConflict(null, () => Resubmit(Return(InReview(TwoNights))));
    }

    [Fact]
    public void Cancelling_takes_the_approval_away()
    {
        var approved = After(InReview(OneNight), Approve(InReview(OneNight), Chief));

        var cancelled = After(approved, CancelProgrammeHandler.Handle(new(Name, Reason), approved));

        Assert.Equal((ProgrammeState.Cancelled, null), (cancelled.State, cancelled.Approval));
        AssertInvalid("reason", () => CancelProgrammeHandler.Handle(new(Name, ""), approved));
    }

    private static IReadOnlyList<ProgrammeSet> SetsOf(StationResult result)
    {
        var programme = Observing() with { Sessions = [.. result.Sessions.Select(outcome => outcome.Id)] };
        return new Assessment(programme, Laplace, result, []).Quantities[0].Sets;
    }

    private static Standard BuiltIn(string name) => BuiltInStandards.All.Single(standard => standard.Name == name);

    private static NewEvents Create(CreateProgramme command, Programme namesake = null)
    {
        var newYear = new FakeTimeProvider(new DateTimeOffset(2031, 1, 1, 12, 0, 0, TimeSpan.Zero));
        return CreateProgrammeHandler.Handle(command, BuiltIn(TwoNights), namesake, station: null, Accounts, newYear);
    }

    /// <summary>A programme that has one night of sixteen sets.</summary>
    private static Programme Observing(string standard = TwoNights) => new()
    {
        Version = 2,
        Name = Name,
        Station = Laplace.Id,
        Standard = BuiltIn(standard),
        Quantities = [Quantity.AnyAzimuth],
        Sessions = [Night.Id],
    };

    private static Programme InReview(string standard)
    {
        var programme = Observing(standard);
        var assessed = AssessmentSummary.Summarise(Assess(programme), Makers);
        return programme with
        {
            State = ProgrammeState.InReview,
            Assessed = assessed,
            AssessedVersion = programme.Version,
        };
    }

    private static Assessment Assess(Programme programme, bool isBehind = false)
    {
        var inputs = new ReductionInputs(
            Laplace.ToStreamVersion(),
            Sessions: [Night.ToStreamVersion()],
            Journal: [],
            LedgerVersion: 1,
            DefaultConstants.Name,
            DefaultConstants.PartHashes,
            Reducer.Engine);
        var kept = new KeptResult(Guid.NewGuid(), Laplace.Id, Number: 1, At: default, Causes: [], inputs, Result);
        return new Assessment(programme, Laplace, Result, [Night.Card]) { Kept = kept, IsBehind = isBehind };
    }

    private static NewEvents Approve(Programme programme, Reviewer reviewer, long? seen = null, bool isBehind = false)
    {
        var command = new ApproveProgramme(Name, seen ?? programme.Version);
        return ApproveProgrammeHandler.Handle(command, Assess(programme, isBehind), reviewer);
    }

    private static NewEvents Waive(Programme programme, string requirement, Reviewer reviewer) =>
        WaiveRequirementHandler.Handle(new(Name, requirement, Reason), Assess(programme), reviewer);
}
