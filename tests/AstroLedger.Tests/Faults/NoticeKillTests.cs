using System.Text.Json.Nodes;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;

namespace AstroLedger.Tests.Faults;

[Collection(nameof(FaultRun))]
public sealed class NoticeKillTests
{
    [Fact]
    public async Task An_imported_night_brings_a_mail_and_a_webhook_though_they_were_down_and_the_server_killed()
    {
        using var mailbox = new Mailbox();
        using var receiver = new WebhookReceiver();
        var connection = await TestDatabases.NewAsync();
        string[] serving =
        [
            "--database", connection, "--smtp", mailbox.Url, "--mail-from", "ledger@example.org",
            "--public-url", "https://ledger.example.org",
        ];
        await RunAsync("user", "add", "chief", "--role", "supervisor", "--no-password", "--email", "chief@example.org");
        var secret = (await RunAsync("webhook", "add", "office", "--url", $"{receiver.Origin}/hook")).Text("secret");
        await RunAsync(
            "programme", "create", "line-1", "--station", "Laplace 1 (simulated)", "--standard", "first-order-azimuth");
        await RunAsync("import", Night(1), "--programme", "line-1");

        await using var import = new Node(["import", Night(2), "--programme", "line-1", "--database", connection]);
        Assert.Equal(0, (await import.EndAsync()).Status);
        Assert.Equal(0L, await TestDatabases.SqlAsync(connection, "select count(fault) from ledger.deliveries"));

        var killed = await Node.ServeAsync(serving);
        await using (killed)
        {
            await UntilAsync("count(fault) filter (where notices @> '[{\"kind\": \"programme.ready\"}]') = 2");
        }

        var failures = JsonNode.Parse((await RunAsync("failures", "list")).Output).AsArray();
        var failedMail = Assert.Single(failures, failure => (string)failure["type"] == "mail");
        var (_, log) = await killed.EndAsync();
        Assert.Contains("A notice by webhook did not reach", log);
        Assert.DoesNotContain(secret, log);

        await mailbox.OpenAsync();
        await receiver.OpenAsync();
        await using var server = await Node.ServeAsync(serving);
        await UntilAsync("count(*) = 0");

        var mail = Assert.Single(await mailbox.ReadAsync());
        Assert.Equal(["chief@example.org"], mail.To);
        Assert.Equal($"<{failedMail["id"]}@example.org>", mail.Id);
        Assert.Equal("Programme line-1 at Laplace 1 (simulated) is ready for review", mail.Subject);
        Assert.Contains("https://ledger.example.org/programmes/line-1", mail.Text);
        var request = Assert.Single(receiver.Requests, request => request.Type == "programme.ready");
        Assert.True(request.IsSignedWith(secret));
        Assert.Equal(("/hook", "line-1"), (request.Path, (string)request.Data["programme"]));

        async Task<Run> RunAsync(params string[] args)
        {
            var run = await Run.OnLedgerAsync(connection, [.. args, "--json"]);
            Assert.True(run.Status == 0, run.Error);
            return run;
        }

        Task UntilAsync(string condition) => FaultRun.UntilAsync(
            async () => await TestDatabases.SqlAsync(connection, $"select {condition} from ledger.deliveries") is true,
            $"deliveries with {condition}",
            100);
    }

    private static string Night(int number) =>
        Path.Combine(Repository.Root, "samples", "simulated", $"laplace-1-azimuth-night-{number}.csv");
}
