using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Ledger.Tests;

public sealed class AmendmentTests : LedgerTest
{
    [Fact]
    public async Task An_amended_reading_moves_the_latitude_and_what_depends_on_it_and_the_history_says_why()
    {
        var id = (await TryImportAsync(new(), Samples())).Sessions.Single(book => book.File == "book-4.csv").Id;

        await SendAsync(new AmendCell(id, 26, "Vertical", "117 39 45.8", "Misread"));

        // 2″ on a half-angle circle is 4″ of altitude, in one sight of eight.
        var history = await HistoryAsync();
        var (before, after) = (history[^2], history[^1]);
        Assert.Equal(-0.5, Arcsec(after.Latitude, before.Latitude), 0.01);
        Assert.InRange(Math.Abs(Arcsec(after.Longitude, before.Longitude)), 0.05, 0.5);
        var cause = Assert.Single(after.Causes);
        Assert.EndsWith("line 26: vertical 117 39 43.8 → 117 39 45.8", cause.What);
        Assert.Equal(("Misread", Author, Now), (cause.Reason, cause.Author, cause.At));
    }

    [Fact]
    public async Task A_rejection_holds_under_any_constants_until_the_sight_is_reinstated()
    {
        var id = (await ImportAsync(Latitude)).Id;
        await SendAsync(new AdoptConstants("as-recorded", "To repeat the book"));
        var whole = (await StationAsync()).Latitude.Degrees;
        await SendAsync(new AdoptConstants("default", "Back"));

        await SendAsync(new RejectSight(id, 27, "Cloud"));
        await SendAsync(new AdoptConstants("as-recorded", "Again"));
        Assert.Equal("rejected", (await SessionAsync(id)).Result.Sights.Single(sight => sight.Line == 27).LeftOut);

        await SendAsync(new ReinstateSight(id, 27, "It was clear"));
        Assert.Equal(whole, (await StationAsync()).Latitude.Degrees);
    }

    [Fact]
    public async Task A_mending_that_is_unreadable_pointless_or_unexplained_is_refused()
    {
        var id = (await ImportAsync(Latitude)).Id;

        Assert.Contains("69 minutes", await RefusalOfAsync(new AmendCell(id, 26, "vertical", "117 69 00", "Misread")));
        Assert.Contains(
            "could then not be reduced", await RefusalOfAsync(new AmendCell(id, 26, "target", "Snu", "Misread")));
        Assert.Contains("has no date", await RefusalOfAsync(new AmendHeader(id, "date", "", "Unknown")));
        Assert.Contains(
            "Did you mean 'vertical'?", await RefusalOfAsync(new AmendCell(id, 26, "verticl", "117 39 00", "Misread")));
        Assert.Contains("reason is empty", await RefusalOfAsync(new RejectSight(id, 26, " ")));
        Assert.Contains("control character", await RefusalOfAsync(new RejectSight(id, 26, "a\0b")));
        Assert.Contains("no row on line 99", await RefusalOfAsync(new RejectSight(id, 99, "Cloud")));
        Assert.Contains("not a sight", await RefusalOfAsync(new RejectSight(id, 21, "Cloud")));
        Assert.Contains(
            "is closed",
            await RefusalOfAsync(new BookReading(id, "sights", new Dictionary<string, string> { ["target"] = "Sun" })));
        Assert.Contains(
            "Look at it again", await RefusalOfAsync(new RejectSight(id, 26, "Cloud") { ExpectedVersion = 3 }));
    }

    [Fact]
    public async Task A_new_line_gets_a_number_that_no_line_has_had()
    {
        var id = (await ImportAsync(Latitude)).Id;
        var last = (await SessionAsync(id)).Rows[^1];

        await SendAsync(new StrikeRow(id, 33, "Typed twice"));
        await SendAsync(new AmendHeader(id, "observer", Author, "From the cover"));
        await SendAsync(new InsertRow(id, "sights", 32, last.Cells, "It was not"));

        var session = await SessionAsync(id);
        Assert.Equal(new HeaderView(34, "observer", Author), session.Header[^1]);
        Assert.Equal([32, 35], session.Rows.TakeLast(2).Select(row => row.Line));
    }

    [Fact]
    public async Task A_withdrawn_session_counts_for_nothing_and_stays_on_record()
    {
        var id = (await TryImportAsync(new(), Latitude, Sample("longitude"))).Sessions[0].Id;

        await SendAsync(new WithdrawSession(id, "Tripod disturbed"));

        var station = await StationAsync();
        Assert.Equal((null, "longitude"), (station.Latitude, Assert.Single(station.Sessions).Method));
        Assert.Equal("Tripod disturbed", Assert.Single((await HistoryAsync())[^1].Causes).Reason);
        Assert.Equal(10, (await SessionAsync(id)).Rows.Count);
        Assert.Equal(ImportOutcome.Unchanged, (await ImportAsync(Latitude)).Outcome);
        Assert.Contains("withdrawn", await RefusalOfAsync(new RejectSight(id, 26, "Cloud")));
    }

    [Fact]
    public async Task Amending_the_station_key_moves_the_session_and_both_stations_follow()
    {
        var id = (await ImportAsync(Latitude)).Id;

        await SendAsync(new AmendHeader(id, "station", "Pillar 11", "The next pillar"));

        Assert.Null((await StationAsync()).Latitude);
        Assert.EndsWith("moved to Pillar 11 (The next pillar)", Assert.Single(await HistoryAsync("Pillar 11")).Cause);

        // A station that is left empty has nothing more to publish.
        await SendAsync(new AdoptConstants("iau1976", "To compare"));
        Assert.Equal((2, 2), ((await HistoryAsync()).Count, (await HistoryAsync("Pillar 11")).Count));
    }
}
