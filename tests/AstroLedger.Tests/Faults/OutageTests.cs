using System.Diagnostics;
using AstroLedger.Tests.Cli;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Faults;

[Collection(nameof(FaultRun))]
public sealed class OutageTests(Rig rig)
{
    [Fact]
    public async Task While_the_database_is_away_everyone_is_told_so_and_afterwards_work_resumes_by_itself()
    {
        var away = FaultRun.Size(2, 60);
        var session = await rig.Client.ImportAsync(Client.Book("Away"));
        var rejection = new { line = 27, reason = "Cloud" };
        await using (await HoldReductionsAsync(rig.Connection))
        {
            await rig.Client.SendAsync("/api/constants/iau1976/adopt", new { reason = "Cut off", wait = false });
            await UntilAReductionIsHeldAsync(rig.Connection);
            await rig.Database.StopAsync(Cancel);
        }

        for (var watch = Stopwatch.StartNew(); watch.Elapsed.TotalSeconds < away; await Task.Delay(500, Cancel))
        {
            var health = await rig.HealthAsync();
            var write = await rig.Client.TryAsync($"{session}/reject", rejection);
            Assert.Equal((503, 503), (health.Status, write.Status));
            Assert.All([health.Text, write.Text], text => Assert.Contains("The database does not answer", text));
        }

        var command = await Run.CommandAsync("station", "Away", "--database", rig.Connection);
        Assert.Equal((1, true), (command.Status, command.Error.StartsWith("The database", StringComparison.Ordinal)));
        await rig.Database.StartAsync(Cancel);

        var resumed = await FaultRun.UntilNothingIsDueAsync(rig.Connection);
        Assert.StartsWith("iau1976", (string)(await rig.Client.SendAsync("/api/stations/Away"))["constants"]["name"]);
        await rig.Client.SendAsync($"{session}/reject", rejection);
        await rig.UntilHealthAsync("Healthy");
        const string Queued = "select 1 from ledger.wolverine_incoming_envelopes where status = 'Incoming'";
        await FaultRun.UntilAsync(async () => await rig.SqlAsync(Queued) is null, "an empty queue");
        await FaultRun.AssertSoundAsync(rig.Connection);
        await FaultRun.ReportAsync(
            $"database away for {away} s: the adoption that it cut off was finished {resumed:0.0} s after its return");
    }

    [Fact]
    public async Task A_message_that_always_fails_is_parked_shown_and_retried_and_holds_up_no_other()
    {
        var session = await rig.Client.ImportAsync(Client.Book("Cursed"));
        var station = await rig.SqlAsync("select id from ledger.mt_doc_station where data ->> 'name' = 'Cursed'");
        await rig.SqlAsync($"""
            create trigger cursed before insert on ledger.mt_doc_reduction for each row
            when (new.subject = '{station}')
            execute function ledger.refuse('a fault of the test')
            """);

        var refused = await rig.Client.TryAsync($"{session}/reject", new { line = 27, reason = "Cloud" });
        Assert.Equal((500, true), (refused.Status, refused.Text.Contains("The change is recorded")));
        await FaultRun.UntilAsync(
            async () => (await rig.Client.SendAsync("/api/failures")).AsArray() is [_], "a parked message");
        var parked = (await rig.Client.SendAsync("/api/failures"))[0];
        Assert.Contains("a fault of the test", (string)parked["fault"]);
        Assert.Contains($"{parked["id"]}", (await Run.CommandAsync("failures", "list", "--data", rig.Folder)).Output);
        await rig.UntilHealthAsync("Degraded");
        await rig.Client.ImportAsync(Client.Book("Unhindered"));
        Assert.NotNull((await rig.Client.SendAsync("/api/stations/Unhindered"))["latitude"]);
        Assert.Equal(409, (await rig.Client.TryAsync($"/api/failures/{parked["id"]}/retry", new { })).Status);

        await rig.SqlAsync("drop trigger cursed on ledger.mt_doc_reduction");
        Assert.Empty((await Run.CommandAsync(
            "failures", "retry", "--json", "--data", rig.Folder) with
        { Error = "" }).Json.EnumerateArray());
        Assert.Equal(2, (await rig.Client.SendAsync("/api/stations/Cursed/history")).AsArray().Count);
        await rig.UntilHealthAsync("Healthy");
    }

    /// <param name="room">What is left free, in kB.</param>
    /// <param name="forLog">
    /// Whether it is the write-ahead log that first needs more, which PostgreSQL does not survive.
    /// </param>
    [Theory(Explicit = true), InlineData(0, false), InlineData(300, false), InlineData(0, true)]
    public async Task On_a_full_disk_everyone_is_told_so_and_when_there_is_room_work_resumes(int room, bool forLog)
    {
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Only root can mount a small disk.");
        var disk = Directory.CreateTempSubdirectory("astroledger-test-").FullName;
        await SystemAsync("mount", "-t", "tmpfs", "-o", "size=96m,mode=755", "tmpfs", disk);
        try
        {
            await using var small = new Rig { Folder = Path.Combine(disk, "data") };
            await small.InitializeAsync();
            await small.Client.ImportAsync(Client.Book("Before"));
            var ballast = Path.Combine(disk, "ballast");
            await File.WriteAllBytesAsync(
                ballast, new byte[new DriveInfo(disk).AvailableFreeSpace - 1024 * room], Cancel);

            var books = 0;
            var answer = await small.Client.TryAsync("/api/me");
            while (forLog
                && await Record.ExceptionAsync(() => small.SqlAsync("select txid_current(), pg_switch_wal()")) is null)
            {
            }

            while (answer.Status == 200)
            {
                answer = await small.Client.TryAsync("/api/imports", Client.Book($"Full {++books}"));
            }

            var cause = forLog ? "The database does not answer" : "The database's disk is full";
            var said = ((string)answer.Json["detail"]).Split('.', StringSplitOptions.TrimEntries);

            // The room may run out between a book and its result.
            var isRecorded = said[0] == "The change is recorded, and its results will follow";
            Assert.Equal((503, cause), (answer.Status, said[isRecorded ? 1 : 0]));
            await small.UntilHealthAsync($"Unhealthy: {cause}");
            Assert.Equal(forLog ? 503 : 200, (await small.Client.TryAsync("/api/stations/Before")).Status);
            await Task.Delay(TimeSpan.FromSeconds(10), Cancel);

            File.Delete(ballast);
            var resumed = await small.UntilHealthAsync("Healthy");
            Assert.Equal(books + (isRecorded ? 1 : 0), (await small.Client.SendAsync("/api/sessions")).AsArray().Count);
            await small.Client.ImportAsync(Client.Book($"Full {books}"));
            await FaultRun.UntilNothingIsDueAsync(small.Connection);
            Assert.Equal(books + 1, (await small.Client.SendAsync("/api/sessions")).AsArray().Count);
            await FaultRun.AssertSoundAsync(small.Connection);
            await FaultRun.ReportAsync(
                $"disk with {room} kB free{(forLog ? " for the log" : "")}: import {books} got 503, recorded: "
                    + $"{isRecorded}; "
                + $"/health was 200 again {resumed:0.0} s after room was made");
        }
        finally
        {
            await SystemAsync("umount", disk);
            Directory.Delete(disk);
        }
    }

    private static async Task SystemAsync(string program, params string[] args)
    {
        using var process = Process.Start(program, args);
        await process.WaitForExitAsync();
        Assert.Equal(0, process.ExitCode);
    }
}

/// <summary>The tests of faults run one at a time, and those that leave their server whole share it.</summary>
[CollectionDefinition(nameof(FaultRun))]
public sealed class SharedRig : ICollectionFixture<Rig>;
