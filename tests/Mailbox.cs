using System.Diagnostics;
using System.Text.Json;

namespace AstroLedger.Testing;

/// <param name="To">The recipients of its envelope.</param>
/// <param name="Headers">Their names.</param>
internal sealed record Mail(
    string[] To, string Id, string Subject, string[] Headers, string Text, Dictionary<string, string> Files);

/// <summary>Debian's aiosmtpd on loopback. It holds its port from the start, and is down until it is opened.</summary>
internal sealed class Mailbox : IDisposable
{
    private readonly Process process;

    /// <param name="login">A user and a password, if it is to demand them.</param>
    public Mailbox(params string[] login)
    {
        var script = Path.Combine(Repository.Root, "tests", "smtp_server.py");
        process = Process.Start(new ProcessStartInfo("/usr/bin/python3", ["-I", "-W", "ignore", script, .. login])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
        var port = process.StandardOutput.ReadLine()
            ?? throw new InvalidOperationException("The mail server did not start. It needs python3-aiosmtpd.");
        Url = $"smtp://{(login is [var user, _] ? $"{user}@" : "")}127.0.0.1:{port}";
    }

    public string Url { get; }

    public Task OpenAsync() => AskAsync();

    /// <summary>All the mail so far, oldest first.</summary>
    public async Task<List<Mail>> ReadAsync() =>
        JsonSerializer.Deserialize<List<Mail>>(await AskAsync(), JsonSerializerOptions.Web);

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    private async Task<string> AskAsync()
    {
        await process.StandardInput.WriteLineAsync();
        return await process.StandardOutput.ReadLineAsync();
    }
}
