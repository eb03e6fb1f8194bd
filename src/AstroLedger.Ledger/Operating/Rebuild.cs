using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Reduction.Sessions;

namespace AstroLedger.Ledger.Operating;

/// <param name="Records">The sessions, stations and other projections that were made again from their events.</param>
/// <param name="Repaired">Those of them that were missing, or did not say what their events say.</param>
/// <param name="Results">The current results that were computed again from the events that they name.</param>
/// <param name="Differing">The stations and lone sessions whose result then came out differently.</param>
public sealed record RebuildReport(
    long Events, int Records, int Repaired, int Results, IReadOnlyList<string> Differing);

/// <summary>Makes the projections again. Kept results are no projection: they stay, and are checked.</summary>
public static class Rebuild
{
    public static async Task<RebuildReport> RunAsync(IDocumentStore store, CancellationToken cancel = default)
    {
        var rebuild = await ProjectionRebuild.RunAsync(store);

        await using var db = store.QuerySession();
        var results = 0;
        var differing = new List<string>();
        foreach (var subject in await Subjects.AllAsync(db))
        {
            cancel.ThrowIfCancellationRequested();

            // This engine cannot be expected to repeat another engine's result.
            var kept = await KeptResult.LatestAsync(db, subject);
            if (kept is null || kept.Inputs.Engine != Reducer.Engine)
            {
                continue;
            }

            results++;
            var records = await StationRecords.ReplayAsync(db, kept.Inputs) with { Subject = subject };
            if (ResultComparison.FirstDifference(kept.Result, records.Reduce()) is not null)
            {
                differing.Add(records.Name);
            }
        }

        return new RebuildReport(rebuild.Events, rebuild.Projections, rebuild.Repaired, results, differing);
    }
}
