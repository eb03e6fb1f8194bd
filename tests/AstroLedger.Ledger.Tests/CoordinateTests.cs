using System.Text;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Tests.Audit;
using AstroLedger.Reduction.Explaining;
using AstroLedger.Reduction.Results;
using AstroLedger.Testing;
using Microsoft.Extensions.Logging.Abstractions;

namespace AstroLedger.Ledger.Tests;

/// <remarks>
/// By PROJ's <c>geod</c> on GRS 80, the line from West to East is 9497.0076 m long, with the azimuths 54.144984932°
/// and 234.217311800°. With East 0.0001° further east, the first is 54.172120154°.
/// </remarks>
public sealed class CoordinateTests : ProgrammeTest
{
    private const string Reason = "GNSS";

    private const string Table = """
        station,geodetic latitude,geodetic longitude,datum,sigma,mark,mark station
        West,46.3,7.9,ETRS89,0.03,,
        East,46.35,8.0,EPSG:4258,0.04,,
        West,,,,,Tower,East
        East,,,,,Cairn,West
        """;

    /// <summary>Its zenith is 3″ north and 6″ of longitude east, so its azimuth is 6″ sin φ = 4.338″ greater.</summary>
    private static readonly string West = Published("West", "46 18 03", "7 54 06", "Tower", 54.144984932, 4.338);

    /// <summary>It has no deflection, and its azimuth is 5″ too great.</summary>
    private static readonly string East = Published("East", "46 21 00", "8 00 00", "Cairn", 234.217311800, 5);

    [Fact]
    public async Task A_mark_that_is_a_station_follows_it_through_solutions_and_mergers_and_all_is_proved()
    {
        await TryImportAsync(new(), West, East);
        Assert.Equal(4, (await LoadAsync(Table)).Set);
        Assert.Equal(4, (await LoadAsync(Table)).Unchanged);

        var west = await StationAsync("West");
        var line = west.Azimuths[0].FromCoordinates;
        Assert.Equal(("ETRS89", "East"), (west.Deflection.Datum, line.Station));
        Assert.Equal(3, west.Deflection.XiArcsec.Value, 0.001);
        Assert.Equal(4.145, west.Deflection.EtaArcsec.Value, 0.001);
        Assert.Equal(5.117, west.Deflection.TotalArcsec.Value, 0.001);
        Assert.Equal(9497.0076, line.DistanceMetres, 0.001);
        Assert.Equal(0, line.DifferenceArcsec.Value, 0.002);
        Assert.Equal(0.05 / 9497 * 206_265, line.SigmaArcsec.Value, 0.001);
        Assert.Equal(-5, Assert.Single(west.Reciprocals).MisclosureArcsec, 0.002);
        Assert.Contains(west.Findings, finding => finding.Code == "reciprocal-disagrees");

        await SendAsync(At("East", "46.35", "8.0001"));

        var moved = (await HistoryAsync("West"))[^1];
        var explained = await ExplanationView.LoadAsync(Db, "West", $"{moved.Number - 1}", $"{moved.Number}");
        Assert.StartsWith("station East: geodetic coordinates set", moved.Cause);
        Assert.Equal(97.687, Assert.Single(moved.Moves, move => move.Kind == MoveKind.LineMoved).Arcsec.Value, 0.001);
        Assert.Contains("the azimuth of Tower from coordinates by +", string.Join(' ', explained.Notes));
        Assert.Contains((await StationAsync("West")).Findings, finding => finding.Code == "coordinates-disagree");

        // What does not move the mark gives its observer no new result.
        await SendAsync(new IdentifyStation("East", "E-1", Reason));
        Assert.Equal(moved.Number, (await StationAsync("West")).Number);

        await LoadAsync("station,lat,lon,datum\nPillar,46.35,8.0002,ETRS89", UnknownStations.Add);
        await SendAsync(new RenameMark("West", "Tower", "Spire", Reason));
        await SendAsync(new MergeStations("East", "Pillar", Reason));
        await SendAsync(At("Pillar", "46.35", "8.0"));
        line = (await StationAsync("West")).Azimuths[0].FromCoordinates;
        Assert.Equal("Pillar", line.Station);
        Assert.Equal(54.144984932, line.Degrees, 1e-8);
        Assert.Empty((await VerifyDossierAsync("West")).Flaws);

        await SendAsync(new SeparateStation("East", Reason));
        Assert.Equal(54.172120154, (await StationAsync("West")).Azimuths[0].FromCoordinates.Degrees, 1e-8);
        Assert.Null((await StationAsync("Pillar")).LocatedMarks);

        // By cs2cs, this is 46.35°, 8.0° on ETRS89. The transformation is good to 2 m.
        await SendAsync(At("East", "46.350918335", "8.001096010") with { Datum = "ED50" });
        west = await StationAsync("West");
        line = west.Azimuths[0].FromCoordinates;
        Assert.Equal(54.144984932 * 3600, line.Degrees * 3600, 0.05);
        Assert.Equal(2.0006 / 9497 * 206_265, line.SigmaArcsec.Value, 0.01);
        Assert.Contains(west.Findings, note => note.Message.Contains("ED50 to ETRS89 (10)", StringComparison.Ordinal));
        Assert.Empty(west.Reciprocals ?? []);

        await SendAsync(At("East", "46.35", "8.0") with { Datum = "Quarry 1911" });
        var onTwoDatums = await StationAsync("West");
        Assert.Null(onTwoDatums.Azimuths[0].FromCoordinates);
        Assert.Contains("on Quarry", Assert.Single(onTwoDatums.Findings, note => note.Code == "no-mark-line").Message);
        Assert.Empty((await Verifier.VerifyLedgerAsync(Store, new(), Cancel)).Flaws);

        // A result that has missed a move of the other station does not pass for current.
        await SqlAsync($"""
            set session_replication_role = replica;
            delete from ledger.mt_doc_reduction where subject = '{west.Id}' and number = {onTwoDatums.Number}
            """);
        var flaws = (await Verifier.VerifyLedgerAsync(Store, new(), Cancel)).Flaws;
        Assert.Contains(flaws, flaw => flaw.Problem.Contains("stations that its marks are", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_new_solution_replaces_a_books_coordinates_and_makes_an_approval_stale()
    {
        await CreateAsync();
        const string InHeader = "geodetic latitude,49 14 20 N\ngeodetic longitude,98 11 00 E\n";
        await ObserveAsync(Night1.Replace("height,", InHeader + "height,"));
        await ObserveAsync(Night2);
        await ApproveAsync();

        await ReviewAsync(At(Laplace, "49 14 20.02 N", "98 11 00.01 E"), by: "Surveyor C");
        var station = await StationAsync(Laplace);
        Assert.Equal(ProgrammeState.Approved, await StateAsync());
        Assert.Equal(Severity.Note, Assert.Single(station.Findings, note => note.Code == "geodetic-replaced").Severity);

        var fromOldTab = At(Laplace, "49 14 20 N", "98 11 02 E") with { ExpectedVersion = station.Version - 1 };
        Assert.Contains("changed meanwhile", await RefusalOfAsync(fromOldTab));
        await ReviewAsync(fromOldTab with { ExpectedVersion = station.Version }, by: "Surveyor C");

        // 2″ sin 49°14′20″ = 1.515″.
        var programme = await ShowAsync();
        Assert.Equal(ProgrammeState.Stale, programme.State);
        Assert.Contains("geodetic azimuth of Beacon by +1.515″", programme.Because);
        Assert.Contains("by Surveyor C", programme.Because);
        await Assert.ThrowsAsync<ForbiddenException>(() => ApproveAsync("Surveyor C"));
        var findings = (await StationAsync(Laplace)).Findings;
        Assert.Equal(Severity.Warning, Assert.Single(findings, note => note.Code == "geodetic-replaced").Severity);

        await ApproveAsync();
        Assert.Empty((await Verifier.VerifyLedgerAsync(Store, new(), Cancel)).Flaws);

        await SendAsync(new RemoveCoordinates(Laplace, Reason));
        station = await StationAsync(Laplace);
        Assert.False(station.HasOwnCoordinates);
        Assert.Equal(98 + 11 / 60.0, station.Geodetic.LongitudeDegrees, 1e-9);
        Assert.Equal(ProgrammeState.Stale, await StateAsync());
    }

    /// <summary>By geod, the mark is 2 km away. The centre is 1 m to the left of the line, which is 103.13″.</summary>
    [Fact]
    public async Task Centring_takes_the_distance_from_coordinates_where_none_is_booked()
    {
        var centred = File.ReadAllText(Repository.Case("simulated/azimuth-polaris-1.csv"));
        var eccentric = centred.Replace("height,", "station offset,1 m\nstation offset angle,90\nheight,");
        await LoadAsync(
            """
            station,mark,geodetic latitude,geodetic longitude,datum
            Station 1,,22.975,-24.932,WGS 84
            Station 1,Beacon,22.96749789,-24.94974134,WGS 84
            """,
            UnknownStations.Add);

        await TryImportAsync(new(), eccentric);

        var azimuth = Assert.Single((await StationAsync("Station 1")).Azimuths);
        Assert.Equal(245.45864516 * 3600 + 103.13, azimuth.Degrees * 3600, 0.03);

        // At 4 km the correction is half as large.
        await SendAsync(At("Station 1", "22.95999378", "-24.96748073") with { Mark = "Beacon", Datum = "WGS 84" });
        var explained = await ExplanationView.LoadAsync(Db, "Station 1", "1", "2");
        var part = Assert.Single(Assert.Single(explained.Changes).Parts);
        Assert.Equal(-51.57, part.Arcsec, 0.02);
        Assert.Contains("distance for centring", part.Detail);
        Assert.Empty((await Verifier.VerifyLedgerAsync(Store, new(), Cancel)).Flaws);
    }

    private static SetCoordinates At(string station, string latitude, string longitude) =>
        new(station, Reason) { Latitude = latitude, Longitude = longitude, Datum = "ETRS89", Sigma = "4 cm" };

    private static string Published(
        string station, string latitude, string longitude, string mark, double geodetic, double excessArcsec) => $"""
        method,published
        station,{station}
        date,2019-08-01
        published latitude,{latitude} N
        published longitude,{longitude} E
        published sigma,0.1"
        mark,{mark}
        published azimuth,{geodetic + excessArcsec / 3600:0.000000000}
        """;

    private Task<CoordinatesLoaded> LoadAsync(string table, UnknownStations unknown = UnknownStations.Refuse) =>
        new LoadCoordinates(new("gnss.csv", Encoding.UTF8.GetBytes(table)), Reason) { Unknown = unknown }
            .SendAsync(Dispatcher, new Request(Author), Cancel);

    private async Task<Verification> VerifyDossierAsync(string station)
    {
        var key = (await TestContext.Current.GetFixture<SignedLedger>()).Key();
        using var signer = new CheckpointSigner(Store, Clock, NullLogger<CheckpointSigner>.Instance, key);
        using var written = new MemoryStream();
        await Dossier.WriteAsync(signer, station, written, Cancel);
        using var file = new ExportFile(new MemoryStream(written.ToArray()), "dossier.zip");
        return await Verifier.VerifyFileAsync(file, new(), Cancel);
    }
}
