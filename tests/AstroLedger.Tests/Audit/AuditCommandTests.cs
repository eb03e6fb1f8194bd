using System.IO.Compression;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Audit;

public sealed class AuditCommandTests : IDisposable
{
    private const string Pillar = "Pillar 10";
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_ledger_restored_elsewhere_prints_the_same_and_goes_on_and_one_changed_digit_is_named()
    {
        var (here, there, backup, lodged) = (await NewAsync(), await NewAsync(empty: true), In("ledger.zip"), In("lodged.json"));
        var session = (await Run.On(here, "import", Run.Sample(""), "--json")).Json
            .GetProperty("sessions")[3].GetProperty("id").GetString();
        var key = (await Run.On(here, "checkpoint", "--output", lodged, "--json")).Json.GetProperty("signer").GetString();
        await Run.On(here, "constants", "adopt", "iau1976", "--reason", "Left half done", "--no-wait");
        Assert.Contains($"Signed by {key}", (await Run.On(here, "export", backup)).Output);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, new FileInfo(backup).UnixFileMode);

        Assert.Equal(1, (await Run.On(there, "restore", backup, "--key", new string('0', 64))).Status);
        Assert.StartsWith("Restored ", (await Run.On(there, "restore", backup, "--key", key)).Output);

        await Run.On(here, "failures", "retry");
        Assert.Equal(await Run.On(here, "station", Pillar, "--json"), await Run.On(there, "station", Pillar, "--json"));
        Assert.Equal(0, (await Run.On(there, "reject", session, "--line", "27", "--reason", "Cloud")).Status);
        var sound = await Run.On(there, "verify", "--checkpoint", lodged, "--key", key);
        Assert.Equal((0, true), (sound.Status, sound.Output.Contains("It has only grown since checkpoint 1.")));

        await SqlAsync(there, """
            set session_replication_role = replica;
            update ledger.mt_events set data = replace(data::text, '117 39 43.8', '117 39 48.8')::jsonb
            """);
        var flawed = await Run.On(there, "verify");
        Assert.Equal(1, flawed.Status);
        Assert.StartsWith($"session {session}, event 5 (circle-read, line 26): it was altered.", flawed.Output);
        Assert.Contains("cannot be restored", (await Run.On(there, "export", In("flawed.zip"))).Error);
    }

    [Fact]
    public async Task A_dossier_is_verified_with_no_database_and_asks_for_a_large_published_file_by_its_hash()
    {
        var (here, dossier) = (await NewAsync(), In("pillar.zip"));
        var ephemeris = folder.Write("ours.bsp", [.. File.ReadAllBytes(Path.Combine(Repository.Root, "data", "de440-1749-2101.bsp")), 0]);
        await Run.On(here, "import", Run.Sample("latitude.csv"));
        await Run.On(here, "constants", "add", "ours", "--base", "default", "--ephemeris", ephemeris);
        await Run.On(here, "constants", "adopt", "ours", "--reason", "Our own copy");
        Assert.Equal(0, (await Run.On(here, "export", dossier, "--station", Pillar)).Status);

        // In a process of its own, which has never read that file.
        string[] verify = ["verify", dossier, "--data", In("none")];
        Assert.Equal(1, (await new Faults.Node(verify).EndAsync()).Status);
        Assert.Equal((0, ""), await new Faults.Node([.. verify, "--with", ephemeris]).EndAsync());

        Assert.False(Directory.Exists(In("none")));
        Assert.InRange(new FileInfo(dossier).Length, 1, 1 << 20);
        using var zip = await ZipFile.OpenReadAsync(dossier, Cancel);
        Assert.NotNull(zip.GetEntry("computation-sheet.pdf"));
    }

    [Fact]
    public async Task What_cannot_be_verified_exported_or_restored_is_refused_and_leaves_nothing_behind()
    {
        var (here, book) = (await NewAsync(), folder.Write("book.csv", "method,latitude"));

        (await Run.Of("verify", "--data", In("mistyped"))).AssertRefused("There is no ledger in");
        (await Run.On(await NewAsync(empty: true), "export", In("a.zip"))).AssertRefused("There is no ledger in");
        (await Run.Of("verify", book)).AssertRefused("this is not a file that 'astroledger export' wrote");
        (await Run.Of("restore", In("missing.zip"), "--data", In("mistyped"))).AssertRefused("there is no such file");
        (await Run.On(here, "verify", "--checkpoint", book)).AssertRefused("this is not a checkpoint");
        (await Run.On(here, "verify", "--key", "3f2a")).AssertRefused("64 hexadecimal digits");
        (await Run.On(here, "export", book)).AssertRefused("already there");
        (await Run.On(here, "export", In("a.zip"), "--station", "Nowhere")).AssertRefused("There is no station");
        (await Run.On(here, "checkpoint", "save", "7", In("a.json"))).AssertRefused("There is no checkpoint 7");

        Assert.Equal([book], Directory.GetFileSystemEntries(folder.Path));
    }

    [Fact]
    public async Task A_book_and_its_scan_come_back_byte_for_byte_and_a_scan_is_known_by_its_content()
    {
        var here = await NewAsync();
        var book = folder.Write("book.csv", [0xEF, 0xBB, 0xBF, .. File.ReadAllBytes(Run.Sample("latitude.csv")), .. "\r\n"u8]);
        var scan = folder.Write("page.jpg", [0x89, .. "PNG\r\n\u001A\n\0 and so on"u8]);
        var session = (await Run.On(here, "import", book, "--json")).Json.GetProperty("sessions")[0].GetProperty("id").GetString();

        var listed = (await Run.On(here, "attachment", "add", session, scan, scan, "--caption", "Page 14", "--json")).Json;
        (await Run.On(here, "attachment", "add", session, folder.Write("a.png", "<svg onload='x'/>"))).AssertRefused("this is not a JPEG");
        await Run.On(here, "attachment", "save", session, "page.jpg", In("scan"));
        await Run.On(here, "session", "original", session, In("original"));

        Assert.Equal("image/png", Assert.Single(listed.EnumerateArray()).GetProperty("mediaType").GetString());
        Assert.Equal(File.ReadAllBytes(scan), File.ReadAllBytes(In("scan")));
        Assert.Equal(File.ReadAllBytes(book), File.ReadAllBytes(In("original")));
        var left = await Run.On(here, "attachment", "remove", session, "page.jpg", "--reason", "Another night", "--json");
        var found = await Run.On(here, "verify", "--json");
        Assert.Equal((0, 2, 1), (left.Json.GetArrayLength(), found.Number("files"), found.Number("results")));
    }

    private string In(string name) => Path.Combine(folder.Path, name);
}
