using System.Text.Json;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Audit.Records;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Checks a ledger or an exported file, from its signatures down to its results. It changes nothing.</summary>
/// <remarks>Events, files and results are streamed, so its memory grows with the streams and not the events.</remarks>
public static class Verifier
{
    public static async Task<Verification> VerifyLedgerAsync(
        IDocumentStore store, VerificationOptions options, CancellationToken cancel = default)
    {
        await using var snapshot = await Snapshot.TakeAsync(store, cancel);
        return await RunAsync("the ledger", options, report => CheckLedgerAsync(snapshot, options, report, cancel));
    }

    public static Task<Verification> VerifyFileAsync(
        ExportFile file, VerificationOptions options, CancellationToken cancel = default) =>
        RunAsync(file.Name, options, report => CheckFileAsync(file, options, report, cancel));

    private static async Task CheckLedgerAsync(
        Snapshot snapshot, VerificationOptions options, Verification report, CancellationToken cancel)
    {
        var heads = await new CheckpointCheck(snapshot, options, report).CheckLedgerAsync();
        var chain = await ChainCheck.RunAsync(snapshot, heads, options.Depth, report);
        var state = new StateCheck(snapshot, report);
        await state.CheckStreamCountsAsync(chain.LastVersions);
        var results = new ResultCheck(snapshot, heads, chain.Milestones, report);
        if (options.Depth >= VerificationDepth.Hashes)
        {
            await FileCheck.RunAsync(snapshot, chain.NamedFiles, options.Depth, report);
            await results.RunAsync(options.Depth, cancel);
            await state.CheckColumnsAsync();
        }

        // What follows is derived from the events, and so is checked only if those are sound.
        if (options.Depth < VerificationDepth.Everything || !report.IsRepairable)
        {
            return;
        }

        await new ApprovalCheck(snapshot, heads, report).RunAsync(chain);
        report.Behind = await state.CountBehindAsync();
        if (await state.CheckProjectionsAsync())
        {
            await state.CheckIndexesAsync();
            await new CurrentResultCheck(snapshot.History, results.Latest, chain.Milestones, report)
                .RunAsync(state.FindSettledAsync(report.LatestNumbers.Keys), cancel);
        }

        await FindDatasheetAsync(snapshot, chain, options, report);
    }

    private static async Task CheckFileAsync(
        ExportFile file, VerificationOptions options, Verification report, CancellationToken cancel)
    {
        var manifest = file.SignedManifest.Statement;
        report.Station = manifest.Station;
        report.CheckSignature(file.SignedManifest, Manifest.EntryName, options);

        var checkpoints = new CheckpointCheck(file, options, report);
        var isDossier = manifest.Station is not null;
        var heads = isDossier ? await checkpoints.CheckDossierAsync() : await checkpoints.CheckLedgerAsync();
        var chain = await ChainCheck.RunAsync(file, heads, options.Depth, report);
        var results = new ResultCheck(file, heads, chain.Milestones, report);
        if (options.Depth >= VerificationDepth.Hashes)
        {
            var leftOut = manifest.ByHash.Select(named => named.Sha256).ToHashSet();
            var expectedFiles = chain.NamedFiles.Where(named => !leftOut.Contains(named.Key));
            await FileCheck.RunAsync(file, expectedFiles, options.Depth, report);
            await results.RunAsync(options.Depth, cancel);
        }

        ManifestCheck.Run(file, report);
        if (options.Depth < VerificationDepth.Everything || !report.IsRepairable)
        {
            return;
        }

        await new ApprovalCheck(file, heads, report).RunAsync(chain);
        report.Behind = ExportedSources.CountBehind(file);

        var history = ((IRecords)file).History;
        var current = new CurrentResultCheck(history, results.Latest, chain.Milestones, report)
        {
            MayBeDue = isDossier && manifest.Version == 1,
        };
        var settled = ExportedSources.FindSettled(file, report.LatestNumbers.Keys);
        await current.RunAsync(settled.ToAsyncEnumerable(), cancel);
        await FindDatasheetAsync(file, chain, options, report);
    }

    private static async Task FindDatasheetAsync(
        IRecords records, ChainCheck chain, VerificationOptions options, Verification report)
    {
        if (options.Datasheet is { } hash && report.Sound)
        {
            report.Datasheet = await new DatasheetCheck(records, chain, report).RunAsync(hash);
        }
    }

    /// <param name="place">What is named as flawed if the records are too damaged to be read.</param>
    private static async Task<Verification> RunAsync(
        string place, VerificationOptions options, Func<Verification, Task> check)
    {
        options.RequireDepthForDatasheet();
        var report = new Verification();
        try
        {
            await check(report);
        }
        catch (Exception fault) when (fault is JsonException or InvalidDataException or InvalidCastException)
        {
            report.Add(place, $"it cannot be read to its end. {fault.Message}");
        }

        return report;
    }
}
