using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Stations;

namespace AstroLedger.Ledger.Tests;

public sealed class MergerTests : LedgerTest
{
    private const string Misspelt = "Pilar 10";
    private const string Reason = "One pillar";

    [Fact]
    public async Task A_merger_keeps_the_fixed_position_and_the_history_and_can_be_undone()
    {
        await TryImportAsync(new(), Latitude, Sample("longitude").Replace(Pillar, Misspelt));
        await SendAsync(new FixPosition(Misspelt, "57 29 30 N", "29 36 10 E", Height: null, Reason));
        await SendAsync(new CreateProgramme("line", Misspelt, "first-order-azimuth"));
        var before = await StationAsync(Misspelt);
        Clock.Advance(TimeSpan.FromHours(1));

        await SendAsync(new MergeStations(Misspelt, Pillar, Reason));

        Assert.Equal(before.FixedPosition, (await StationAsync()).FixedPosition);
        Assert.Contains("merged into Pillar 10", (await HistoryAsync(Misspelt))[^1].Cause);
        var then = await StationView.LoadAsync(Db, Misspelt, asOf: "2031-05-04 03:02 UTC");
        Assert.Equal((Misspelt, before.Longitude.Degrees), (then.Name, then.Longitude.Degrees));

        Clock.Advance(TimeSpan.FromHours(1));
        var later = await ImportAsync(Sample("azimuth-hour-angle").Replace(Pillar, Misspelt));
        await SendAsync(new SeparateStation(Misspelt, "Two pillars"));

        var separate = await StationAsync(Misspelt);
        var holder = await StationAsync();
        Assert.Equal((before.Id, before.FixedPosition), (separate.Id, separate.FixedPosition));
        Assert.Equal(before.Longitude.Degrees, separate.Longitude.Degrees);
        Assert.Contains(separate.Sessions, session => session.Id == later.Id);
        Assert.Single(await ProgrammeListing.ListAsync(Db, station: Misspelt));
        Assert.Equal((null, null, 1), (holder.FixedPosition, holder.Longitude, holder.Sessions.Count));

        var records = await RecordsAsync();
        await SendAsync(new SeparateStation(Misspelt, "Two pillars"));
        Assert.Equal(records, await RecordsAsync());
        Assert.Contains("never merged", await RefusalOfAsync(new SeparateStation(Pillar, "The wrong name")));
    }

    [Fact]
    public async Task Mergers_in_a_chain_are_undone_from_the_last_and_leave_a_session_that_was_moved_by_hand()
    {
        var sessions = (await TryImportAsync(
            new(),
            Latitude.Replace(Pillar, "A"),
            Sample("longitude").Replace(Pillar, "A"),
            Sample("azimuth-hour-angle").Replace(Pillar, "C"))).Sessions;
        await SendAsync(new MoveSession(sessions[1].Id, "B", Reason));
        await SendAsync(new FixPosition("B", "57 29 30 N", "29 36 10 E", Height: null, Reason));
        await SendAsync(new FixPosition("C", "57 29 31 N", "29 36 10 E", Height: null, Reason));
        Clock.Advance(TimeSpan.FromMinutes(1));
        await SendAsync(new MergeStations("A", "B", Reason));
        await SendAsync(new MergeStations("B", "C", Reason));
        var merged = Assert.Single((await StationAsync("C")).TookOver);
        Assert.Equal(57.49167, merged.PositionSetAside.LatitudeDegrees, 1e-5);

        Assert.Contains("Separate B first", await RefusalOfAsync(new SeparateStation("A", Reason)));
        await SendAsync(new SeparateStation("B", Reason));
        await SendAsync(new SeparateStation("A", Reason));

        foreach (var (name, session) in "ABC".Zip(sessions))
        {
            Assert.Equal(session.Id, Assert.Single((await StationAsync($"{name}")).Sessions).Id);
        }
    }
}
