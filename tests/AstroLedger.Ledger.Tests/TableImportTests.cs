using System.Text;
using AstroLedger.FieldBooks.ResultTables;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction.Books;
using AstroLedger.Reports.Exchange;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests;

public sealed class TableImportTests : LedgerTest
{
    private const string Headings = "station,station id,date,published latitude,published longitude,Sheet\n";
    private const string Hill = "Hill,101,1935-08-01,46 18 00 N,7 54 00 E,12\n";
    private const string OtherHill = "Hill,102,1935-08-01,47 18 00 N,8 54 00 E,13\n";

    private static readonly ImportOptions WithReason = new("Checked against the print");

    [Fact]
    public async Task The_profile_imports_as_40_stations_and_a_second_run_changes_nothing()
    {
        var table = File.ReadAllText(Repository.Case("stations/profile/published.csv"));

        var first = await TryImportAsync(new(), table);
        var records = await RecordsAsync();
        var second = await TryImportAsync(WithReason, table);

        Assert.Equal(Enumerable.Range(2, 40), first.Sessions.Select(row => row.Row.Value));
        Assert.Equal(40, (await StationListing.ListAsync(Db)).Count);
        Assert.Equal(46 + 18 / 60.0 + 0.0947 / 3600, (await StationAsync("P01")).Latitude.Degrees, 1e-10);
        Assert.Equal(40, second.Sessions.Count(row => row.Outcome == ImportOutcome.Unchanged));
        Assert.Equal(records, await RecordsAsync());
        Assert.Equal(41L, await SqlAsync("select count(*) from ledger.blobs"));
    }

    [Fact]
    public async Task A_corrected_value_date_or_own_field_amends_its_session_once_it_has_a_reason()
    {
        var id = (await ImportAsync(Headings + Hill)).Id;
        var value = Headings + Hill.Replace("18 00 N", "18 36 N");
        var date = value.Replace("1935", "1953");
        var field = date.Replace(",12", ",21");

        Assert.StartsWith("book-1.csv:2: this is a changed copy", await RefusalOfAsync(value));
        foreach (var table in new[] { value, date, field })
        {
            var amended = await ImportAsync(table, WithReason);
            Assert.Equal((id, ImportOutcome.Amended, 1), (amended.Id, amended.Outcome, amended.Notes.Count));
        }

        Assert.Equal(ImportOutcome.Unchanged, (await ImportAsync(Headings + Hill, WithReason)).Outcome);
        var station = await StationAsync("101");
        Assert.Equal(46.31, station.Latitude.Degrees, 1e-10);
        Assert.Equal(1953, station.Observed.From.Year);
        Assert.Equal([new OwnField("Sheet", "21")], station.OwnFields);
    }

    [Theory]
    [InlineData("Alp,1962-08-01,46 10 12 N,Report A", "the same values, but the date 1890-07")]
    [InlineData("Alp,1890-07,46 10 13 N,Report B", "was published in 'Report A'")]
    [InlineData("Alp,1890-07-14,46 10 13 N,Report A", "other values, and the date 1890-07")]
    [InlineData("Alb,1890-07,46 10 12 N,Report A", "the same date and values, under the name 'Alp'")]
    public async Task What_may_be_a_correction_or_a_second_determination_is_left_to_the_user(string row, string why)
    {
        await ImportTableAsync("first.csv", "Alp,1890-07,46 10 12 N,Report A", new());
        var records = await RecordsAsync();

        var report = await ImportTableAsync("second.csv", row, WithReason);

        Assert.Contains(why, Assert.Single(report.Refused).Message);
        Assert.Equal(records, await RecordsAsync());
        var asNew = await ImportTableAsync("second.csv", row, new() { AsNew = true });
        Assert.Equal(ImportOutcome.Recorded, Assert.Single(asNew.Sessions).Outcome);
    }

    [Fact]
    public async Task A_table_may_give_one_value_two_names_and_its_own_row_may_be_given_a_day_and_another_value()
    {
        const string Twin = "\nAlp east,1890-07,46 10 12 N,Report A";
        var first = await ImportTableAsync("first.csv", "Alp,1890-07,46 10 12 N,Report A" + Twin, new());

        var second = await ImportTableAsync("first.csv", "Alp,1890-07-14,46 10 13 N,Report A" + Twin, WithReason);

        Assert.Equal([ImportOutcome.Recorded, ImportOutcome.Recorded], first.Sessions.Select(row => row.Outcome));
        Assert.Equal([ImportOutcome.Amended, ImportOutcome.Unchanged], second.Sessions.Select(row => row.Outcome));
    }

    [Fact]
    public async Task A_correction_tells_namesakes_apart_and_reaches_a_year_that_began_before_it()
    {
        await TryImportAsync(new(), Headings + Hill + OtherHill.Replace("1935-08-01", "1935"));
        var corrections = """
            kind,subject,from,to,value
            latitude,Hill (102),1935-10-20,1940-01-01,+1"
            longitude,Hill,1900-01-01,1935-08-01,0"
            azimuth,101,1900-01-01,1940-01-01,+1"
            """u8.ToArray();
        await SendAsync(new AddConstants("moved", "default") { Corrections = new("moved.csv", corrections) });
        await AdoptAsync("moved");

        // From 20 October, 73 of the year's 365 days are left.
        Assert.Equal(47.3 + 0.2 / 3600, (await StationAsync("102")).Latitude.Degrees, 1e-10);
        Assert.Equal(46.3, (await StationAsync("101")).Latitude.Degrees, 1e-10);
        Assert.Collection(
            (await ConstantsView.LoadAsync(Db, "moved")).Notes,
            note => Assert.EndsWith("write 'Hill (101)' or 'Hill (102)'.", note),
            note => Assert.EndsWith("as 'Hill (101)'.", note));
    }

    [Fact]
    public async Task The_preview_of_namesakes_and_slips_is_what_the_import_then_does()
    {
        var filler = Enumerable.Range(1, 25).Select(number => $"P{number},,1935-08-01,40,{number},\n");
        var table = Headings + Hill + "Shed,,1935-08-01,46,7,\n" + string.Concat(filler) + OtherHill + """
            Mill,101,1936-08-01,46 18 30 N,7 54 00 E,
            Hill,,1955-08-01,46 18 01 N,7 54 00 E,
            Shed,,1955-08-01,48,7,
            Shed,7,1965-08-01,46 00 01,7,
            """;

        var preview = await TryImportAsync(new() { DryRun = true }, table);
        Assert.Empty(await StationListing.ListAsync(Db));
        var report = await TryImportAsync(new(), table);

        Assert.Equal(preview.Digest(), report.Digest());
        Assert.Equal(preview.Refused.Select(row => row.Message), report.Refused.Select(row => row.Message));
        Assert.Equal([30, 31, 32], report.Refused.Select(row => row.Row.Value));
        Assert.Contains("101 is the identifier of the station 'Hill'", report.Refused[0].Message);
        Assert.Contains("identifiers 101, 102 go by this name", report.Refused[1].Message);
        Assert.Contains("2°00′ from the station 'Shed'", report.Refused[2].Message);
        Assert.Equal(("Hill (102)", "Shed"), ((await StationAsync("102")).Name, (await StationAsync("7")).Name));

        Assert.Contains("one row only", await RefusalOfAsync(table, new(Station: "102")));
        var oneRow = new ImportOptions(Station: "101") { Mapping = new TableMapping([], [], [31]) };
        Assert.Equal("Hill", (await ImportAsync(table, oneRow)).Station);
    }

    [Fact]
    public async Task A_name_is_never_taken_for_another_stations_identifier()
    {
        await TryImportAsync(new(), Headings + "1,2,1935-08-01,46,7,\n2,3,1935-08-01,46 01,7,\n3,,1935-08-01,46 02,7,");

        var listed = await StationListing.ListAsync(Db);
        Assert.Equal([("1", "2"), ("2", "3"), ("3", null)], listed.Select(found => (found.Name, found.Identifier)));
    }

    [Fact]
    public async Task An_identifier_is_unique_found_exported_and_kept_through_a_merger()
    {
        await TryImportAsync(new(), Headings + Hill + OtherHill);
        await ImportAsync(Latitude.Replace("station,", "station id,RU-10\nstation,"));

        Assert.Contains("is the identifier of Hill", await RefusalOfAsync(new IdentifyStation(Pillar, "101", "Slip")));
        Assert.Equal(Pillar, Assert.Single((await new StationSearch("ru-1").PageAsync(Db)).Items).Name);
        using var file = new MemoryStream();
        await new ResultExport(ResultFormat.Named("csv"), []).WriteCurrentAsync(Store, ["102"], file, Cancel);
        var lines = Encoding.UTF8.GetString(file.ToArray()).Split('\n');
        Assert.EndsWith(",station id,own Sheet", lines[0]);
        Assert.EndsWith(",102,13", lines[1]);

        await SendAsync(new IdentifyStation("101", "", "Not registered"));
        await SendAsync(new MergeStations("102", "Hill", "One place", AllowDistant: true));
        Assert.Equal(("102", "12; 13"), await DescribeAsync("Hill"));
        await SendAsync(new SeparateStation("Hill (102)", "Two places"));
        Assert.Equal(((null, "12"), ("102", "13")), (await DescribeAsync("Hill"), await DescribeAsync("102")));

        async Task<(string, string)> DescribeAsync(string name)
        {
            var station = await StationAsync(name);
            return (station.Identifier, string.Join("; ", station.OwnFields[0].Value.Split("; ").Order()));
        }
    }

    [Fact]
    public async Task A_row_whose_identifier_has_changed_makes_no_second_station()
    {
        await ImportAsync(Headings + Hill.Replace("101", ""));
        await ImportAsync(Headings + Hill, WithReason);
        var renumbered = Headings + Hill.Replace("101", "111");

        Assert.Contains("its identifier is 101, not 111", await RefusalOfAsync(renumbered, WithReason));
        await SendAsync(new IdentifyStation("101", "111", "Renumbered"));

        Assert.Equal(ImportOutcome.Amended, (await ImportAsync(renumbered, WithReason)).Outcome);
        Assert.Equal("111", Assert.Single(await StationListing.ListAsync(Db)).Identifier);
    }

    private Task<ImportReport> ImportTableAsync(string name, string rows, ImportOptions options)
    {
        var content = Encoding.UTF8.GetBytes($"station,date,published latitude,published in\n{rows}\n");
        return Dispatcher.ImportAsync([(name, () => content)], options, new Request(Author), Cancel);
    }
}
