using System.Data.Common;
using System.Text;
using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Compares every kept result with the signed heads, and computes it again from its sources.</summary>
internal sealed class ResultCheck(IRecords records, Verification report)
{
    public static Task RunAsync(
        IRecords records,
        IEnumerable<Head> heads,
        VerificationDepth depth,
        Verification report,
        CancellationToken cancel)
    {
        var check = new ResultCheck(records, report);

        // Each result is copied out of the reader's buffer, because it is computed on another thread.
        var toRecompute = check.CheckHashesAsync(new SequenceCheck(Head.OfResults, "result", heads, report))
            .Where(_ => depth == VerificationDepth.Everything)
            .Select(stored => stored with { Data = stored.Data.ToArray() });
        return Parallel.ForEachAsync(
            toRecompute, Parallelism.OnAllCores(cancel), (stored, _) => check.RecomputeAsync(stored));
    }

    /// <returns>An empty text for a result that cannot be hashed, which no head agrees with.</returns>
    private static string TryHash(StoredResult stored, string previous)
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

    /// <summary>What is wrong with the sources that a result names; null if nothing is.</summary>
    private static string? FindWrongSource(StoredResult stored, KeptResult kept, StationRecords replayed)
    {
        if (kept.Subject != stored.Subject
            || kept.Number != stored.Number
            || replayed.Sessions.Any(session => session.Subject != stored.Subject))
        {
            return "it does not belong in this place";
        }

        var inputs = replayed.Inputs();
        if (!inputs.HasSameSourcesButConstants(kept.Inputs))
        {
            return "it names events that are missing";
        }

        if (inputs.Constants != kept.Inputs.Constants)
        {
            return $"the constants {inputs.Constants.Name} are not those that it names";
        }

        return null;
    }

    /// <summary>Passes each result on once its hash is checked.</summary>
    private async IAsyncEnumerable<StoredResult> CheckHashesAsync(SequenceCheck sequence)
    {
        var hash = "";
        await foreach (var stored in records.ResultsAsync())
        {
            if (!sequence.IsIn(stored.Subject))
            {
                sequence.Begin(stored.Subject, "subject");
                hash = "";
            }

            hash = TryHash(stored, previous: hash);
            sequence.MoveTo(stored.Number);
            sequence.CompareWithHeads(Encoding.ASCII.GetBytes(hash));
            report.Results++;
            yield return stored;
        }

        sequence.Finish();
    }

    private async ValueTask RecomputeAsync(StoredResult stored)
    {
        var place = $"subject {stored.Subject}, result {stored.Number}";
        string? problem;
        try
        {
            var kept = JsonSerializer.Deserialize<KeptResult>(stored.Data.Span, StoredJson.Options)!;
            var replayed = await records.ReplayAsync(kept.Inputs);
            if (replayed.Station is { } station)
            {
                place = $"station {station.Name}, result {stored.Number}";
            }

            problem = FindWrongSource(stored, kept, replayed) ?? FindWrongValue(place, kept, replayed);
        }
        catch (Exception fault)
            when (fault is not OperationCanceledException && fault.GetBaseException() is not DbException)
        {
            // Anything at all may have been put in the place of a result or of its events.
            problem = $"it cannot be computed again. {fault.Message}";
        }

        if (problem is not null)
        {
            report.Add(place, problem, stored.Subject, stored.Number);
        }
    }

    /// <remarks>Another engine may rightly give other values, so for its results a difference is only noted.</remarks>
    private string? FindWrongValue(string place, KeptResult kept, StationRecords replayed)
    {
        if (ResultComparison.FirstDifference(kept.Result, replayed.Reduce()) is not { } difference)
        {
            return null;
        }

        if (kept.Inputs.Engine == Reducer.Engine)
        {
            return $"it does not follow from its readings: {difference}";
        }

        var engine = Spelling.Quotable(kept.Inputs.Engine);
        report.Note($"{place} is of engine {engine}, and this is {Reducer.Engine}: {difference}.");
        return null;
    }
}
