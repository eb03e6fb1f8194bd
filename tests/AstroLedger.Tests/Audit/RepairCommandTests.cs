using AstroLedger.Testing;
using AstroLedger.Tests.Cli;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Audit;

public sealed class RepairCommandTests : IDisposable
{
    private const string Advice = "astroledger repair --reason";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_ledger_with_a_wrong_result_is_exported_and_restored_with_a_warning_and_then_repaired()
    {
        var here = await NewAsync();
        var there = await NewAsync();
        var backup = Path.Combine(folder.Path, "ledger.zip");
        await Run.OnLedgerAsync(here, "import", Run.Sample("latitude.csv"));
        await SqlAsync(here, """
            set session_replication_role = replica;
            update ledger.mt_doc_reduction set data = jsonb_set(data, '{result,occupations,0,latitude,degrees}', '57')
            """);

        Run[] carriedOn =
            [await Run.OnLedgerAsync(here, "export", backup), await Run.OnLedgerAsync(there, "restore", backup)];
        Assert.All(carriedOn, run =>
        {
            Assert.Equal((0, true), (run.Status, run.Error.StartsWith("Warning: ", StringComparison.Ordinal)));
            Assert.Contains("station Pillar 10, result 1: it does not follow from its readings", run.Output);
        });
        var flawed = await Run.OnLedgerAsync(there, "verify");
        Assert.Equal((1, true), (flawed.Status, flawed.Error.Contains(Advice)));

        var repair = await Run.OnLedgerAsync(there, "repair", "--reason", "Edited by hand");

        Assert.Equal((0, ""), (repair.Status, repair.Error));
        Assert.StartsWith("Pillar 10: set aside result 1; reduced again.", repair.Output);
        Assert.Matches(@"Note: station Pillar 10, result 1 was set aside by .* \(Edited by hand\): it", repair.Output);
        Assert.Contains("Every result that is not set aside follows from its readings.", repair.Output);

        await SqlAsync(
            there, "insert into ledger.due_work (kind, subject) select 'reduction', id from ledger.station_index");
        var behind = await Run.OnLedgerAsync(there, "verify");
        Assert.Contains("Note: a new reduction is due for 1 current result", behind.Output);
    }
}
