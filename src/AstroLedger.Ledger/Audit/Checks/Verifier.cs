using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>Checks a ledger, or an exported file, from its signatures down to its results. It changes nothing.</summary>
/// <remarks>Events, files and results stream through it. What it holds grows with the number of streams, and not of events.</remarks>
public static class Verifier
{
    public static async Task<Verification> LedgerAsync(IDocumentStore store, Demands demands, CancellationToken cancel = default)
    {
        await using var now = await Snapshot.TakeAsync(store, cancel);
        return await ReportAsync("the ledger", async found =>
        {
            var heads = await CheckpointCheck.OfLedgerAsync(now, demands, found);
            var chain = await ChainCheck.RunAsync(now, heads, demands.Depth, found);
            await StateCheck.StreamsAsync(now, chain.Ends, found);
            if (demands.Depth > Depth.Chain)
            {
                await FileCheck.RunAsync(now, chain.NamedFiles, demands.Depth, found);
                var results = await ResultCheck.RunAsync(now, heads, found, demands.Depth, cancel);
                if (demands.Depth == Depth.Everything)
                {
                    await StateCheck.ProjectionsAsync(now, found);
                    await StateCheck.CurrentResultsAsync(now, results, found);
                }
            }
        });
    }

    public static Task<Verification> FileAsync(ExportFile file, Demands demands, CancellationToken cancel = default) =>
        ReportAsync(file.Name, async found =>
        {
            var manifest = file.Contents.Statement;
            found.Station = manifest.Station;
            found.CheckSignature(file.Contents, Manifest.EntryName, demands);
            var heads = manifest.Station is null
                ? await CheckpointCheck.OfLedgerAsync(file, demands, found)
                : await CheckpointCheck.OfDossierAsync(file, demands, found);
            var chain = await ChainCheck.RunAsync(file, heads, demands.Depth, found);
            if (demands.Depth > Depth.Chain)
            {
                var named = chain.NamedFiles.ExceptBy(manifest.ByHash.Select(one => one.Sha256), one => one.Key);
                await FileCheck.RunAsync(file, named, demands.Depth, found);
                await ResultCheck.RunAsync(file, heads, found, demands.Depth, cancel);
            }

            file.CheckEntries(found);
        });

    private static async Task<Verification> ReportAsync(string place, Func<Verification, Task> check)
    {
        var found = new Verification();
        try
        {
            await check(found);
        }
        catch (Exception fault) when (fault is JsonException or InvalidDataException or InvalidCastException)
        {
            found.Add(place, $"it cannot be read to its end. {fault.Message}");
        }

        return found;
    }
}
