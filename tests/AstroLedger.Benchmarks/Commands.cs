using System.Diagnostics;
using System.Runtime.InteropServices;

namespace AstroLedger.Benchmarks;

/// <summary>The rows of whole commands, as a person runs them.</summary>
/// <param name="tool">The installed program.</param>
internal sealed partial class Commands(string tool)
{
    private const int OfChildren = -1;
    private const int UsageFields = 18;
    private const int PeakKilobytesField = 4;

    /// <summary>Runs one command as this process's only child, whose peak memory the kernel can then tell.</summary>
    public static async Task<Cost> CostOfAsync(string[] command)
    {
        var watch = Stopwatch.StartNew();
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };
        using var child = Process.Start(start);
        await child.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        await child.WaitForExitAsync();
        var usage = new long[UsageFields];
        return child.ExitCode == 0 && GetUsage(OfChildren, usage) == 0
            ? new Cost(watch.Elapsed.TotalSeconds, usage[PeakKilobytesField] * 1024 / 1e6)
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed.");
    }

    /// <summary>The commands that read every station. Both ledgers have adopted <c>iau1976</c>.</summary>
    public async Task ReadAllAsync(Bench.Measured whole, Bench.Measured tenth)
    {
        async Task CompareAsync(string work, Func<Bench.Measured, string[]> command) =>
            Scale.Growth(work, await RunAsync(whole, command(whole)), await RunAsync(tenth, command(tenth)));

        await CompareAsync("`constants try`", _ => ["constants", "try", "default"]);
        await CompareAsync("`results`", ledger => ["results", $"{ledger.Folder}-results.csv"]);
        await CompareAsync("`station list`", _ => ["station", "list", "--json"]);
    }

    /// <summary>Adopts <c>default</c> with one node, and then <c>iau1976</c> again with a server beside it.</summary>
    public async Task AdoptAsync(Bench.Measured ledger, int stations)
    {
        Task<Cost> AdoptAsync(string name) => RunAsync(ledger, "constants", "adopt", name, "--reason", "Benchmark");
        var alone = (await AdoptAsync("default")).Seconds;

        // To adopt the adopted set is to start the program and its node, and to do nothing.
        var start = (await AdoptAsync("default")).Seconds;
        var work = $"adopting for {stations:N0} stations from the command line, net of start-up";
        Bench.Row(work, alone - start, "a call of `eraAtco13` for each pointing", ledger.ErfaSeconds, 0.2);

        await using var server = await Visitor.StartAsync(tool, ledger.Folder, stations);
        var shared = (await AdoptAsync("iau1976")).Seconds;
        Bench.Row("the same by two nodes on the same cores", shared - start, "by one", alone - start, 1);
    }

    [LibraryImport("libc", EntryPoint = "getrusage")]
    private static partial int GetUsage(int who, [Out] long[] usage);

    private Task<Cost> RunAsync(Bench.Measured ledger, params string[] command) =>
        Steps.RunAsync(["command", tool, .. command, "--data", ledger.Folder]);
}
