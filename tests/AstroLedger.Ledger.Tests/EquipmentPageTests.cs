using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Equipment;
using AstroLedger.Ledger.Stations;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests;

/// <summary>A page reads only its own part of the ledger, and must show what a reading of the whole would.</summary>
public sealed class EquipmentPageTests : LedgerTest
{
    [Fact]
    public async Task The_parts_of_a_track_and_of_an_instruments_history_add_up_to_the_whole()
    {
        // Twelve sessions that give only a latitude lie between two fixes. The stars repeat after four years.
        string[] fixes =
        [
            File.ReadAllText(Repository.Case("nautical/krasavtsev-67-two-stars.csv")).Replace("1985-", "1981-"),
            File.ReadAllText(Repository.Case("nautical/krasavtsev-68-venus-sun.csv")),
        ];
        var alone = Latitude.Replace($"station,{Pillar}", "");
        var latitudes = Enumerable.Range(1, 12).Select(n => $"session,N{n}\n{alone}");
        string[] spellings = ["Vessel A", "vessel  a"];
        var books = fixes.Concat(latitudes).Select((book, n) => $"vessel,{spellings[n % 2]}\n{book}");
        Assert.Empty((await TryImportAsync(new(), [.. books])).Refused);
        var track = (await VesselView.LoadAsync(Db, "VESSEL A")).Track;
        var uses = (await InstrumentView.LoadAsync(Db, "ot-02 10650")).Sessions;

        for (var skip = 0; skip < 12; skip++)
        {
            var (vessel, aboard) = await VesselView.LoadLatestAsync(Db, "VESSEL A", skip, take: 3);
            var (instrument, used) = await InstrumentView.LoadLatestAsync(Db, "ot-02 10650", skip, take: 3);

            Assert.Equal((14, 12), (aboard, used));
            Assert.Equal(Runs(track.SkipLast(skip).TakeLast(3)), Runs(vessel.Track));
            Assert.Equal(uses.SkipLast(skip).TakeLast(3), instrument.Sessions);
        }

        Assert.Single(track, point => point.MadeGood is not null);

        static IEnumerable<object> Runs(IEnumerable<Reduction.Stations.TrackPoint> points) =>
            points.Select(point => (object)(point.Session, point.MadeGood));
    }

    [Fact]
    public async Task A_search_takes_the_signs_of_a_pattern_as_text_and_finds_a_mark_by_its_new_name()
    {
        const string Odd = """Hill "100%" a_b\c""";
        await TryImportAsync(new(), Samples());
        await ImportAsync(Latitude.Replace(Pillar, "Hill 100 axb").Replace("57 29 30 N", "57 29 31 N"));
        await SendAsync(new RenameStation(Pillar, Odd, "Renamed"));
        await SendAsync(new RenameMark(Odd, "Bugor", "Far spire", "Renamed"));

        foreach (var text in new[] { "100%", "a_b", "\"100", "b\\c", "illar 1" })
        {
            Assert.Equal(Odd, Assert.Single((await new StationSearch(text).PageAsync(Db)).Items).Name);
        }

        Assert.Equal(5, (await SessionSearch.PageAsync(Db, "a_b")).Total);
        Assert.Equal("Far spire", Assert.Single((await NameSearch.RunAsync(Db, "r spi")).Marks.Items).Name);
        Assert.Equal("Far spire", Assert.Single((await NameSearch.RunAsync(Db, "bugor")).Marks.Items).Name);
        Assert.Equal([new("14554", 2)], (await NameSearch.RunAsync(Db, "554")).Chronometers);
    }
}
