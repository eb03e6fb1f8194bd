using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Operating;
using Microsoft.Extensions.DependencyInjection;
using static AstroLedger.Ledger.Tests.Audit.WrongResultTests;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>Results of engine 1 cannot be computed again, so only a checkpoint of its time vouches for them.</summary>
public sealed class EarlierEngineTests(SignedLedger keys)
{
    private const string Format2 = "format-2";
    private const string Laplace = "Laplace 1";

    private const string LatestOfLaplace = "number = 9 and data #> '{result,occupations,0,azimuths}' is not null";

    private const string EmptyFindings = $$"""
        update mt_doc_reduction set data = jsonb_set(data, '{result,sessions,0,result,findings}', '[null]')
        where {{LatestOfLaplace}}
        """;

    private const string AzimuthMoved = "jsonb_set(data, '{result,occupations,0,azimuths,0,degrees}', '338')";

    [Fact]
    public async Task Migration_seals_the_results_of_its_engine_whole_and_none_that_comes_later()
    {
        // No checkpoint of the release covers this result, and engine 2 does not give its value.
        var connection = await ReleasedFiles.LoadDumpAsync(Format2, InsertCopySql(LatestOfLaplace, AzimuthMoved));
        var migration = await LedgerSchema.MigrateAsync(connection, "Archivist", keys.Key());
        using var ledger = new LedgerCopy(connection, keys.Key());

        var sealedLedger = await ledger.VerifyAsync();
        Assert.Empty(sealedLedger.Flaws);
        Assert.Equal(("migration", 22), (migration.Seal.Checkpoint.Cause, sealedLedger.OfOtherEngines));
        Assert.Contains(
            sealedLedger.Notes,
            note => note.StartsWith($"station {Laplace}, result 10 is of engine 1", StringComparison.Ordinal));
        Assert.Empty((await ledger.VerifyExportAsync()).Flaws);
        Assert.Empty((await ledger.VerifyExportAsync(Laplace)).Flaws);

        // Neither a new checkpoint nor a second migration vouches for a result that is slipped in afterwards.
        await ledger.SqlAsync($"{InsertCopySql(LatestOfLaplace)}; delete from format where version > 2");
        await LedgerSchema.MigrateAsync(connection, "Archivist", keys.Key());
        Assert.All(
            [await ledger.VerifyExportAsync(Laplace), await ledger.VerifyAsync()],
            found => Assert.Equal(
                $"station {Laplace}, result 11: it is of engine 1, and no checkpoint from the time of that engine "
                    + "covers it.",
                $"{Assert.Single(found.Flaws)}"));

        await ledger.SqlAsync(EmptyFindings);
        Assert.Contains("rewritten after checkpoint 3", (await ledger.VerifyAsync()).Flaws[0].Problem);
    }

    [Fact]
    public async Task Migration_seals_no_result_of_an_unknown_engine_and_no_superseded_one_as_current()
    {
        var ofEngine0 = InsertCopySql(LatestOfLaplace, "jsonb_set(data, '{inputs,engine}', '\"0\"')");
        var superseded = InsertCopySql("data #>> '{causes,0,what}' like '%fixed at%'");
        var connection = await ReleasedFiles.LoadDumpAsync(Format2, $"{ofEngine0}; {superseded}");

        var migration = await LedgerSchema.MigrateAsync(connection, "Archivist", keys.Key());

        using var ledger = new LedgerCopy(connection, keys.Key());
        var problems = (await ledger.VerifyAsync()).Flaws.Select(flaw => flaw.Problem).Order(StringComparer.Ordinal);
        Assert.Equal(1, migration.Seal.OfUnknownEngines);
        Assert.Collection(
            problems,
            problem => Assert.StartsWith("it is of engine 0", problem),
            problem => Assert.StartsWith("it rests on older readings", problem),
            problem => Assert.StartsWith("its current result is not", problem));
    }

    [Fact]
    public async Task A_restored_backup_is_sealed_whole_and_its_results_are_not_current_once_this_engine_is_adopted()
    {
        using var ledger = new LedgerCopy(await NewAsync(), keys.Key());
        using var backup = new ExportFile(ReleasedFiles.Read(Format2, "ledger.zip"), Format2);
        var restored = await Restore.RunAsync(ledger.Store, backup, new(), Cancel);
        await ledger.Signer().SealRestoredAsync(Cancel);
        var byOldKey = await ledger.VerifyAsync(new VerificationOptions { Keys = restored.Signers });
        Assert.Empty(byOldKey.Flaws);
        Assert.Contains(byOldKey.Notes, note => note.Contains(keys.Key().Fingerprint()));

        using var node = await ledger.StartNodeAsync();
        await node.Services.GetRequiredService<CommandDispatcher>()
            .RecordAsync(new AdoptConstants("current", "Mended"), new Request("Archivist"), Cancel);
        await node.StopAsync(Cancel);
        await ledger.SqlAsync("delete from due_work; delete from mt_doc_reduction where data ? 'originHash'");
        Assert.Contains((await ledger.VerifyAsync()).Flaws, flaw => flaw.Problem.Contains("though 2 was adopted"));

        await ledger.SqlAsync(EmptyFindings);
        Assert.Contains("rewritten after checkpoint 3", (await ledger.VerifyAsync()).Flaws[0].Problem);
    }
}
