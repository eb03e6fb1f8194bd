using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Stations;
using Marten;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Benchmarks;

/// <summary>The steps for <see cref="Scale"/>. Each gives the seconds that it took.</summary>
internal sealed class ScaleSteps(IServiceProvider node)
{
    private const int Rounds = 61;

    private static readonly Request Request = new("Benchmark");

    private IDocumentStore Store => node.GetRequiredService<IDocumentStore>();

    public Task<double> CheckpointAsync() =>
        Steps.TimeAsync(() => node.GetRequiredService<CheckpointSigner>().MakeAsync());

    /// <summary>
    /// The median. Each round changes one station and gives it a new result, and then makes a checkpoint due as an
    /// approval does.
    /// </summary>
    public async Task<double> CheckpointAfterApprovalAsync()
    {
        var dispatcher = node.GetRequiredService<CommandDispatcher>();
        var worker = node.GetRequiredService<DueCheckpoints>();
        var times = new List<double>();
        for (var round = 0; round < Rounds; round++)
        {
            var change = new IdentifyStation(Archive.NameOf(0), $"{Guid.NewGuid()}", "Benchmark");
            await dispatcher.SendAsync(change, Request);
            await using var db = Store.LightweightSession();
            db.QueueSqlCommand(
                "insert into ledger.due_work (kind, subject, cause) values ('checkpoint', ?, 'programme-approved')",
                Guid.NewGuid());
            await db.SaveChangesAsync();
            times.Add(await Steps.TimeAsync(() => worker.DoDueWorkAsync(WorkScope.Everything, default)));
            if (await db.QueryAsync<long>("select id from ledger.due_work where kind = 'checkpoint'") is not [])
            {
                throw new InvalidOperationException("The checkpoint was not signed.");
            }
        }

        return times.Order().ElementAt(Rounds / 2);
    }

    public Task<double> VerifyEverythingAsync() => Steps.TimeAsync(async () =>
    {
        if ((await Verifier.VerifyLedgerAsync(Store, new())).Flaws is [var flaw, ..])
        {
            throw new InvalidOperationException($"{flaw}");
        }
    });
}
