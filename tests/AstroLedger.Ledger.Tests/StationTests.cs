using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Equipment;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests;

public sealed class StationTests : LedgerTest
{
    [Fact]
    public async Task A_renamed_station_is_still_found_by_books_with_its_old_name()
    {
        await TryImportAsync(new(), Latitude, Latitude.Replace(Pillar, "Other"));
        const string Name = "Пункт 10'; drop table ledger.blobs; -- ?";

        await SendAsync(new RenameStation(Pillar, Name, "As in the catalogue"));

        Assert.Equal(Name, (await ImportAsync(Sample("longitude"))).Station);
        Assert.Equal(2, (await StationAsync(Name.ToLowerInvariant())).Sessions.Count);
        Assert.Contains("already a station 'Other'", await RefusalOfAsync(new RenameStation(Name, "OTHER", "A clash")));
        Assert.Contains("Did you mean 'Other'?", await RefusalOfAsync(new RenameStation("Othr", "X", "A slip")));
    }

    [Fact]
    public async Task The_manuals_query_reads_a_results_residuals_in_SQL()
    {
        var session = await SessionAsync((await ImportAsync(Latitude)).Id);
        var manual = await File.ReadAllTextAsync(Repository.Manual("ledger.md"), Cancel);
        var query = manual.Split("```sql")[1].Split("```")[0];

        var residuals = await SqlAsync($"select array_agg(residual order by line) from ({query}) sights");

        Assert.Equal(session.Result.Sights.Select(sight => sight.ResidualArcsec.Value), (double[])residuals);
    }

    [Fact]
    public async Task Merged_stations_give_what_one_station_would_have()
    {
        string[] books = [Latitude, Sample("longitude")];
        await TryImportAsync(
            new(),
            [.. books.Select(book => book.Replace(Pillar, "Whole")), books[0], books[1].Replace(Pillar, "Pilar 10")]);

        await SendAsync(new MergeStations("Pilar 10", Pillar, "Misspelt"));

        Assert.Equal((await StationAsync("Whole")).Longitude.Degrees, (await StationAsync()).Longitude.Degrees);
        Assert.Equal(Pillar, (await StationAsync("Pilar 10")).Name);
        Assert.Equal([Pillar, "Whole"], (await StationListing.ListAsync(Db)).Select(station => station.Name));
        Assert.Contains("counted twice", await RefusalOfAsync(new MergeStations("Whole", Pillar, "The same books")));
    }

    [Fact]
    public async Task Two_names_of_one_mark_become_one_azimuth_and_the_books_stay_as_written()
    {
        var id = (await ImportAsync(Campaign("azimuth-polaris-night-1").Replace("Beacon", "Gorushka"))).Id;
        await ImportAsync(Campaign("azimuth-polaris-night-2").Replace("Beacon", "Hill"));

        await SendAsync(new RenameMark(Laplace, "gorushka", "Hill", "One mark"));
        await SendAsync(new RenameMark(Laplace, "Hill", "Beacon", "Its name on the map"));

        var azimuth = Assert.Single((await StationAsync(Laplace)).Azimuths);
        Assert.Equal(("Beacon", 2), (azimuth.Mark, azimuth.Sessions.Count));
        Assert.Contains((await SessionAsync(id)).Header, line => line.Value == "Gorushka");
        Assert.Contains("a body in the sky", await RefusalOfAsync(new RenameMark(Laplace, "Beacon", "Sun", "A slip")));
        var rename = Assert.Single((await HistoryAsync(Laplace))[^1].Moves);
        Assert.Equal("mark Hill is now called Beacon", rename.Describe(arcsec => $"{arcsec}"));

        await SendAsync(new RestoreMark(Laplace, "Gorushka", "Two marks after all"));
        Assert.Equal(["Gorushka", "Beacon"], (await StationAsync(Laplace)).Azimuths.Select(value => value.Mark));

        await SendAsync(new WithdrawSession(id, "The tripod was disturbed"));
        var removal = Assert.Single((await HistoryAsync(Laplace))[^1].Moves);
        Assert.Equal("azimuth of Gorushka is removed", removal.Describe(arcsec => $"{arcsec}"));
    }

    [Fact]
    public async Task A_fixed_position_serves_until_it_is_released()
    {
        var id = (await TryImportAsync(new(), Sample("azimuth-hour-angle"), Latitude)).Sessions[0].Id;
        var free = (await StationAsync()).Azimuths[0].Degrees;

        await SendAsync(new FixPosition(Pillar, "57 30 N", "29 36 E", null, "From the catalogue"));
        Assert.Equal(57.5, (await SessionAsync(id)).Result.Assumed.LatitudeDegrees, 1e-9);

        await SendAsync(new ReleasePosition(Pillar, "Another pillar's"));
        Assert.Equal(free, (await StationAsync()).Azimuths[0].Degrees);
    }

    [Fact]
    public async Task Constants_are_tried_without_a_trace_and_adopting_the_old_ones_restores_the_values()
    {
        await TryImportAsync(new(), Sample("longitude"), Latitude.Replace($"station,{Pillar}\n", ""));
        var (first, records) = (await StationAsync(), await RecordsAsync());

        var tried = await StationView.LoadAsync(Db, Pillar, "as-recorded");
        await SendAsync(new AdoptConstants("default", "It is already"));
        Assert.Equal(records, await RecordsAsync());

        await SendAsync(new AdoptConstants("as-recorded", "To repeat the book"));
        await SendAsync(new AdoptConstants("default", "Back"));
        Assert.NotEqual(first.Longitude.Degrees, tried.Longitude.Degrees);
        Assert.Equal(
            new[] { first, tried, first }.Select(station => (station.Constants, station.Longitude.Degrees)),
            (await HistoryAsync()).Select(entry => (entry.Constants, entry.Longitude.Degrees)));
        Assert.Equal(6L, await SqlAsync("select count(*) from ledger.mt_doc_reduction"));
    }

    [Fact]
    public async Task An_instrument_shows_its_errors_session_by_session()
    {
        await TryImportAsync(new(), Samples());

        var instrument = await InstrumentView.LoadAsync(Db, "ot-02 10650");

        // The last book has only one face, and gives both errors in its header.
        Assert.Equal(("OT-02 10650", 5), (instrument.Name, instrument.Sessions.Count));
        Assert.Equal(6.4, instrument.Sessions[^1].CollimationArcsec.Value, 1e-6);
        Assert.Equal(0.4, instrument.Sessions[^1].ZenithPlaceArcsec.Value, 1e-6);
        Assert.Equal([new("OT-02 10650", 5)], await InstrumentView.ListAsync(Db));
        Assert.Equal([new("14552", 3), new("14554", 2)], await ChronometerView.ListAsync(Db));

        await SendAsync(new WithdrawSession((await SessionListing.ListAsync(Db))[^1].Id, "The tripod was disturbed"));
        Assert.Equal(4, (await ChronometerView.ListAsync(Db)).Sum(chronometer => chronometer.SessionCount));
    }
}
