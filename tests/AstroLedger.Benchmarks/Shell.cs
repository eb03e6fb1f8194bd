using System.Diagnostics;

namespace AstroLedger.Benchmarks;

internal static class Shell
{
    /// <returns>What the program printed.</returns>
    public static async Task<string> RunAsync(string program, params string[] args)
    {
        using var process = Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true });
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} {args[0]} ended with {process.ExitCode}.");
    }
}
