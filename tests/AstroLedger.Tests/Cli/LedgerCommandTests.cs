using System.Diagnostics;
using System.Text.Json;
using AstroLedger.Hosting;
using AstroLedger.Testing;
using AstroLedger.Tests.Database;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Cli;

public sealed class LedgerCommandTests
{
    private const string Pillar = "Pillar 10";

    [Fact]
    public async Task The_demo_sets_up_its_own_ledger_and_shows_the_books_values_beside_todays()
    {
        await using var scratch = new ScratchServer("demo");

        var demo = await Run.CommandAsync("demo", "--no-serve", "--data", scratch.Folder);

        // Pandul gives 57°29′30″ and 1h58m24.9s, which is 29°36′13.5″.
        Assert.Equal((0, ""), (demo.Status, demo.Error));
        Assert.Matches(@"latitude +57°29′30\.\d\d″ N +57°29′3[01]\.\d\d″ N", demo.Output);
        Assert.Matches(@"longitude +29°36′1[23]\.\d\d″ E +29°36′", demo.Output);
        Assert.Equal(demo, await Run.CommandAsync("demo", "--no-serve", "--data", scratch.Folder));
        Assert.True((await Run.CommandAsync("--data", scratch.Folder, "database", "status", "--json")).Json
            .GetProperty("running")
            .GetBoolean());
        Assert.Equal(
            "The database is stopped.\n",
            (await Run.CommandAsync("database", "stop", "--data", scratch.Folder)).Output);
    }

    [Fact]
    public async Task A_station_is_imported_amended_and_rebuilt()
    {
        var ledger = await NewAsync();
        var imported = (await Run.OnLedgerAsync(ledger, "import", Run.Sample(""), "--json")).Json
            .GetProperty("sessions")
            .EnumerateArray()
            .ToList();
        var id = imported
            .Single(book => book.GetProperty("file").GetString() == Run.Sample("latitude.csv"))
            .GetProperty("id")
            .GetString();
        var before = await Run.OnLedgerAsync(ledger, "station", Pillar, "--json");

        var amended = await Run.OnLedgerAsync(
            ledger, "amend", id[..8], "--line", "26", "--column", "vertical", "--value", "117 39 45.8",
            "--reason", "Misread");

        Assert.All(imported, book => Assert.Equal(Pillar, book.GetProperty("station").GetString()));
        Assert.StartsWith($"Session {id[..8]}: line 26: vertical 117 39 43.8 → 117 39 45.8.", amended.Output);
        var after = await Run.OnLedgerAsync(ledger, "station", Pillar, "--json");
        Assert.Equal(-0.5, (after.Number("latitude.degrees") - before.Number("latitude.degrees")) * 3600, 0.01);
        Assert.Equal(64, after.Json.GetProperty("constants").GetProperty("hash").GetString().Length);
        Assert.Contains(
            after.Json.GetProperty("sessions").EnumerateArray(),
            listed => (Text(listed, "id"), Text(listed, "method")) == (id, "latitude"));
        var history = (await Run.OnLedgerAsync(ledger, "history", Pillar, "--json")).Json;
        Assert.EndsWith("(Misread)", Text(history[history.GetArrayLength() - 1], "cause"));
        Assert.Contains(
            $"by {Environment.UserName}: Misread", (await Run.OnLedgerAsync(ledger, "history", Pillar)).Output);
        Assert.EndsWith("all values are identical, to 0.001″.\n", (await Run.OnLedgerAsync(ledger, "rebuild")).Output);
        Assert.Equal(after, await Run.OnLedgerAsync(ledger, "station", Pillar, "--json"));
    }

    [Fact]
    public async Task Each_command_of_the_manual_runs_and_says_what_it_did()
    {
        var ledger = await NewAsync();
        using var folder = new ScratchFolder();
        var id = (await Run.OnLedgerAsync(ledger, "import", Run.Sample(""), "--json")).Text("sessions.3.id");
        var copy = Path.Combine(folder.Path, "copy.csv");
        (string Line, string Says)[] steps =
        [
            ($"import|{Run.Sample("latitude.csv")}", "nothing changed"),
            ($"amend|{id}|--key|clock correction|--value|-13.0s|--reason|r", "clock correction -14.0s → -13.0s"),
            ($"reject|{id}|--line|27|--reason|r", "line 27 rejected"),
            ($"session|show|{id}", "117 39 53.8  rejected"),
            ($"reinstate|{id}|--line|27|--reason|r", "line 27 reinstated"),
            ($"session|strike|{id}|--line|33|--reason|r", "line 33 struck out"),
            (
                $"session|insert|{id}|set=2|target=Sun|limb=upper|face=R|clock=14:11:12|vertical=62 17 38|"
                    + "--after|32|--reason|r",
                "line 34"),
            ($"session|move|{id}|--station|Pillar 11|--reason|r", "moved to Pillar 11"),
            ("station|list", "Pillar 11"),
            ("station|merge|Pillar 11|Pillar 10|--reason|r", "Pillar 10: 5 sessions"),
            ("station|rename|Pillar 10|P10|--reason|r", "P10: 5 sessions"),
            ("station|rename-mark|P10|Vekha|Pole|--reason|r", "azimuth of Pole"),
            (
                "station|fix|P10|--latitude|57 29 30 N|--longitude|1h58m24.9s E|--reason|r",
                "fixed position 57°29′30.00″ N"),
            ("station|release|P10|--reason|r", "P10: 5 sessions"),
            (
                "chronometer|signal|14554|--date|1984-10-28|--clock|9:00:02|--signal|9:00:00|--keeps|UTC+3",
                "1984-10-28 06:00      -2.00s"),
            ("chronometer|reset|14554|--at|1984-10-29T00:00|--reason|Ran down", "line 2: Ran down"),
            ("chronometer|strike|14554|--line|1|--reason|r", "reset"),
            ("chronometer|list", "14552"),
            ("instrument|OT-02 10650", "+6.4″"),
            ("constants|adopt|as-recorded|--reason|r", "0 untouched, 0 failed."),
            ("constants|list", "current, as-recorded"),
            ("constants|show|current", "each book's header"),
            ("station|P10|--constants|default", "not a kept result"),
            ($"withdraw|{id}|--reason|r", "withdrawn"),
            ("session|list|--station|P10", "latitude.csv"),
            ($"session|original|{id}|{copy}", ""),
            ("migrate", "nothing changed"),
        ];

        foreach (var (line, says) in steps)
        {
            var run = await Run.OnLedgerAsync(ledger, line.Split('|'));
            Assert.Equal((line, 0, ""), (line, run.Status, run.Error));
            Assert.Contains(says, run.Output);
        }

        Assert.Equal(File.ReadAllBytes(Run.Sample("latitude.csv")), File.ReadAllBytes(copy));
    }

    [Fact]
    public async Task An_import_reports_every_refusal_records_the_rest_and_shuts_the_demo_out()
    {
        var ledger = await NewAsync();
        using var folder = new ScratchFolder();
        var book = File.ReadAllText(Run.Sample("latitude.csv"));
        var bad = folder.Write("a/bad.csv", book.Replace("117 39 53.8", "117 69 53.8"));
        folder.Write("b/good.csv", book.Replace(Pillar, "Real"));
        folder.Write(".hidden/old.csv", "not a book");
        folder.Write("notes.txt", "not a book");

        var run = await Run.OnLedgerAsync(ledger, "import", folder.Path, "missing.csv");

        Assert.Equal(2, run.Status);
        Assert.Collection(
            run.Error.TrimEnd().Split('\n'),
            line => Assert.StartsWith($"{bad}:27: vertical '117 69 53.8' has 69 minutes", line),
            line => Assert.Equal("missing.csv: there is no such file.", line));
        Assert.Matches("^[^\n]*good.csv: recorded in session [0-9a-f]{8} at Real\n", run.Output);
        Assert.Contains("notes.txt: passed over; its name is not that of a field book", run.Output);
        Assert.Contains(".hidden/: passed over", run.Output);
        Assert.EndsWith("1 new, 2 refused, 2 passed over.\n", run.Output);
        (await Run.OnLedgerAsync(ledger, "demo", "--no-serve")).AssertRefused("holds other records");
        (await Run.OnLedgerAsync(ledger, "station", "Rael")).AssertRefused("There is no station 'Rael'");
        (await Run.OnLedgerAsync(ledger, "session", "show", "zz")).AssertRefused("There is no session 'zz'");
    }

    [Fact]
    public async Task What_a_killed_command_left_undone_is_marked_and_then_finished_by_the_next_writer()
    {
        var ledger = await NewAsync();
        var id =
            (await Run.OnLedgerAsync(ledger, "import", Run.Sample("latitude.csv"), "--json")).Text("sessions.0.id");
        await using (await HoldReductionsAsync(ledger))
        {
            var program = Path.Combine(AppContext.BaseDirectory, "AstroLedger.dll");
            using var killed = Process.Start(
                "dotnet", [program, "reject", id, "--line", "27", "--reason", "Cloud", "--database", ledger]);
            await UntilAReductionIsHeldAsync(ledger);
            killed.Kill();
            await killed.WaitForExitAsync(Cancel);
        }

        Assert.Contains("behind its readings", (await Run.OnLedgerAsync(ledger, "station", Pillar)).Output);

        await Run.OnLedgerAsync(
            ledger, "chronometer", "reset", "Another", "--at", "2000-01-01T00:00", "--reason", "Nothing to do with it");

        Assert.False(
            (await Run.OnLedgerAsync(ledger, "station", Pillar, "--json")).Json.GetProperty("behind").GetBoolean());
        Assert.EndsWith(
            "line 27 rejected (Cloud)",
            Text((await Run.OnLedgerAsync(ledger, "history", Pillar, "--json")).Json[1], "cause"));
    }

    [Fact]
    public async Task A_database_that_cannot_be_used_is_reported_without_its_password()
    {
        var missing =
            await Run.OnLedgerAsync($"{await NewAsync()};Database=missing;Password=secret", "station", "list");
        var garbled = await Run.OnLedgerAsync("secret=1", "station", "list");

        Assert.Equal((1, 2), (missing.Status, garbled.Status));
        Assert.Matches("^The database failed: .*\"missing\" does not exist\n$", missing.Error);
        Assert.DoesNotContain("secret", garbled.Error);
    }

    [Theory]
    [InlineData("http://ledger.example:8080", "not an address")]
    [InlineData("https://127.0.0.1:8443", "put a proxy in front")]
    [InlineData("8080", "not an address")]
    public void The_server_refuses_what_is_no_address_of_its_own(string urls, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<AstroLedger.Sky.RefusalException>(() => ListenAddresses.Parse(urls)).Message);

    [Fact]
    public void The_server_may_listen_on_any_address() =>
        Assert.Equal(
            ["http://0.0.0.0:8080", "http://[::]:81"], ListenAddresses.Parse("http://0.0.0.0:8080/; http://*:81"));

    private static string Text(JsonElement json, string member) => json.GetProperty(member).GetString();
}
