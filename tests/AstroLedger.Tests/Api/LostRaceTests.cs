using Alba;
using AstroLedger.Hosting;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Tests.Cli;
using AstroLedger.Tests.Faults;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Api;

public sealed class LostRaceTests
{
    private const int Copies = 4;

    [Fact]
    public async Task Copies_of_one_request_that_race_to_commit_are_recorded_once_and_log_nothing()
    {
        var connection = await NewAsync();
        using var log = new StringWriter();
        await using (var host = await AlbaHost.For(WebServer.CreateBuilder(connection, log), _ => { }))
        {
            var dispatcher = host.Services.GetRequiredService<CommandDispatcher>();
            var open = new OpenSession(
                [new("method", "latitude"), new("date", "1984-06-08"), new("clock keeps", "UTC+4")]);
            var opened = await dispatcher.SendAsync(open, new Request("Observer A", "open"), Cancel);
            var cells = new Dictionary<string, string>
            {
                ["target"] = "Sun",
                ["limb"] = "lower",
                ["face"] = "L",
                ["clock"] = "13:55:58.5",
                ["vertical"] = "34 52 42",
            };
            var reading = new BookReading(opened.First.Stream, "sights", cells);

            // The first copy is held at its commit until the others have found no receipt either.
            await using var holder = await ConnectAsync(connection);
            await using var hold = new NpgsqlCommand("begin; lock ledger.mt_doc_receipt in exclusive mode", holder);
            await hold.ExecuteNonQueryAsync(Cancel);
            var copies = Enumerable.Range(0, Copies)
                .Select(_ => dispatcher.SendAsync(reading, new Request("Observer A", "key"), Cancel))
                .ToList();
            await FaultRun.UntilAsync(
                async () => copies.Exists(copy => copy.IsFaulted) || await CountWaitingAsync(connection) >= Copies,
                "all copies");
            await holder.CloseAsync();

            Assert.Single((await Task.WhenAll(copies)).Distinct());
        }

        Assert.Equal("", log.ToString());
        Assert.Equal(0, (await Run.OnLedgerAsync(connection, "checkpoint")).Status);
        await FaultRun.AssertSoundAsync(connection);
    }

    private static async Task<long> CountWaitingAsync(string connection) => (long)await SqlAsync(
        connection,
        "select count(*) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'");
}
