using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class StationHandlerTests : HandlerTest
{
    private static readonly Station Laplace = NewStation("Laplace 1");

    [Fact]
    public void A_renamed_station_is_still_found_by_its_old_name()
    {
        var renamed = After(Laplace, RenameStationHandler.Handle(new("Laplace 1", "Summit", Reason), Laplace, []));

        Assert.Equal("Summit", StationDirectory.FindAmong([renamed], "laplace 1").Name);
    }

    [Fact]
    public void A_station_may_respell_its_name_but_not_take_that_of_another()
    {
        NewEvents Rename(string name) =>
            RenameStationHandler.Handle(new("Laplace 1", name, Reason), Laplace, [Laplace, NewStation("Hill")]);

        Assert.Equal("LAPLACE 1", Only<StationRenamed>(Rename("LAPLACE 1")).Name);
        Assert.Empty(Rename("Laplace 1").Events);
        AssertConflict("name", () => Rename("hill"));
        AssertInvalid("name", () => Rename(""));
        AssertInvalid("name", () => Rename(".."));
    }

    [Fact]
    public void A_position_is_fixed_once_and_released_once()
    {
        var fix = new FixPosition("Laplace 1", "49 30 N", "98 15 W", Height: null, Reason);
        var release = new ReleasePosition("Laplace 1", Reason);
        var fixedStation = After(Laplace, FixPositionHandler.Handle(fix, Laplace, []));

        Assert.Equal(-98.25, fixedStation.Fixed.ToSite().Longitude.Signed().Degrees, 1e-9);
        Assert.Null(After(fixedStation, ReleasePositionHandler.Handle(release, fixedStation)).Fixed);
        Assert.Empty(FixPositionHandler.Handle(fix with { Latitude = "49 30 00 N" }, fixedStation, []).Events);
        Assert.Empty(ReleasePositionHandler.Handle(release, Laplace).Events);
        AssertConflict(null, () => FixPositionHandler.Handle(fix with { ExpectedVersion = 7 }, Laplace, []));
        AssertInvalid("latitude", () => FixPositionHandler.Handle(fix with { Latitude = "91 N" }, Laplace, []));
    }

    [Fact]
    public void A_mark_takes_any_new_name_but_that_of_a_body()
    {
        Session[] sessions = [ClosedSession(AzimuthBook, Laplace)];
        NewEvents Rename(string mark, string name) =>
            RenameMarkHandler.Handle(new("Laplace 1", mark, name, Reason), Laplace, sessions, DefaultConstants);

        Assert.Equal(new MarkRenamed("Beacon", "Tower", Reason), Only<MarkRenamed>(Rename("beacon", "Tower")));
        AssertRefused<NotFoundException>("mark", () => Rename("Spire", "Tower"));
        Assert.Empty(Rename("Beacon", "Beacon").Events);
        AssertInvalid("name", () => Rename("Beacon", "Vega"));
    }
}
