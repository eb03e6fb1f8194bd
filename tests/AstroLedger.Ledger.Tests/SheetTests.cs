using System.Text.RegularExpressions;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reports.Computation;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Tests;

public sealed class SheetTests : LedgerTest
{
    [Fact]
    public async Task A_stations_sheet_shows_the_published_values_and_works_each_session_at_the_stations_own_position()
    {
        await TryImportAsync(new(), Samples());
        var otherSights = Regex.Replace(Latitude, @"(:\d\d)\.\d,", "$1.3,").Replace("117 39 53.8", "117 39 59.8");
        await ImportAsync(otherSights, new(AsNew: true));
        await SendAsync(new RenameMark(Pillar, "Gorushka", "Горушка", "As on the map"));
        var station = await StationAsync();
        var sheet = await ComputationSheets.ForNameAsync(Db, Pillar);
        var azimuth =
            sheet.Annexes.Single(annex => annex.Subtitle.StartsWith("azimuth by hour angle", StringComparison.Ordinal));

        Assert.Equal(AngleFormat.Latitude(station.Latitude.Angle, 2), Row(sheet, "Result", "latitude")[1]);
        Assert.Equal(
            AngleFormat.Direction(station.Azimuths[0].Angle, 2), Row(sheet, "Result", "azimuth of Горушка")[1]);
        Assert.Equal(
            station.Sessions.Select(session => Session.ShortId(session.Id)),
            Rows(sheet, "Sessions").Select(row => row[1]));
        Assert.EndsWith($"result {station.Number}", sheet.Reference);
        Assert.Equal(
            [Author, "As on the map"],
            Rows(sheet, "Amendments to the station").Single().Where((_, column) => column is 1 or 3));

        // The header has 57 29 30 N.
        Assert.Equal(AngleFormat.Sexagesimal(station.Latitude.Angle, 2), Row(azimuth, "Working", "latitude")[1]);
        var sights =
            Rows(azimuth, "Working").Where(row => row[0] == "azimuth of the mark").SelectMany(row => row.Skip(1));
        Assert.Equal(station.Azimuths[0].Degrees, sights.Average(text => AngleText.Parse(text).Degrees), 0.005 / 3600);
        Assert.Equal("Gorushka", Row(azimuth, "Readings as written", "4")[2]);

        var latitudes = Rows(sheet, "Combination").Where(row => row[0] == "latitude" && row[1] != "mean").ToList();
        Assert.Equal(2, latitudes.Count);
        var north = latitudes.Select(row => AngleText.Parse(row[3].TrimEnd('N', ' ')) - station.Latitude.Angle);
        Assert.Equal(1, latitudes.Sum(row => double.Parse(row[5])), 0.0001);
        Assert.Equal(0, north.Zip(latitudes, (off, row) => off.Arcseconds * double.Parse(row[5])).Sum(), 0.006);
    }

    [Fact]
    public async Task A_sessions_sheet_says_who_amended_what_and_why_under_the_hash_of_its_last_event()
    {
        var id = (await ImportAsync(Latitude)).Id;
        await SendAsync(new AmendCell(id, 27, "vertical", "117 39 43.8", "Misread in copying"));
        await SendAsync(new RejectSight(id, 28, "Cloud"));
        await SendAsync(new StrikeRow(id, 33, "Booked twice"));
        var sheet = await ComputationSheets.ForNameAsync(Db, Session.ShortId(id));
        var amendments = Rows(sheet, "Amendments");

        Assert.Equal(
            ["2031-05-04 03:02", Author, "line 27: vertical 117 39 53.8 → 117 39 43.8", "Misread in copying"],
            amendments[0]);
        Assert.Contains(Latitude.Split('\n')[32].Split(',').MaxBy(cell => cell.Length), amendments[2][2]);
        Assert.Contains("117 39 43.8", Row(sheet, "Readings as written", "27"));
        Assert.Equal(
            ("amended", "rejected"),
            (Row(sheet, "Readings as written", "27")[^1], Row(sheet, "Readings as written", "28")[^1]));
        Assert.Equal(
            await SqlAsync(
                $"select data -> 'stamp' ->> 'hash' from ledger.mt_events where stream_id = '{id}' order by version "
                    + "desc limit 1"),
            ((SheetFacts)sheet.Sections[0].Blocks[0]).Facts.Single(fact => fact.Name == "record hash").Value);

        await SendAsync(new WithdrawSession(id, "Another station's book"));
        var withdrawn = await ComputationSheets.ForSessionAsync(Db, id);
        Assert.StartsWith("The session is withdrawn", Assert.Single(withdrawn.Warnings));
        Assert.Equal(
            ["Record", "Approval", "Readings as written", "Amendments"],
            withdrawn.Sections.Select(section => section.Title));
        Assert.Empty((await ComputationSheets.ForStationAsync(Db, Pillar)).Annexes);
    }

    [Fact]
    public async Task While_a_result_is_behind_its_readings_the_sheet_shows_the_readings_that_gave_it()
    {
        var id = (await ImportAsync(Latitude)).Id;
        var before = await ComputationSheets.ForSessionAsync(Db, id);
        await SqlAsync("alter table ledger.mt_doc_reduction add constraint full_disk check (false) not valid");
        await Assert.ThrowsAsync<ReductionFailedException>(
            () => SendAsync(new AmendCell(id, 27, "vertical", "117 39 43.8", "Misread")));

        var sheet = await ComputationSheets.ForSessionAsync(Db, id);

        Assert.StartsWith("The records have changed since", Assert.Single(sheet.Warnings));
        Assert.Equal(before.Reference, sheet.Reference);
        Assert.Contains("117 39 53.8", Row(sheet, "Readings as written", "27"));
        Assert.Equal(Rows(before, "Working"), Rows(sheet, "Working"));
    }

    private static List<IReadOnlyList<string>> Rows(ComputationSheet sheet, string section) =>
    [
        .. sheet.Sections.Single(part => part.Title == section).Blocks.OfType<SheetTable>()
            .SelectMany(table => table.Rows, (_, row) => row.Cells),
    ];

    private static IReadOnlyList<string> Row(ComputationSheet sheet, string section, string first) =>
        Rows(sheet, section).First(row => row[0] == first);
}
