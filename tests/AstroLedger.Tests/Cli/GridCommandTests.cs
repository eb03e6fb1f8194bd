using System.Net;
using System.Net.Sockets;
using AstroLedger.Testing;
using AstroLedger.Tests.Faults;

namespace AstroLedger.Tests.Cli;

/// <summary>A machine with another PROJ, or with none, is a process with another environment.</summary>
public sealed class GridCommandTests : IDisposable
{
    private const string Shifts = "BETA2007.gsb";

    /// <summary>Its geodetic azimuth is 70°, since its two positions are the same.</summary>
    private const string Book = """
        method,published
        station,Quay
        date,2021-06-01
        published latitude,53 33 00.0 N
        published longitude,10 00 00.0 E
        published sigma,0.3"
        geodetic latitude,53 33 00.0 N
        geodetic longitude,10 00 00.0 E
        datum,ETRS89
        grid,harbour.wkt
        mark,Mast
        mark distance,4000 m
        published azimuth,70 00 00.0
        """;

    private static readonly (string, string) NoProj = ("ASTROLEDGER_PROJ", "/nowhere/libproj.so");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_dossier_verifies_without_the_database_or_the_WKT_file_but_not_with_another_file_of_shifts()
    {
        var ledger = await TestDatabases.NewAsync();
        var book = Write("quay.csv", Book);
        var wkt = File.ReadAllText(Repository.Case("grids/harbour.wkt"));
        Assert.Contains("did not come with it", (await Run.OnLedgerAsync(ledger, "import", book)).Error);

        Write("harbour.wkt", wkt);
        Assert.Equal(0, (await Run.OnLedgerAsync(ledger, "import", book)).Status);
        var station = await Run.OnLedgerAsync(ledger, "station", "Quay", "--json");
        Assert.Equal(69.79888834, station.Number("azimuths.0.gridDegrees"), 1e-7);

        // A changed file is a changed book. A central meridian through the station leaves no convergence.
        Write("harbour.wkt", wkt.Replace("9.75", "10"));
        Assert.Equal(0, (await Run.OnLedgerAsync(ledger, "import", book, "--reason", "Redefined")).Status);
        station = await Run.OnLedgerAsync(ledger, "station", "Quay", "--json");
        Assert.Equal(0, station.Number("azimuths.0.convergenceDegrees"), 1e-7);
        File.Delete(PathTo("harbour.wkt"));

        string[] amend = ["amend", station.Text("sessions.0.id"), "--key", "grid", "--reason", "Wanted", "--value"];
        (await Run.OnLedgerAsync(ledger, [.. amend, "Lambert-93"])).AssertRefused("Did you mean");
        Assert.Equal(0, (await Run.OnLedgerAsync(ledger, [.. amend, "DHDN / 3-degree Gauss-Kruger zone 3"])).Status);
        Assert.Contains("ETRS89 (8), good to 0.9 m", (await Run.OnLedgerAsync(ledger, "station", "Quay")).Output);
        Assert.Contains($"{Shifts} has the SHA-256", (await Run.OnLedgerAsync(ledger, "sheet", "Quay")).Output);

        var dossier = PathTo("quay.zip");
        Assert.Equal(0, (await Run.OnLedgerAsync(ledger, "export", dossier, "--station", "Quay")).Status);
        var shifts = File.ReadAllBytes(Path.Combine("/usr/share/proj", Shifts));
        File.WriteAllBytes(PathTo(Shifts), shifts);
        (string, string)[] elsewhere = [("PROJ_DATA", folder.Path), ("PROJ_LIB", folder.Path)];
        Assert.Equal((0, ""), await RunAsync(["verify", dossier], elsewhere));

        shifts[^20] ^= 1;
        File.WriteAllBytes(PathTo(Shifts), shifts);
        AssertFails($"needs the grid file {Shifts} with the SHA-256", await RunAsync(["verify", dossier], elsewhere));

        // Each of the three results needs PROJ. The rest is still checked, so a wrong signer is found.
        var unproved = await RunAsync(["verify", dossier], NoProj);
        AssertFails("Not proved: no flaw was found, but 3 checks could not be made", unproved);
        AssertFails("apt-get install proj-bin", unproved);
        AssertFails("Not sound: 1 flaw", await RunAsync(["verify", dossier, "--key", new string('0', 64)], NoProj));
    }

    [Fact]
    public async Task Without_PROJ_a_built_in_zone_works_and_another_grid_says_what_to_install()
    {
        var builtIn = Write("utm.csv", Book.Replace("harbour.wkt", "UTM 32N"));
        var national = Repository.Case("grids/epsg-2056.csv");
        var ledger = await TestDatabases.NewAsync();

        var import = await RunAsync(["import", national, builtIn, "--database", ledger], NoProj);

        Assert.Equal(2, import.Status);
        Assert.Contains("epsg-2056.csv: This grid or datum needs the PROJ library", import.Error);
        Assert.Contains("grid bearing, UTM 32N", (await Run.OnLedgerAsync(ledger, "station", "Quay")).Output);
        AssertFails("apt-get install proj-bin", await RunAsync(["reduce", national], NoProj));
    }

    /// <summary>With the network, PROJ would fetch OSTN15 for this book.</summary>
    [Fact]
    public async Task PROJ_stays_off_the_network_whatever_the_environment_says()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var book = Write("gb.csv", File.ReadAllText(Repository.Case("grids/epsg-27700.csv")) + "datum,ETRS89\n");

        var run = await RunAsync(
            ["reduce", book], ("PROJ_NETWORK", "ON"), ("PROJ_NETWORK_ENDPOINT", $"http://{server.LocalEndpoint}"));

        Assert.Equal((0, ""), run);
        Assert.False(server.Pending());
    }

    private static async Task<(int Status, string Error)> RunAsync(string[] args, params (string, string)[] environment)
    {
        await using var program = new Node(args, environment);
        return await program.EndAsync();
    }

    private static void AssertFails(string cause, (int Status, string Error) run)
    {
        Assert.Equal(1, run.Status);
        Assert.Contains(cause, run.Error);
        Assert.DoesNotContain("   at ", run.Error);
    }

    private string PathTo(string name) => Path.Combine(folder.Path, name);

    private string Write(string name, string text)
    {
        File.WriteAllText(PathTo(name), text);
        return PathTo(name);
    }
}
