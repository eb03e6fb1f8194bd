using System.IO.Compression;
using System.Text;
using AstroLedger.Testing;
using ClosedXML.Excel;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Cli;

public sealed class ArchiveCommandTests : IDisposable
{
    private static readonly string Latitude = File.ReadAllText(Run.Sample("latitude.csv"));
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task An_archive_is_tried_then_recorded_and_a_rerun_takes_up_only_what_is_new()
    {
        var ledger = await NewAsync();
        (string, string)[] files =
        [
            ("1984/latitude.csv", Latitude),
            ("1984/retyped.csv", Latitude.Replace("\n", "\r\n")),
            ("1984/scan.jpg", "…"),
            ("1984/torn.csv", Latitude.Replace("117 39 53.8", "117 69 53.8")), ("__MACOSX/1984/._latitude.csv", "…"),
        ];
        var first = Zip("first.zip", files);

        var trial = await Run.OnLedgerAsync(ledger, "import", first, "--dry-run");
        Assert.Equal(
            1L,
            await SqlAsync(
                ledger, "select (select count(*) from ledger.mt_events) + (select count(*) from ledger.blobs)"));
        var real = await Run.OnLedgerAsync(ledger, "import", first, "--report", PathTo("report.csv"));
        var rerun = await Run.OnLedgerAsync(
            ledger,
            "import",
            Zip("all.zip", [.. files[..3], ("more.csv", File.ReadAllText(Run.Sample("longitude.csv")))]));

        const string Counts = "1 new, 1 already recorded, 1 refused, 1 passed over.";
        Assert.Equal((2, 2, 0), (trial.Status, real.Status, rerun.Status));
        Assert.Contains($"{Counts} This was a dry run", trial.Output);
        Assert.Contains("retyped.csv: would not be recorded a second time\n", trial.Output);
        Assert.EndsWith($"{Counts}\n", real.Output);
        Assert.StartsWith($"{first}/1984/torn.csv:27: ", real.Error);
        Assert.Equal(
            ["outcome", "recorded", "unchanged", "refused", "passed over"], File.ReadLines(PathTo("report.csv")).Select(
                line => line.Split(',')[1]));
        Assert.EndsWith("1 new, 2 already recorded, 1 passed over.\n", rerun.Output);
    }

    [Fact]
    public async Task A_sheet_at_fault_keeps_no_other_of_its_workbook_from_being_reduced_recorded_or_amended()
    {
        var ledger = await NewAsync();
        var last = Latitude.Replace("Pillar 10", "Quay");
        var torn = Latitude.Replace("117 39 53.8", "117 69 53.8");
        string Season(string name, string third)
        {
            using var workbook = new XLWorkbook();
            foreach (var (tab, book) in new[] { ("A", Latitude), ("B", torn), ("C", third) })
            {
                workbook.AddWorksheet(tab).Cell(1, 1).InsertData(book.Split('\n').Select(line => line.Split(',')));
            }

            workbook.SaveAs(PathTo(name));
            return PathTo(name);
        }

        var first = await Run.OnLedgerAsync(ledger, "import", Season("season.xlsx", last));
        var second = await Run.OnLedgerAsync(
            ledger, "import", Season("mended.xlsx", last.Replace("39 53.8", "39 54.8")), "--reason", "Proof-read");

        Assert.EndsWith("2 new, 1 refused.\n", first.Output);
        Assert.StartsWith($"{PathTo("season.xlsx")}[B]:27: ", first.Error);
        Assert.EndsWith("1 amended, 1 already recorded, 1 refused.\n", second.Output);
        Assert.Equal(
            "Quay",
            (await Run.CommandAsync("reduce", PathTo("season.xlsx"), "--sheet", "C", "--json")).Text("station"));
    }

    [Fact]
    public async Task A_digit_that_changed_inside_an_archive_is_not_recorded()
    {
        var path = Zip("old.zip", [("latitude.csv", Latitude)]);
        var bytes = File.ReadAllBytes(path);
        bytes[bytes.AsSpan().IndexOf("117 39 53.8"u8) + 7] = (byte)'4';
        File.WriteAllBytes(path, bytes);

        Assert.Contains("damaged in the archive", (await Run.OnLedgerAsync(await NewAsync(), "import", path)).Error);
    }

    [Fact]
    public async Task A_session_is_written_back_as_first_booked_or_as_mended_and_its_station_goes_out_to_a_file()
    {
        var ledger = await NewAsync();
        var id =
            (await Run.OnLedgerAsync(ledger, "import", Run.Sample("latitude.csv"), "--json")).Text("sessions.0.id");
        await Run.OnLedgerAsync(
            ledger, "amend", id, "--line", "26", "--column", "vertical", "--value", "117 39 45.8",
            "--reason", "Misread");
        await Run.OnLedgerAsync(ledger, "reject", id, "--line", "30", "--reason", "Cloud");

        await Run.OnLedgerAsync(ledger, "session", "book", id, "--output", PathTo("now.csv"));
        await Run.OnLedgerAsync(ledger, "session", "book", id, "--first", "--output", PathTo("first.csv"));
        await Run.OnLedgerAsync(ledger, "results", PathTo("values.csv"));

        var now = (await Run.OnLedgerAsync(ledger, "station", "Pillar 10", "--json")).Number("latitude.degrees");
        Assert.Equal(now, await LatitudeAsync(PathTo("now.csv")));
        Assert.Equal(await LatitudeAsync(Run.Sample("latitude.csv")), await LatitudeAsync(PathTo("first.csv")));
        Assert.StartsWith($"Pillar 10,latitude,,{now:F9},", File.ReadLines(PathTo("values.csv")).Last());
        (await Run.OnLedgerAsync(ledger, "results", PathTo("values.csv"))).AssertRefused("already there");
        (await Run.OnLedgerAsync(ledger, "results", PathTo("values.gkf"))).AssertRefused("azimuths only");
    }

    [Fact]
    public async Task A_total_stations_file_is_recorded_with_its_companions_and_given_back_byte_for_byte()
    {
        const string Gsi = """
            110001+000SPIRE 21.324+00000000 22.324+09000000
            110002+0Polaris 21.324+11408038 22.324+06740000
            """;
        var ledger = await NewAsync();
        File.WriteAllText(PathTo("job.gsi"), Gsi);
        File.WriteAllText(PathTo("times.csv"), "clock\n23:03:16.2\n");
        File.WriteAllText(
            PathTo("site.csv"),
            "method,azimuth by hour angle\nmark,Spire\nlatitude,23\nlongitude,-25\ndate,1978-04-21\n");
        string[] job = [PathTo("job.gsi"), "--header", PathTo("site.csv"), "--times", PathTo("times.csv"), "--json"];

        var imported = await Run.OnLedgerAsync(ledger, ["import", .. job]) with { Error = "" };
        var id = imported.Text("sessions.0.id");
        await Run.OnLedgerAsync(ledger, "session", "original", id, PathTo("copy.gsi"), "--file", "job.gsi");

        Assert.Equal(Gsi, File.ReadAllText(PathTo("copy.gsi")));
        Assert.Equal(
            (await Run.CommandAsync(["reduce", .. job])).Number("azimuths.0.degrees"),
            (await Run.OnLedgerAsync(ledger, "session", "show", id, "--json")).Number("result.azimuths.0.degrees"));
    }

    private static async Task<double> LatitudeAsync(string book) =>
        (await Run.CommandAsync("reduce", book, "--json")).Number("latitude.degrees");

    private string PathTo(string name) => Path.Combine(folder.Path, name);

    private string Zip(string name, (string Name, string Text)[] files)
    {
        using var zip = ZipFile.Open(PathTo(name), ZipArchiveMode.Create);
        foreach (var file in files)
        {
            using var entry = zip.CreateEntry(file.Name, CompressionLevel.NoCompression).Open();
            entry.Write(Encoding.UTF8.GetBytes(file.Text));
        }

        return PathTo(name);
    }
}
