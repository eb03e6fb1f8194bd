using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class FilingHandlerTests : HandlerTest
{
    private static readonly Station Pillar = NewStation("Pillar 10");
    private static readonly Station Hill = NewStation("Hill");
    private static readonly Session AtPillar = ClosedSession(LatitudeBook, Pillar);
    private static readonly OpeningRecords Nothing = new(SameKey: null, Namesake: null, Sessions: []);

    [Fact]
    public void A_session_at_a_new_station_establishes_it_and_joins_its_programme()
    {
        var enrolment = new Enrolment(new Programme { Name = "North line" }, "Pillar 10");

        var events = OpenSessionHandler.Handle(Opening("57 29 N"), Nothing, enrolment);

        Type[] expected = [typeof(StationEstablished), typeof(SessionOpened), typeof(SessionEnrolled)];
        Assert.Equal(expected, events.Events.Select(recorded => recorded.GetType()));
    }

    [Fact]
    public void A_session_far_from_its_namesake_opens_there_only_when_the_user_says_so()
    {
        var records = Nothing with { Namesake = Pillar, Sessions = [AtPillar] };
        NewEvents Open(OpenSession command) => OpenSessionHandler.Handle(command, records, enrolment: null);

        Assert.Equal(Pillar.Id, Only<SessionOpened>(Open(Opening("57 38 N"))).Station);
        AssertConflict("station", () => Open(Opening("57 40 N")));
        Assert.Equal(Pillar.Id, Only<SessionOpened>(Open(Opening("57 40 N") with { Station = "Pillar 10" })).Station);
    }

    [Fact]
    public void A_new_session_needs_a_method_sound_values_and_a_key_of_its_own()
    {
        var keyTaken = Nothing with { SameKey = AtPillar };

        AssertInvalid("method", () => OpenSessionHandler.Handle(new([new("station", "Hill")]), Nothing, null));
        AssertInvalid("latitude", () => OpenSessionHandler.Handle(Opening("57 69 N"), Nothing, null));
        AssertConflict("session", () => OpenSessionHandler.Handle(Opening("57 29 N"), keyTaken, null));
    }

    [Fact]
    public void A_header_key_is_changed_on_its_line_or_added_on_a_new_one()
    {
        var changed = Only<HeaderAmended>(Amend("clock correction", "-15.0s"));
        var added = Only<HeaderAmended>(Amend("observer", "Pandul"));

        Assert.Equal((12, "-14.0s"), (changed.Line, changed.Was.Written));
        Assert.Equal((34, null), (added.Line, added.Was));
    }

    [Fact]
    public void A_refused_header_amendment_names_its_field()
    {
        AssertInvalid("key", () => Amend("lattitude", "57 N"));
        AssertInvalid("latitude", () => Amend("latitude", "97 N"));
        AssertInvalid("line", () => Amend("latitude", "57 N", line: 2));
    }

    [Fact]
    public void Amending_a_key_to_what_it_holds_records_nothing()
    {
        Assert.Empty(Amend("station", "Pillar 10").Events);
        Assert.Empty(Amend("observer", "").Events);
    }

    [Fact]
    public void A_session_follows_its_amended_header_to_another_station()
    {
        var command = new AmendHeader(AtPillar.Id, "station", "Hill", Reason);

        var moved = After(AtPillar, AmendHeaderHandler.Handle(command, AtPillar, To(Hill)));

        Assert.Equal((Hill.Id, "Hill"), (moved.Station.Value, moved.Book.Text(Fields.Station)));
    }

    [Fact]
    public void Offered_amendments_are_made_together_or_not_at_all()
    {
        var face = new Amendment(Line: 26, Column: "face", Key: null, "R");
        var observer = new Amendment(Line: 2, Column: null, Key: "observer", "Pandul");
        NewEvents Accept(params Amendment[] offers) =>
            AmendAsOfferedHandler.Handle(new(AtPillar.Id, offers, Reason), AtPillar, destination: null);

        var descriptions = Accept(face, observer).Events.Select(amendment => amendment.Describe());
        Assert.Equal(["line 26: face L → R", "observer set to Pandul"], descriptions);
        Assert.Single(Accept(face, face).Events);
        AssertInvalid("amendments", () => Accept());
    }

    [Fact]
    public void A_session_moves_to_another_station_unless_its_copy_is_there()
    {
        var command = new MoveSession(AtPillar.Id, "Hill", Reason);
        NewEvents Move(Destination destination) => MoveSessionHandler.Handle(command, AtPillar, destination);

        Assert.Equal(new SessionMoved(Hill.Id, "Hill", Reason), Only<SessionMoved>(Move(To(Hill))));
        Assert.Empty(Move(To(Pillar, AtPillar)).Events);
        AssertConflict(null, () => Move(To(Hill, ClosedSession(LatitudeBook, Hill))));
    }

    [Fact]
    public void A_merger_takes_sessions_and_programmes_along()
    {
        var source = new MergeSource(Pillar, [AtPillar], [new Programme { Station = Pillar.Id }]);
        NewEvents Merge(Station into, params Session[] there) =>
            MergeStationsHandler.Handle(new("Pillar 10", into.Name, Reason), source, new MergeTarget(into, there));

        Assert.Equal(
            ["merged into Hill", "took over Pillar 10", "moved to Hill", "its station was merged into Hill"],
            Merge(Hill).Events.Select(recorded => recorded.Describe()));
        AssertConflict("into", () => Merge(Pillar));
        AssertConflict(null, () => Merge(Hill, ClosedSession(LatitudeBook, Hill)));
    }

    private static OpenSession Opening(string latitude) => new(
    [
        new("method", "latitude"),
        new("station", "Pillar 10"),
        new("latitude", latitude),
        new("longitude", "1h58m26.5s E"),
        new("date", "1984-06-09"),
    ]);

    private static NewEvents Amend(string key, string value, int? line = null) =>
        AmendHeaderHandler.Handle(new(AtPillar.Id, key, value, Reason, line), AtPillar, destination: null);

    private static Destination To(Station station, params Session[] there) =>
        new(new StationChoice(BookSummary.Summarise(AtPillar.Book), station.Name), station, there);
}
