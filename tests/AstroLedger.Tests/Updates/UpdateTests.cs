using Alba;
using AstroLedger.Hosting;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Updates;
using AstroLedger.Sky;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;
using AstroLedger.Tests.Faults;
using Marten;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using static AstroLedger.Testing.TestDatabases;
using static AstroLedger.Tests.Updates.MadeIersFiles;

namespace AstroLedger.Tests.Updates;

/// <remarks>Every update here is given a folder or a mirror of the test's own.</remarks>
public sealed class UpdateTests : IAsyncLifetime
{
    private const string Pillar = "Pillar 10";

    /// <summary>2027-06-17, ten days after the night that <see cref="ImportNightAsync"/> records.</summary>
    private const int June = 61_573;

    private static readonly Dictionary<string, string> JuneFiles = MeasuredTo(June);

    private readonly ScratchFolder folder = new();
    private readonly FakeTimeProvider clock = new(new DateTimeOffset(2027, 6, 19, 3, 0, 0, TimeSpan.Zero));
    private Mirror mirror;
    private string connection;
    private IAlbaHost server;

    private IDocumentStore Store => server.Services.GetRequiredService<IDocumentStore>();

    private CommandDispatcher Dispatcher => server.Services.GetRequiredService<CommandDispatcher>();

    public async ValueTask InitializeAsync()
    {
        mirror = await Mirror.StartAsync(JuneFiles);
        connection = await NewAsync();
        server = await StartServerAsync(schedule: null);
    }

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        await mirror.DisposeAsync();
        folder.Dispose();
    }

    [Fact]
    public async Task A_scheduled_update_on_one_of_two_nodes_turns_a_provisional_longitude_final()
    {
        await ImportNightAsync();
        var before = await StationAsync();
        Assert.True(before.Provisional);
        Assert.Equal("Healthy\nEarth orientation is measured to 2026-09-10, 282 days ago.", await HealthAsync());
        Assert.Equal(0, mirror.FetchesOfC04);

        var nodes = await Task.WhenAll(StartServerAsync(Weekly(0.5)), StartServerAsync(Weekly(0.5)));
        await FaultRun.UntilAsync(async () => await CountAsync("update_attempt") == 1, "the update", 100);
        await Task.WhenAll(nodes.Select(node => node.DisposeAsync().AsTask()));

        // A clock that is behind UT1 gives a longitude too far east, by 15.041″ a second.
        var after = await StationAsync();
        Assert.Null(after.Provisional);
        Assert.Equal(-15.041 * Ut1GainSeconds, (after.Longitude.Degrees - before.Longitude.Degrees) * 3600, 0.001);
        Assert.Equal(("iers-2027-06-19", 1), (after.Constants.Name, mirror.FetchesOfC04));
        Assert.Equal("Healthy\nEarth orientation is measured to 2027-06-17, 2 days ago.", await HealthAsync());
        await AssertProvableAsync();
    }

    [Fact]
    public async Task The_schedule_tells_of_a_failure_tries_again_and_leaves_a_large_shift_to_a_person()
    {
        await ImportNightAsync();
        await SendAsync(new AddAccount("admin", Role.Administrator, null, Email: "admin@example.org"));
        mirror.Fault = http => http.Response.WriteAsync("<html>Sign in to the network</html>");
        Assert.Null(await RunScheduleAsync(0.1));
        Assert.StartsWith("Degraded: The update of Earth orientation has failed.", await HealthAsync());
        Assert.Contains("this is a web page", await NoticesAsync("work.failed"));

        mirror.Fault = null;
        Assert.Null(await RunScheduleAsync(0.1));
        clock.Advance(TimeSpan.FromHours(1));
        var held = await RunScheduleAsync(0.1);
        Assert.Equal((null, "1 value would move by more than 0.1″"), (held.Adoption, held.HeldBack));
        Assert.Contains("/constants/iers-2027-06-19/trial", await NoticesAsync("constants.await_adoption"));
        Assert.StartsWith("Healthy\n", await HealthAsync());

        clock.Advance(TimeSpan.FromDays(6));
        Assert.Null(await RunScheduleAsync(0.5));
        clock.Advance(TimeSpan.FromDays(1));
        var untold = await RunScheduleAsync(adoptWithinArcsec: null);
        Assert.Equal((held.Constants, false, null), (untold.Constants, untold.IsNew, untold.Adoption));
        Assert.True((await StationAsync()).Provisional);

        await SendAsync(new AdoptConstants(held.Constants, "Seen"));
        await SendAsync(new AdoptConstants("default", "Not yet"));
        Assert.Equal("Archivist has gone back from it", (await UpdateAsync(0.5)).HeldBack);
    }

    [Fact]
    public async Task The_command_keeps_the_other_parts_shows_the_trial_and_is_unchanged_when_nothing_is_new()
    {
        await ImportNightAsync();
        await Run.OnLedgerAsync(connection, "import", Run.Sample("latitude.csv"));
        await SendAsync(new AdoptConstants("iau1976", "Ours"));
        var shipped = Path.Combine(Repository.Root, "data", "iers");
        var files = await CountAsync("blobs");
        var nothing = await UpdateFromAsync(shipped, "--json");
        Assert.Equal(("unchanged", files), (nothing.Text("outcome"), await CountAsync("blobs")));
        Assert.Contains("no C01", nothing.Text("notes.0"));

        foreach (var (name, text) in JuneFiles.Append(new(C01, StillPole(years: 180))))
        {
            folder.Write(name, text);
        }

        var made = await UpdateFromAsync(folder.Path);
        Assert.Matches(@"^Made iers-[\d-]+, with Earth orientation measured to 2027-06-17\.", made.Output);
        Assert.Matches(@"longitude .* -0\.30\d″ +beyond the tolerance", made.Output);
        Assert.DoesNotContain("fall back", made.Output);

        // The command goes by the real clock, for which these files may lie in the future.
        mirror.Files = new(JuneFiles) { [C01] = StillPole(years: 180) };
        Assert.Contains($"Made {(await UpdateAsync(0.5)).Adoption.Name},", made.Output);
        await using var db = Store.QuerySession();
        var diff = await ConstantsDiff.LoadAsync(db, "iau1976", "current");
        Assert.Equal(["ut1", "pole"], diff.Differences.Select(difference => difference.Part));
        Assert.Equal(
            [
                "C04 to 2026-12-31",
                "C04 to 2027-05-21",
                "finals2000A to 2028-06-24",
                "C01 to 1961-12-31",
            ],
            (await ConstantsView.LoadAsync(db, "current")).Files.Where(file => file.Origin is not null)
                .Select(file => file.Name));

        // Rows that only a longer C01 has are of no use.
        folder.Write(C01, StillPole(years: 181));
        Assert.Contains("nothing new, so the ledger is unchanged", (await UpdateFromAsync(folder.Path)).Output);
    }

    [Fact]
    public async Task Files_from_the_future_wait_for_a_person_and_a_trial_says_what_an_outdated_set_would_undo()
    {
        mirror.Files = MeasuredTo(June + 3);
        var ahead = await UpdateAsync(0.5);
        Assert.Equal((null, "it claims to be measured to a day that has not come"), (ahead.Adoption, ahead.HeldBack));
        Assert.StartsWith("That day has not come", ahead.Notes[0]);
        Assert.Empty(ahead.Trial.Notes);

        await SendAsync(new AdoptConstants("iau1976", "Ours"));
        var outdated = await Trial.RunAsync(Store, ahead.Constants, null, cancel: Cancel);
        Assert.Matches("^iers-2027-06-19 was made from iau2006.*, and lacks what iau1976", outdated.Notes.Single());

        foreach (var (name, text) in MeasuredTo(ShippedMeasured + 2))
        {
            folder.Write(name, text);
        }

        var adopted = await UpdateFromAsync(folder.Path, "--adopt-within", "0.5", "--json");
        Assert.StartsWith("iers-", adopted.Text("adoption.name"));
        var older = await Trial.RunAsync(Store, "default", null, cancel: Cancel);
        Assert.Contains("only to 2026-09-10 in place of 2026-09-12", older.Notes.Single());
        Assert.Empty((await Trial.RunAsync(Store, "as-recorded", null, cancel: Cancel)).Notes);
    }

    [Fact]
    public async Task A_wrong_file_is_refused_with_its_address_and_leaves_nothing()
    {
        await UpdateAsync(0);
        var records = await CountAsync("mt_events") + await CountAsync("blobs");
        var next = MeasuredTo(June + 7);
        (string Name, string Text, string Cause)[] faults =
        [
            (C04, next[C04][..^100], ":23895: the row is cut short"),
            (C04, WithoutLastLines(next[C04], 8), ": it is cut short or out of date: it ends on 2027-05-20"),
            (C04, next[Finals], ": this is not the series C04"),
            (C04, "", ": it holds no Earth orientation"),
            (Finals, "\n<!DOCTYPE html><title>Moved</title>", ": this is a web page"),
            (Finals, WithoutLastLines(next[Finals], 30), ": it is cut short, or is not finals2000A"),
            (Finals, Shipped(Finals), ": it is out of date: it is measured to 2026-09-10"),
            (Finals, string.Join('\n', next[Finals].Split('\n')[^390..]), ": it does not agree with C04"),
            (LeapSeconds, WithoutLastLines(next[LeapSeconds], 1), ": it is cut short, out of date or damaged"),
            (C01, StillPole(years: 100), ": it is cut short, or is not the series C01"),
        ];
        foreach (var (name, text, cause) in faults)
        {
            mirror.Files = new(next) { [name] = text };
            var refusal = await Assert.ThrowsAsync<RefusalException>(() => UpdateAsync(0));
            Assert.StartsWith($"{mirror.Address}/{name}{cause}", refusal.Message);
        }

        mirror.Files = new(next) { [LeapSeconds] = next[LeapSeconds] + "    61406.0    1  1 2027       38\n" };
        Assert.Contains("disagree", (await Assert.ThrowsAsync<RefusalException>(() => UpdateAsync(0))).Message);

        mirror.Fault = http =>
        {
            http.Response.ContentLength = next[C04].Length;
            return http.Response.WriteAsync(WithoutLastLines(next[C04], 1));
        };
        var brokenOff = await Assert.ThrowsAsync<IOException>(() => UpdateAsync(0));
        Assert.StartsWith($"{mirror.Address}/{C04} could not be fetched.", brokenOff.Message);
        Assert.Equal(records, await CountAsync("mt_events") + await CountAsync("blobs"));
    }

    [Fact]
    public async Task A_revised_old_row_is_taken_with_its_year_and_a_later_excerpt_replaces_an_earlier()
    {
        await UpdateAsync(0);
        var next = MeasuredTo(June + 7);
        var row = next[C04].Split('\n').Single(line => line.StartsWith("1984   6   7", StringComparison.Ordinal));
        mirror.Files = new(next) { [C04] = next[C04].Replace(row, $"{row[..58]}0000{row[62..]}") };
        clock.Advance(TimeSpan.FromDays(7));
        var update = await UpdateAsync(0);

        await using var db = Store.QuerySession();
        Assert.Equal("iers-2027-06-26", update.Adoption.Name);
        Assert.Equal(
            [
                "C04 to 1984-12-31",
                "C04 to 2027-05-28",
                "finals2000A to 2028-07-01",
                "C04 to 2026-12-31",
                $"iers/{C04}",
                $"iers/{Finals}",
            ],
            (await ConstantsView.LoadAsync(db, "current")).Parts.EarthOrientation.Select(file => file.Name));
    }

    [Fact(Explicit = true)]
    public async Task A_year_of_weekly_updates_stores_less_than_two_copies_of_C04()
    {
        await ImportNightAsync();
        for (var week = 1; week <= 52; week++)
        {
            mirror.Files = new(MeasuredTo(ShippedMeasured + 7 * week)) { [C01] = StillPole(years: 180) };
            clock.Advance(TimeSpan.FromDays(7));
            Assert.NotNull((await RunScheduleAsync(0.5)).Adoption);
        }

        await using var db = Store.QuerySession();
        var bytes = (long)await SqlAsync(connection, "select sum(octet_length(content)) from ledger.blobs");
        var stored = await SqlAsync(connection, "select pg_total_relation_size('ledger.blobs')");
        var series = (await ConstantsView.LoadAsync(db, "current")).Parts.EarthOrientation;
        await AssertProvableAsync();
        TestContext.Current.SendDiagnosticMessage(
            $"{bytes} bytes of files, {stored} stored, {series.Count} series in the set; export and dossier: "
            + string.Join(", ", Directory.GetFiles(folder.Path, "*.zip").Select(file => new FileInfo(file).Length)));
        Assert.InRange(bytes, 1, 2 * Shipped(C04).Length);
        Assert.Null((await StationAsync()).Provisional);
    }

    /// <summary>The sample's longitude, as if it had been observed in 2027.</summary>
    private async Task ImportNightAsync()
    {
        var book = folder.Write("night.csv", File.ReadAllText(Run.Sample("longitude.csv")).Replace("1984-", "2027-"));
        Assert.Equal(0, (await Run.OnLedgerAsync(connection, "import", book)).Status);
    }

    private async Task AssertProvableAsync()
    {
        var backup = Path.Combine(folder.Path, "ledger.zip");
        var dossier = Path.Combine(folder.Path, "dossier.zip");
        string[][] commands = [["verify"], ["export", backup], ["export", dossier, "--station", Pillar]];
        foreach (var command in commands)
        {
            var run = await Run.OnLedgerAsync(connection, command);
            Assert.True(run.Status == 0, run.Output + run.Error);
        }

        Assert.Equal(0, (await Run.CommandAsync("verify", dossier)).Status);
        Assert.Equal(0, (await Run.OnLedgerAsync(await NewAsync(empty: true), "restore", backup)).Status);
    }

    private async Task<IAlbaHost> StartServerAsync(UpdateSchedule schedule)
    {
        var builder = WebServer.CreateBuilder(connection, TextWriter.Null);
        builder.Services.AddSingleton<TimeProvider>(clock);
        if (schedule is not null)
        {
            builder.Services.AddSingleton(schedule).AddSingleton<ScheduledUpdates>();
        }

        return await AlbaHost.For(builder, app => WebServer.MapRoutes(app));
    }

    private UpdateSchedule Weekly(double? adoptWithinArcsec) => new(
        TimeSpan.FromDays(7),
        new UpdateOrders(IersSource.Parse(mirror.Address)) { AdoptWithinArcsec = adoptWithinArcsec });

    private Task<OrientationUpdate> RunScheduleAsync(double? adoptWithinArcsec)
    {
        var updater = new OrientationUpdater(Dispatcher, clock);
        var log = NullLogger<ScheduledUpdates>.Instance;
        return new ScheduledUpdates(Weekly(adoptWithinArcsec), updater, Store, clock, log).RunIfDueAsync(Cancel);
    }

    private Task<OrientationUpdate> UpdateAsync(double adoptWithinArcsec) => new OrientationUpdater(Dispatcher, clock)
        .RunAsync(Weekly(adoptWithinArcsec).Orders, new Request("Archivist"), progress: null, Cancel);

    private Task<Run> UpdateFromAsync(string place, params string[] options) =>
        Run.OnLedgerAsync(connection, ["constants", "update", "--from", place, .. options]);

    private async Task SendAsync(object command) =>
        await Dispatcher.SendAsync(command, new Request("Archivist"), Cancel);

    private async Task<StationView> StationAsync()
    {
        await using var db = Store.QuerySession();
        return await StationView.LoadAsync(db, Pillar);
    }

    private async Task<string> HealthAsync() =>
        await (await server.Scenario(scenario => scenario.Get.Url("/health?details"))).ReadAsTextAsync();

    private async Task<long> CountAsync(string table) =>
        (long)await SqlAsync(connection, $"select count(*) from ledger.{table}");

    private async Task<string> NoticesAsync(string kind) => (string)await SqlAsync(
        connection,
        $"select string_agg(notice::text, '') from ledger.unmailed_notices where notice ->> 'kind' = '{kind}'");
}
