using System.Diagnostics;
using System.Text.RegularExpressions;
using AstroLedger.Database;

namespace AstroLedger.Tests.Faults;

/// <summary>The program as a process of its own, which can be killed.</summary>
internal sealed class Node : IAsyncDisposable
{
    private readonly Process process;
    private readonly Task<string> log;

    public Node(string[] args, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(EmbeddedServer).Assembly.Location, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A collector that is set for the machine must not get the tests' telemetry.
        start.Environment.Remove("OTEL_EXPORTER_OTLP_ENDPOINT");
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        process = Process.Start(start);
        log = process.StandardError.ReadToEndAsync();
    }

    public Uri Address { get; private set; }

    public bool HasExited => process.HasExited;

    public static async Task<Node> ServeAsync(string[] options, params (string Name, string Value)[] environment)
    {
        var node = new Node(["serve", "--urls", "http://127.0.0.1:0", .. options], environment);
        while (await node.process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Regex.Match(line, @"http://\w[\w.]+:\d+") is { Success: true } address)
            {
                node.Address = new Uri(address.Value);
                return node;
            }
        }

        throw new InvalidOperationException($"The server did not start: {await node.log}");
    }

    public async Task<(int Status, string Error)> EndAsync()
    {
        await process.WaitForExitAsync();
        return (process.ExitCode, await log);
    }

    /// <summary>With SIGKILL.</summary>
    public async ValueTask DisposeAsync()
    {
        process.Kill();
        await process.WaitForExitAsync();
    }
}
