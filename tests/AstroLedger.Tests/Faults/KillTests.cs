using System.Diagnostics;
using AstroLedger.Ledger.Access;
using AstroLedger.Testing;
using AstroLedger.Tests.Api;
using Npgsql;

namespace AstroLedger.Tests.Faults;

/// <summary>
/// SIGKILL for the server, a command or PostgreSQL, each time while a write is under way and unacknowledged.
/// </summary>
[Collection(nameof(FaultRun))]
public sealed class KillTests
{
    /// <summary>The exit status of a process that SIGKILL ended.</summary>
    private const int KilledStatus = 128 + 9;

    private const string Commits = "select pg_snapshot_xmax(pg_current_snapshot())::text::bigint";
    private const string Writing =
        "select exists (select from pg_locks where locktype = 'advisory' and classid = x'41535452'::int)";
    private static readonly Victim[] Victims =
        [Victim.Postmaster, Victim.Server, Victim.Command, Victim.AllOfPostgres, Victim.Server];

    private enum Victim
    {
        Server,
        Command,
        Postmaster,
        AllOfPostgres,
    }

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, FaultRun.Size(1, 8))];

    [Theory, MemberData(nameof(Seeds))]
    public async Task Nothing_acknowledged_is_lost_nothing_is_doubled_and_the_results_are_those_of_an_undisturbed_run(
        int seed)
    {
        await using var rig = new Rig();
        await rig.InitializeAsync();
        var random = new Random(seed);
        var work = new Workload(rig.Client);
        var kills = FaultRun.Size(4, 25);
        await work.BeginAsync();

        for (var done = 0; done < kills;)
        {
            Assert.True(work.Rounds < 3 * kills + 10, "The kills keep coming too late.");
            done += await RoundAsync(rig, work, Victims[done % Victims.Length], random) ? 1 : 0;
        }

        await FaultRun.UntilNothingIsDueAsync(rig.Connection);
        await FaultRun.AssertSoundAsync(rig.Connection);
        var disturbed = await Workload.OutcomeAsync(rig.Connection);
        var calm = await UndisturbedAsync(work.Rounds);
        Assert.Equal(calm.Events, disturbed.Events);
        Assert.Equal(calm.Degrees, disturbed.Degrees, (a, b) => Math.Abs(a - b) < 1e-6 / 3600);
        var tally = await rig.SqlAsync("""
            select format('%s events, %s results, %s messages parked', (select count(*) from ledger.mt_events),
                (select count(*) from ledger.mt_doc_reduction), (select count(*) from ledger.wolverine_dead_letters))
            """);
        var worstMas = calm.Degrees.Zip(disturbed.Degrees, (a, b) => Math.Abs(a - b)).Max() * 3.6e6;
        await FaultRun.ReportAsync($"kills, seed {seed}: {kills} in {work.Rounds} rounds; {tally}; "
            + $"{calm.Degrees.Length} values equal, within {worstMas:0.######} mas");
    }

    /// <returns>Whether the kill came in time.</returns>
    private static async Task<bool> RoundAsync(Rig rig, Workload work, Victim victim, Random random)
    {
        if (victim == Victim.Command)
        {
            var book = Path.Combine(rig.Folder, "book.csv");
            await File.WriteAllTextAsync(book, work.NextBook);
            string[] args = random.Next(2) == 0
                ? ["import", book]
                : ["constants", "adopt", work.NextConstants, "--reason", "To compare"];
            await FaultRun.UntilNothingIsDueAsync(rig.Connection);
            var command = new Node([.. args, "--data", rig.Folder]);
            await UntilTheMomentAsync(rig, () => command.HasExited, random.Next(3), random);
            await command.DisposeAsync();
            await work.RoundAsync();
            return (await command.EndAsync()).Status == KilledStatus;
        }

        using var postmaster =
            Process.GetProcessById((await rig.Database.StatusAsync(TestDatabases.Cancel)).ProcessId!.Value);
        var round = work.RoundAsync();
        await UntilTheMomentAsync(rig, () => round.IsCompleted, random.Next(10), random);
        var isInTime = !round.IsCompleted;
        if (isInTime && victim == Victim.Server)
        {
            await rig.Server.DisposeAsync();
            await rig.ServeAsync();
        }
        else if (isInTime)
        {
            // The server starts it again.
            postmaster.Kill(entireProcessTree: victim == Victim.AllOfPostgres);
        }

        await round;
        await rig.UntilHealthAsync("Healthy");
        return isInTime;
    }

    /// <summary>
    /// The moment is counted in transactions from the first write, so that it falls within the work at any speed.
    /// </summary>
    private static async Task UntilTheMomentAsync(Rig rig, Func<bool> isOver, int commits, Random random)
    {
        await using var database = await TestDatabases.ConnectAsync(rig.Connection);
        await FaultRun.UntilAsync(async () => isOver() || await AskAsync(Writing) is true, "a write", 2);
        var goal = (long)await AskAsync(Commits) + commits;
        await FaultRun.UntilAsync(async () => isOver() || (long)await AskAsync(Commits) >= goal, "a commit", 2);
        await Task.Delay(random.Next(10));

        async Task<object> AskAsync(string sql)
        {
            await using var query = new NpgsqlCommand(sql, database);
            return await query.ExecuteScalarAsync();
        }
    }

    private static async Task<(string Events, double[] Degrees)> UndisturbedAsync(int rounds)
    {
        await using var server = new ApiServer();
        await server.InitializeAsync();
        using var http = server.Host.Server.CreateClient();
        var work =
            new Workload(
                new Client(http, () => http.BaseAddress, await server.AddAccountAsync("calm", Role.Administrator)));
        await work.BeginAsync();
        while (work.Rounds < rounds)
        {
            await work.RoundAsync();
        }

        return await Workload.OutcomeAsync(server.Connection);
    }
}
