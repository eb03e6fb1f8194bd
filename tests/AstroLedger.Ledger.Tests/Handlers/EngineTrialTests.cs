using AstroLedger.Ledger.Adoptions;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Tests.Handlers;

/// <summary>A trial of an engine says why each value would move. The earlier engine's faults are imitated.</summary>
[Trait("Needs", "nothing")]
public sealed class EngineTrialTests : HandlerTest
{
    private static readonly SessionInput Position = Input("position-1932");
    private static readonly SessionInput Azimuth = Input("azimuth-1935");

    [Fact]
    public void A_Laplace_correction_that_was_zero_is_listed_with_its_new_source()
    {
        var position = Reduce(Position);
        var azimuth = Reduce(Azimuth);
        var apart = new StationResult(
            [.. position.Occupations, .. azimuth.Occupations], [.. position.Sessions, .. azimuth.Sessions]);

        var shifts = Moving(apart, Reduce(Position, Azimuth));

        var geodetic = Assert.Single(shifts, shift => shift.Figure == DerivedFigure.GeodeticAzimuth);
        Assert.Equal(7.37, geodetic.Arcsec.Value, 0.3);
        Assert.Contains("+7.37″ from the position of 1932-06-01", geodetic.Why);
        var astronomic = Assert.Single(shifts, shift => shift is { Figure: null, Quantity.Mark: "Tower" });
        Assert.Contains("reduced at the station's position", astronomic.Why);
    }

    [Fact]
    public void An_error_that_grows_because_a_copy_no_longer_counts_is_listed()
    {
        var after = Reduce(Position, Position with { Id = Guid.NewGuid() });
        var latitude = after.Occupations[0].Latitude with
        {
            TotalSigmaArcsec = 0.2 / Math.Sqrt(2),
            Sessions = [.. after.Sessions.Select(session => new Contribution(session.Id, null, 0.5, 0))],
        };
        var before = new StationResult(
            [after.Occupations[0] with { Latitude = latitude }],
            [.. after.Sessions.Select(session => session with { CopyOf = null })]);

        var shift = Assert.Single(Moving(before, after));

        Assert.Equal("total error of the latitude", shift.Label());
        Assert.Contains("no longer counts a second time", shift.Why);
    }

    [Fact]
    public void A_value_that_would_vanish_is_listed_with_the_refusal_of_its_book()
    {
        var unreadable = Azimuth with { Book = Azimuth.Book with { Rows = [] } };

        var lost = Assert.Single(Moving(Reduce(Azimuth), Reduce(unreadable)), shift => shift.Figure is null);

        Assert.Null(lost.ToDegrees);
        Assert.Contains("no sight of a body", lost.Why);
    }

    private static SessionInput Input(string name) =>
        new(Guid.NewGuid(), Parse(Read($"tests/cases/stations/laplace-from-earlier-position/{name}.csv")).Book);

    private static StationResult Reduce(params SessionInput[] sessions) =>
        StationReducer.Reduce(sessions, DefaultConstants);

    private static List<Shift> Moving(StationResult before, StationResult after)
    {
        var finder = new ShiftFinder("Reoccupied", before, after, Trial.UsualToleranceArcsec) { OlderResult = 1 };
        return [.. finder.Find().Where(shift => shift.Moves())];
    }
}
