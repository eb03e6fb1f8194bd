using System.Collections.Concurrent;
using System.Data.Common;
using System.Text;
using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>Holds every kept result to the signed heads, and computes it again from the events that it names.</summary>
internal sealed class ResultCheck(IRecords records, Verification found)
{
    private readonly ConcurrentDictionary<Guid, (int Number, IReadOnlyList<StreamVersion> Sessions)> latest = [];

    /// <returns>The sessions that each subject's latest result is of, where the results were computed again.</returns>
    public static async Task<Dictionary<Guid, IReadOnlyList<StreamVersion>>> RunAsync(
        IRecords records, IEnumerable<Head> heads, Verification found, Depth depth, CancellationToken cancel)
    {
        var check = new ResultCheck(records, found);
        await Parallel.ForEachAsync(
            check.FollowAsync(new Trail(Head.OfResults, "result", heads, found)).Where(_ => depth == Depth.Everything)
                .Select(stored => stored with { Data = stored.Data.ToArray() }),
            LedgerHost.OnAllCores(cancel),
            (stored, _) => check.RecomputeAsync(stored));
        return check.latest.ToDictionary(one => one.Key, one => one.Value.Sessions);
    }

    private async IAsyncEnumerable<StoredResult> FollowAsync(Trail trail)
    {
        var hash = "";
        await foreach (var stored in records.ResultsAsync())
        {
            if (!trail.IsAt(stored.Subject))
            {
                trail.Begin(stored.Subject, "subject");
                hash = "";
            }

            trail.Step(stored.Number);
            trail.Match(Encoding.ASCII.GetBytes(hash = HashOf(stored, hash)));
            found.Results++;
            yield return stored;
        }

        trail.End();
    }

    private static string HashOf(StoredResult stored, string previous)
    {
        try
        {
            return stored.HashAfter(previous);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return "";
        }
    }

    private async ValueTask RecomputeAsync(StoredResult stored)
    {
        var place = $"subject {stored.Subject}, result {stored.Number}";
        try
        {
            var kept = JsonSerializer.Deserialize<StationReduction>(stored.Data.Span, LedgerStore.Json)!;
            var own = (kept.Number, Sessions: kept.Inputs.Sessions ?? []);
            latest.AddOrUpdate(stored.Subject, own, (_, other) => other.Number > own.Number ? other : own);
            var holdings = await records.NamedByAsync(kept.Inputs);
            place = holdings.Station is { } station ? $"station {station.Name}, result {stored.Number}" : place;
            if (Misfiling(stored, kept, holdings) is { } misfiling)
            {
                found.Add(place, misfiling, stored.Subject, stored.Number);
            }
            else if (Agreement.FirstDifference(kept.Result, holdings.Reduce()) is { } difference)
            {
                if (kept.Inputs.Engine == Reducer.Engine)
                {
                    found.Add(place, $"it does not follow from its readings: {difference}", stored.Subject, stored.Number);
                    return;
                }

                found.Note($"{place} is of engine {Spelling.Quotable(kept.Inputs.Engine)}, and this is {Reducer.Engine}: {difference}.");
            }
        }
        catch (Exception fault) when (fault is not OperationCanceledException && fault.GetBaseException() is not DbException)
        {
            // Anything at all may have been put in the place of a result or of its events.
            found.Add(place, $"it cannot be computed again. {fault.Message}", stored.Subject, stored.Number);
        }
    }

    private static string? Misfiling(StoredResult stored, StationReduction kept, Holdings holdings) => holdings.Inputs() switch
    {
        _ when (kept.Subject, kept.Number) != (stored.Subject, stored.Number)
            || holdings.Sessions.Any(session => session.Card.Subject != stored.Subject) => "it does not belong in this place",
        var again when again.Station != kept.Inputs.Station || !again.Sessions.SequenceEqual(kept.Inputs.Sessions)
            || !again.Journal.SequenceEqual(kept.Inputs.Journal) => "it names events that are missing",
        var again when again.Constants != kept.Inputs.Constants => $"the constants {again.Constants.Name} are not those that it names",
        _ => null,
    };
}
