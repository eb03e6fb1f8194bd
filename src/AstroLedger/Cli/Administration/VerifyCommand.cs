using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Operating;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Administration;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var file = Arguments.Optional(
            "FILE", "A backup or a dossier to check in place of the ledger. It needs no database.");
        var trust = new TrustOptions();
        var published = Options.Repeated("--with", "FILE", "A published file that a dossier names by its hash.");
        var chainOnly = Options.Switch("--chain-only", "Check only the checkpoints and the events, which is quick.");
        var datasheet = Options.Text("--datasheet", "HASH", "Also find the datasheet with this hash, and print it.");
        return new Command("verify", "Check that nothing was altered, and that results follow from the readings.")
        {
            file, trust.Keys, trust.Checkpoint, published, chainOnly, datasheet, Options.Json(),
        }
        .Runs(async (parsed, cancel) =>
        {
            var depth = parsed.Get(chainOnly) ? VerificationDepth.Chain : VerificationDepth.Everything;
            var demands = trust.ReadDemands(parsed) with { Depth = depth, Datasheet = parsed.Get(datasheet) };
            var verification = parsed.Get(file) is { } path
                ? await VerifyFileAsync(path, parsed.Get(published), demands, cancel)
                : await VerifyLedgerAsync(parsed, demands, cancel);
            var summary = verification.Sound ? VerificationReport.Summarise(verification, demands) : null;
            var advice = parsed.Get(file) is null ? VerificationReport.Advise(verification) : "";
            Conclude(parsed, verification, summary, ifFailed: advice);
            if (verification.Datasheet is { Genuine: false } found)
            {
                throw new CheckFailedException(VerificationReport.Describe(found.Verdict));
            }
        })
        .WithExamples("verify", "verify --checkpoint lodged-2031.json", "verify pillar-10.zip --key FINGERPRINT");
    }

    /// <summary>Prints a verification.</summary>
    /// <param name="summary">What was done or proved. If it is null, the command fails.</param>
    public static void Conclude(ParseResult parsed, Verification verification, string? summary, string ifFailed)
    {
        parsed.Show(verification, (output, _) => VerificationReport.Write(output, verification, summary));
        if (summary is not null)
        {
            return;
        }

        var omissions = VerificationReport.DescribeOmissions(verification);
        if (verification.FlawCount == 0)
        {
            throw new CheckFailedException($"Not proved: no flaw was found, but {omissions}");
        }

        var flaws = Spelling.Count(verification.FlawCount, "flaw");
        var listed = verification.Flaws.Count;
        var shortened = listed < verification.FlawCount ? $", of which the first {listed} are listed" : "";
        throw new CheckFailedException($"Not sound: {flaws}{shortened}. {ifFailed}\n{omissions}".TrimEnd());
    }

    private static async Task<Verification> VerifyFileAsync(
        string path, string[] publishedPaths, VerificationOptions demands, CancellationToken cancel)
    {
        await using var stream = InputFile.Open(path);
        var published = publishedPaths.Select(published => InputFile.Read(published, ExportLimits.FileBytes));
        using var file = new ExportFile(stream, path, [.. published]);
        return await Verifier.VerifyFileAsync(file, demands, cancel);
    }

    private static async Task<Verification> VerifyLedgerAsync(
        ParseResult parsed, VerificationOptions demands, CancellationToken cancel)
    {
        var location = LedgerLocation.Resolve(parsed);
        await using var store = LedgerStore.Open(await location.ConnectToExistingAsync(cancel));
        var verification = await Verifier.VerifyLedgerAsync(store, demands, cancel);
        if (!await VerificationNotice.TryRaiseAsync(store, verification, TimeProvider.System.GetUtcNow()))
        {
            parsed.Error.WriteLine("The database took no notice of these flaws, so tell an administrator yourself.");
        }

        return verification;
    }
}
