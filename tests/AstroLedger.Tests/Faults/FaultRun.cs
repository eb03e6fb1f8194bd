using System.Diagnostics;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;

namespace AstroLedger.Tests.Faults;

/// <summary>
/// The tests of faults are short in the test suite. <c>scripts/faults</c> runs them in full, and collects their
/// figures.
/// </summary>
internal static class FaultRun
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly string Figures = Environment.GetEnvironmentVariable("ASTROLEDGER_FAULT_FIGURES");

    public static bool IsFull => Figures is not null;

    public static int Size(int brief, int full) => IsFull ? full : brief;

    public static Task ReportAsync(string figures) =>
        IsFull ? File.AppendAllLinesAsync(Figures, [figures]) : Task.CompletedTask;

    /// <returns>The seconds that it took.</returns>
    public static async Task<double> UntilAsync(Func<Task<bool>> condition, string what, int pauseMilliseconds = 20)
    {
        var watch = Stopwatch.StartNew();
        while (!await condition())
        {
            Assert.True(watch.Elapsed < Patience, $"Waited in vain for {what}.");
            await Task.Delay(pauseMilliseconds, TestDatabases.Cancel);
        }

        return watch.Elapsed.TotalSeconds;
    }

    /// <summary>It only watches: the servers must do the work by themselves.</summary>
    public static Task<double> UntilNothingIsDueAsync(string connection) => UntilAsync(
        async () => await TestDatabases.SqlAsync(
            connection, "select 1 from ledger.due_work where not_before is null") is null,
        "the work that is due",
        100);

    /// <returns>An administrator's token.</returns>
    public static async Task<string> AdmitAsync(params string[] where)
    {
        var added =
            await Run.WithInputAsync(
                "a long password\n", ["user", "add", "admin", "--role", "administrator", .. where]);
        Assert.True(added.Status == 0, added.Error);
        return (await Run.CommandAsync(["user", "token", "admin", .. where])).Output.Trim();
    }

    public static async Task AssertSoundAsync(string connection)
    {
        var run = await Run.CommandAsync("verify", "--database", connection);
        Assert.True(run.Status == 0, run.Output + run.Error);
    }
}
