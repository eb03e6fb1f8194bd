using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Operating;
using AstroLedger.Sky;
using Marten;

namespace AstroLedger.Cli.Administration;

internal static class MigrateCommand
{
    public static Command Create() =>
        new Command("migrate", "Bring a ledger made by an older release to this one's format, and seal its results.")
            .Runs(MigrateAsync)
            .WithExamples("migrate");

    /// <summary>Says so if any current result is of an earlier engine.</summary>
    public static async Task TellOfNewerEngineAsync(IQuerySession db, TextWriter output)
    {
        if (await NewerEngine.FindAsync(db) is { } engine)
        {
            output.WriteLine(engine.Notice);
            output.WriteLine(engine.Advice);
        }
    }

    private static async Task MigrateAsync(ParseResult parsed, CancellationToken cancel)
    {
        var location = LedgerLocation.Resolve(parsed);
        var connection = await location.StartDatabaseAsync(cancel);
        var migration = await LedgerSchema.MigrateAsync(connection, LedgerLocation.Author, location.SigningKey);
        parsed.Output.WriteLine(Describe(migration));

        await using var store = LedgerStore.Open(connection);
        if (migration.Seal is { } seal)
        {
            var verification = await Verifier.VerifyLedgerAsync(store, new VerificationOptions(), cancel);
            ReportSeal(parsed, seal, verification);
            VerificationReport.WarnOfFlaws(parsed.Error, "the ledger", verification);
        }

        await using var db = store.QuerySession();
        await TellOfNewerEngineAsync(db, parsed.Output);
    }

    private static string Describe(Migration migration) => migration switch
    {
        { FormerFormat: null } => $"The database was empty, and is set up in format {LedgerSchema.Format}.",
        { AreLibraryTablesMended: true } =>
            $"The ledger already has format {LedgerSchema.Format}. The tables of its libraries are brought up to date.",
        { FormerFormat: LedgerSchema.Format } =>
            $"The ledger already has format {LedgerSchema.Format}; nothing changed.",
        _ => $"The ledger is migrated from format {migration.FormerFormat} to {LedgerSchema.Format}.",
    };

    private static void ReportSeal(ParseResult parsed, Seal seal, Verification verification)
    {
        if (seal.Checkpoint is { } checkpoint)
        {
            var results = Spelling.Count(verification.OfOtherEngines, "result");
            parsed.Output.WriteLine(
                $"Checkpoint {checkpoint.Number} seals {results} of engine {Checkpoint.FirstEngine}, whole. "
                + $"{verification.NotComputedAgain} of them could not be computed again by this engine.");
            parsed.Output.WriteLine($"Signed by {checkpoint.Signer}");
        }

        if (seal.OfUnknownEngines > 0)
        {
            var results = Spelling.Count(seal.OfUnknownEngines, "result");
            parsed.Output.WriteLine($"Not sealed: {results} of an unknown engine.");
        }

        if (seal.FormerSigner is { } former)
        {
            parsed.Error.WriteLine(
                $"Warning: the checkpoint before was signed by another key, {former}. Give 'verify' both with --key.");
        }

        if (seal.Refusal is { } refusal)
        {
            parsed.Error.WriteLine($"Warning: no result is sealed. {refusal}");
        }
    }
}
