using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Tests.Handlers;

/// <summary>No way into a station takes a place that lies over 10′ from it, unless the user says so.</summary>
[Trait("Needs", "nothing")]
public sealed class DistanceGuardTests : HandlerTest
{
    private const string Override = "allowDistant";

    private static readonly Station South = NewStation("Round Top");
    private static readonly Station North = NewStation("Round Top North");
    private static readonly Session AtSouth = ClosedSession(Read("tests/cases/stations/namesakes/first.csv"), South);
    private static readonly Session AtNorth = ClosedSession(Read("tests/cases/stations/namesakes/second.csv"), North);

    [Theory]
    [InlineData("published latitude,35 09 N\npublished longitude,80 00 W", false)]
    [InlineData("published latitude,35 11 N\npublished longitude,80 00 W", true)]
    [InlineData("published latitude,35 00 S", true)]
    [InlineData("published latitude,35 01 N", false)]
    [InlineData("published longitude,80 12 W", false)]
    [InlineData("published longitude,80 13 W", true)]
    [InlineData("mark,Tank\npublished azimuth,20 00 00", false)]
    [InlineData("mark,Tank\npublished azimuth,20 00 00\ngeodetic longitude,110 00 W", true)]
    public void A_book_is_judged_by_whatever_coordinates_it_has(string lines, bool isRefused)
    {
        var book = Parse($"method,published\nstation,Round Top\ndate,1951-01-01\n{lines}\n").Book;
        var choice = new StationChoice(BookSummary.Summarise(book), Chosen: null);

        var refusal = Record.Exception(() => choice.Resolve(South, [AtSouth], new NewEvents()));

        Assert.Equal(isRefused, refusal is not null);
        Assert.Same(South, new StationChoice(choice.Book, "Round Top").Resolve(South, [AtSouth], new NewEvents()));
    }

    [Fact]
    public void A_merger_is_guarded()
    {
        var command = new MergeStations(North.Name, South.Name, Reason);
        NewEvents Merge(MergeStations merger) =>
            MergeStationsHandler.Handle(merger, new(North, [AtNorth], []), new(South, [AtSouth]));

        Assert.Contains("24°53′", AssertConflict(Override, () => Merge(command)).Message);
        Assert.NotEmpty(Merge(command with { AllowDistant = true }).Events);
    }

    [Fact]
    public void A_move_is_guarded()
    {
        var choice = new StationChoice(BookSummary.Summarise(AtNorth.Book), South.Name);
        NewEvents Move(bool isAllowed) => MoveSessionHandler.Handle(
            new(AtNorth.Id, South.Name, Reason),
            AtNorth,
            new Destination(choice with { AllowsDistance = isAllowed }, South, [AtSouth]));

        AssertConflict(Override, () => Move(isAllowed: false));
        Assert.Equal(South.Id, Only<SessionMoved>(Move(isAllowed: true)).Station);
    }

    [Fact]
    public void A_fixed_position_is_guarded()
    {
        var command = new FixPosition(South.Name, "35 00 S", "80 00 W", Height: null, Reason);
        NewEvents Fix(FixPosition fix) => FixPositionHandler.Handle(fix, South, [AtSouth]);

        AssertConflict(Override, () => Fix(command));
        Only<PositionFixed>(Fix(command with { AllowDistant = true }));
        Only<PositionFixed>(Fix(command with { Latitude = "35 00 N" }));
    }
}
