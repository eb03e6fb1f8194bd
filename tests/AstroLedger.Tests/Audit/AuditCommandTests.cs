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
        var here = await NewAsync();
        var there = await NewAsync(empty: true);
        var backup = PathTo("ledger.zip");
        var lodged = PathTo("lodged.json");
        var session = (await Run.OnLedgerAsync(here, "import", Run.Sample(""), "--json")).Text("sessions.3.id");
        var key = (await Run.OnLedgerAsync(here, "checkpoint", "--output", lodged, "--json")).Text("signer");
        await Run.OnLedgerAsync(here, "constants", "adopt", "iau1976", "--reason", "Left half done", "--no-wait");
        Assert.Contains($"Signed by {key}", (await Run.OnLedgerAsync(here, "export", backup)).Output);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, new FileInfo(backup).UnixFileMode);

        Assert.Equal(1, (await Run.OnLedgerAsync(there, "restore", backup, "--key", new string('0', 64))).Status);
        Assert.StartsWith("Restored ", (await Run.OnLedgerAsync(there, "restore", backup, "--key", key)).Output);

        await Run.OnLedgerAsync(here, "failures", "retry");
        Assert.Equal(
            await Run.OnLedgerAsync(here, "station", Pillar, "--json"),
            await Run.OnLedgerAsync(there, "station", Pillar, "--json"));
        Assert.Equal(
            0, (await Run.OnLedgerAsync(there, "reject", session, "--line", "27", "--reason", "Cloud")).Status);
        var sound = await Run.OnLedgerAsync(there, "verify", "--checkpoint", lodged, "--key", key);
        Assert.Equal((0, true), (sound.Status, sound.Output.Contains("It has only grown since checkpoint 1.")));

        await SqlAsync(there, """
            set session_replication_role = replica;
            update ledger.mt_events set data = replace(data::text, '117 39 43.8', '117 39 48.8')::jsonb
            """);
        var flawed = await Run.OnLedgerAsync(there, "verify");
        Assert.Equal(1, flawed.Status);
        Assert.StartsWith($"session {session}, event 5 (circle-read, line 26): it was altered.", flawed.Output);
        Assert.Contains("cannot be restored", (await Run.OnLedgerAsync(there, "export", PathTo("flawed.zip"))).Error);
    }

    [Fact]
    public async Task A_dossier_is_verified_with_no_database_and_asks_for_a_large_published_file_by_its_hash()
    {
        var here = await NewAsync();
        var dossier = PathTo("pillar.zip");
        var ephemeris = folder.Write(
            "ours.bsp", [.. File.ReadAllBytes(Path.Combine(Repository.Root, "data", "de440-1749-2101.bsp")), 0]);
        await Run.OnLedgerAsync(here, "import", Run.Sample("latitude.csv"));
        await Run.OnLedgerAsync(here, "constants", "add", "ours", "--base", "default", "--ephemeris", ephemeris);
        await Run.OnLedgerAsync(here, "constants", "adopt", "ours", "--reason", "Our own copy");
        Assert.Equal(0, (await Run.OnLedgerAsync(here, "export", dossier, "--station", Pillar)).Status);

        // In a process of its own, which has never read that file.
        string[] verify = ["verify", dossier, "--data", PathTo("none")];
        Assert.Equal(1, (await new Faults.Node(verify).EndAsync()).Status);
        Assert.Equal((0, ""), await new Faults.Node([.. verify, "--with", ephemeris]).EndAsync());

        Assert.False(Directory.Exists(PathTo("none")));
        Assert.InRange(new FileInfo(dossier).Length, 1, 1 << 20);
        using var zip = await ZipFile.OpenReadAsync(dossier, Cancel);
        Assert.NotNull(zip.GetEntry("computation-sheet.pdf"));
    }

    [Fact]
    public async Task What_cannot_be_verified_exported_or_restored_is_refused_and_leaves_nothing_behind()
    {
        var here = await NewAsync();
        var book = folder.Write("book.csv", "method,latitude");

        (await Run.CommandAsync("verify", "--data", PathTo("mistyped"))).AssertRefused("There is no ledger in");
        (await Run.OnLedgerAsync(await NewAsync(empty: true), "export", PathTo("a.zip")))
            .AssertRefused("There is no ledger in");
        (await Run.CommandAsync("verify", book)).AssertRefused("this is not a file that 'astroledger export' wrote");
        (await Run.CommandAsync("restore", PathTo("missing.zip"), "--data", PathTo("mistyped")))
            .AssertRefused("there is no such file");
        (await Run.OnLedgerAsync(here, "verify", "--checkpoint", book)).AssertRefused("this is not a checkpoint");
        (await Run.OnLedgerAsync(here, "verify", "--key", "3f2a")).AssertRefused("64 hexadecimal digits");
        (await Run.OnLedgerAsync(here, "export", book)).AssertRefused("already there");
        (await Run.OnLedgerAsync(here, "export", PathTo("a.zip"), "--station", "Nowhere"))
            .AssertRefused("There is no station");
        (await Run.OnLedgerAsync(here, "checkpoint", "save", "7", PathTo("a.json")))
            .AssertRefused("There is no checkpoint 7");

        Assert.Equal([book], Directory.GetFileSystemEntries(folder.Path));
    }

    [Fact]
    public async Task A_book_and_its_scan_come_back_byte_for_byte_and_a_scan_is_known_by_its_content()
    {
        var here = await NewAsync();
        var book =
            folder.Write("book.csv", [0xEF, 0xBB, 0xBF, .. File.ReadAllBytes(Run.Sample("latitude.csv")), .. "\r\n"u8]);
        var scan = folder.Write("page.jpg", [0x89, .. "PNG\r\n\u001A\n\0 and so on"u8]);
        var session = (await Run.OnLedgerAsync(here, "import", book, "--json")).Text("sessions.0.id");

        var listed = (await Run.OnLedgerAsync(
            here, "attachment", "add", session, scan, scan, "--caption", "Page 14", "--json")).Json;
        (await Run.OnLedgerAsync(
            here, "attachment", "add", session,
            folder.Write("a.png", "<svg onload='x'/>"))).AssertRefused("this is not a JPEG");
        await Run.OnLedgerAsync(here, "attachment", "save", session, "page.jpg", PathTo("scan"));
        await Run.OnLedgerAsync(here, "session", "original", session, PathTo("original"));

        Assert.Equal("image/png", Assert.Single(listed.EnumerateArray()).GetProperty("mediaType").GetString());
        Assert.Equal(File.ReadAllBytes(scan), File.ReadAllBytes(PathTo("scan")));
        Assert.Equal(File.ReadAllBytes(book), File.ReadAllBytes(PathTo("original")));
        var left = await Run.OnLedgerAsync(
            here, "attachment", "remove", session, "page.jpg", "--reason", "Another night", "--json");
        var found = await Run.OnLedgerAsync(here, "verify", "--json");
        Assert.Equal((0, 2, 1), (left.Json.GetArrayLength(), found.Number("files"), found.Number("results")));
    }

    private string PathTo(string name) => Path.Combine(folder.Path, name);
}
