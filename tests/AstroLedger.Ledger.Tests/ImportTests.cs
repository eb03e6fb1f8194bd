using System.Text;
using System.Text.Json.Nodes;
using AstroLedger.FieldBooks.Files;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests;

public sealed class ImportTests : LedgerTest
{
    [Fact]
    public void The_refusal_of_an_import_names_a_thousand_files_and_counts_the_rest()
    {
        var refused = Enumerable.Range(1, 1005).Select(number => new RefusedBook("", $"{number}.csv: No.", false));

        var lines = new ImportReport([], [], [.. refused]).ToRefusal().Message.Split('\n');

        Assert.Equal(["1000.csv: No.", "… and 5 more, which the import's report lists."], lines[999..]);
    }

    [Fact]
    public async Task A_book_is_kept_byte_for_byte_and_its_events_give_it_back_cell_for_cell()
    {
        var text = File.ReadAllText(Repository.Case("simulated/campaign/azimuth-polaris-night-1.csv"));
        var id = (await ImportAsync(text)).Id;

        Assert.Equal(Encoding.UTF8.GetBytes(text), (await SessionView.OriginalAsync(Db, id)).Content);
        var session = await SessionAsync(id);
        var recorded = await Aggregate.ReplayAsync<Session>(new StoredHistory(Db), new(id, session.Version));
        var written = BookFiles.Read(Encoding.UTF8.GetBytes(text), "book.csv")[0].Book;
        Assert.True(StoredJson.AreSame(written, recorded.Book));
        Assert.Equal(
            [
                "session-opened",
                "time-signal-received",
                "circle-read",
                "contact-timed",
                "weather-read",
                "session-closed",
            ],
            session.Events.Select(entry => entry.Type).Distinct());
    }

    [Fact]
    public async Task The_six_books_of_a_campaign_settle_on_its_truth()
    {
        var folder = Repository.Case("simulated/campaign");
        var truth = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "truth.json")));
        await TryImportAsync(new(), [.. Directory.GetFiles(folder, "*.csv").Order().Select(File.ReadAllText)]);

        var station = await StationAsync("Laplace 1");
        Assert.Equal(6, station.Sessions.Count);
        Assert.All(
            [
                (truth["latitude"], station.Latitude),
                (truth["longitude"], station.Longitude),
                (truth["azimuths"][0], (Estimate)station.Azimuths[0]),
            ],
            pair => Assert.Equal(
                (double)pair.Item1["degrees"], pair.Item2.Degrees, (double)pair.Item1["toleranceArcsec"] / 3600));
    }

    [Fact]
    public async Task The_order_of_import_makes_no_difference()
    {
        await TryImportAsync(new(), Samples());
        foreach (var book in Samples().Reverse())
        {
            await ImportAsync(book.Replace(Pillar, "Reversed"));
        }

        static double[] Values(StationView station) =>
            [
                station.Latitude.Degrees,
                station.Longitude.Degrees,
                .. station.Azimuths.Select(azimuth => azimuth.Degrees),
            ];
        Assert.Equal(Values(await StationAsync()), Values(await StationAsync("Reversed")));
    }

    [Fact]
    public async Task The_same_book_again_changes_nothing_however_it_is_spelt_and_laid_out()
    {
        var first = await ImportAsync(Latitude);
        var before = await RecordsAsync();

        var again = await ImportAsync(
            "# Typed again.\n" + Latitude.Replace("117 39 43.8", "117°39'43.80\"").Replace("\n", "\r\n"));

        Assert.Equal((ImportOutcome.Unchanged, first.Id), (again.Outcome, again.Id));
        Assert.Equal(before, await RecordsAsync());
    }

    [Fact]
    public async Task A_book_that_cannot_be_read_or_reduced_leaves_nothing_and_stops_no_other()
    {
        var unreadable = Latitude.Replace("117 39 53.8", "117 69 53.8");
        var unreducible = Latitude.Replace("2,Sun,upper,R,14:10", "2,Snu,upper,R,14:10");
        Assert.Matches("^book-1.csv:27: .*69 minutes", await RefusalOfAsync(unreadable));
        Assert.Matches("^book-1.csv:32: .*Snu", await RefusalOfAsync(unreducible));
        Assert.Empty(await StationListing.ListAsync(Db));

        var report = await TryImportAsync(new(), unreadable, Sample("longitude"), unreducible);
        Assert.Equal(["book-1.csv", "book-3.csv"], report.Refused.Select(book => book.File));
        Assert.Equal("book-2.csv", Assert.Single(report.Sessions).File);
    }

    [Theory]
    [InlineData("117 39 53.8", "117 39 58.8", "line 27: vertical 117 39 53.8 → 117 39 58.8")]
    [InlineData("13:56:12.5", "13:56:22.5", "line 26: clock 13:56:12.5 → 13:56:22.5")]
    [InlineData("-14.0s", "-12.0s", "clock correction -14.0s → -12.0s")]
    [InlineData("date,1984-06-08", "date,1984-06-09", "date 1984-06-08 → 1984-06-09")]
    public async Task A_changed_copy_is_refused_with_its_differences_even_if_its_first_instant_moved(
        string was, string now, string difference)
    {
        await ImportAsync(Latitude);

        Assert.Contains($"\n  {difference}\nGive a reason", await RefusalOfAsync(Latitude.Replace(was, now)));
    }

    [Fact]
    public async Task A_changed_copy_with_a_reason_keeps_line_numbers_and_what_was_done_by_hand()
    {
        const string Missed = "2,Sun,upper,L,14:01:04.5,117 55 44.9\n";
        var id = (await ImportAsync(Latitude.Replace(Missed, ""))).Id;
        await SendAsync(new AmendCell(id, 26, "vertical", "117 39 44.8", "By hand"));
        await SendAsync(new RejectSight(id, 30, "Cloud"));
        var second = "# Three\n# more\n# lines.\n" + Latitude.Replace("62 17 26.0", "62 17 27.0");
        var third = second.Replace("117 55 44.9", "117 55 45.9").Replace("2,Sun,lower,L,13:57:37.0,117 39 53.8\n", "");

        Assert.Equal(
            ["line 33 inserted after line 28", "line 31"],
            (await ImportAsync(second, new("Proof-read"))).Notes.Select(note => note.Split(':')[0]));
        Assert.Equal(
            ["line 27 struck out", "line 33: vertical 117 55 44.9 → 117 55 45.9"],
            (await ImportAsync(third, new("Again"))).Notes);

        var sights = (await SessionAsync(id)).Rows.Where(row => row.Table == "sights").ToList();
        Assert.Equal([26, 28, 33, 29, 30, 31, 32], sights.Select(row => row.Line));
        Assert.Equal(("117 39 44.8", Verdict.Rejected), (sights[0].Cells["vertical"], sights[4].Verdict));
        Assert.Equal(ImportOutcome.Unchanged, (await ImportAsync(second, new("An older copy"))).Outcome);
    }

    [Fact]
    public async Task A_copy_that_contradicts_an_amendment_made_by_hand_is_refused()
    {
        var id = (await ImportAsync(Latitude)).Id;
        await SendAsync(new AmendCell(id, 26, "vertical", "117 39 44.8", "By hand"));

        Assert.Contains(
            "line 26: vertical was amended to 117 39 44.8, and the copy has 117 39 45.8",
            await RefusalOfAsync(Latitude.Replace("117 39 43.8", "117 39 45.8"), new("Proof-read")));
        Assert.Equal(
            ImportOutcome.Unchanged, (await ImportAsync(Latitude.Replace("117 39 43.8", "117 39 44.8"))).Outcome);
    }

    [Fact]
    public async Task The_session_key_and_the_user_overrule_what_a_book_looks_like()
    {
        var keyed = (await ImportAsync("session,N1\n" + Latitude)).Id;
        var renamed = "session,N1\n" + Latitude.Replace(Pillar, "Pillar 11");

        var moved = await ImportAsync(renamed, new("Wrong pillar"));
        Assert.Equal((keyed, "Pillar 11"), (moved.Id, moved.Station));
        Assert.Equal(ImportOutcome.Recorded, (await ImportAsync(renamed.Replace("N1", "N2"))).Outcome);
        Assert.Equal(ImportOutcome.Recorded, (await ImportAsync(renamed, new(AsNew: true))).Outcome);
        var replaced = await ImportAsync(Sample("longitude"), new("Wrong book", Replaces: keyed));
        Assert.Equal((keyed, "longitude"), (replaced.Id, (await SessionAsync(keyed)).Result.Method));
    }

    [Fact]
    public async Task A_book_over_ten_minutes_from_its_namesake_waits_until_the_user_says_which_is_meant()
    {
        await ImportAsync(Latitude);
        var far = Sample("longitude").Replace("57 29 30 N", "57 41 30 N");

        Assert.Matches("12′.* from the station 'Pillar 10'", await RefusalOfAsync(far));
        Assert.Equal("North pillar", (await ImportAsync(far, new(Station: "North pillar"))).Station);
        Assert.Equal(Pillar,
            (await ImportAsync(
                Sample("azimuth-altitude").Replace("57 29 30 N", "57 41 30 N"), new(Station: "pillar  10"))).Station);
    }

    [Fact]
    public async Task Sessions_without_a_station_stand_alone()
    {
        var latitude = await ImportAsync(Latitude.Replace($"station,{Pillar}\n", ""));
        var longitude = await ImportAsync(Sample("longitude").Replace($"station,{Pillar}\n", ""));

        Assert.Empty(await StationListing.ListAsync(Db));
        Assert.Equal("header", (await SessionAsync(longitude.Id)).Result.Assumed.Source);
        Assert.Null(Assert.Single(await HistoryAsync(Session.ShortId(latitude.Id))).Longitude);
    }
}
