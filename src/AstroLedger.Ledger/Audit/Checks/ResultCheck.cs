using System.Collections.Frozen;
using System.Data.Common;
using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>A subject's last result, as far as the check of current results needs it.</summary>
internal sealed record LatestResult(long Number, ReductionInputs Inputs, bool IsSetAside);

/// <summary>Compares every kept result with the signed heads, and computes it again from its sources.</summary>
internal sealed class ResultCheck(
    IRecords records, IReadOnlyList<Head> heads, Milestones milestones, Verification report)
{
    /// <summary>A member that comes twice, in any case of its letters, could be read in two ways.</summary>
    private static readonly JsonSerializerOptions StrictJson =
        new(StoredJson.Options) { AllowDuplicateProperties = false };

    private readonly ILookup<Guid, Head> headsBySubject =
        heads.Where(head => head.Kind != Head.OfStream).ToLookup(head => head.Id);

    /// <summary>By subject. It is filled only where the results are computed again.</summary>
    public Dictionary<Guid, LatestResult> Latest { get; } = [];

    public Task RunAsync(VerificationDepth depth, CancellationToken cancel) => Parallel.ForEachAsync(
        ReadInOrderAsync(depth), Parallelism.OnAllCores(cancel), (candidate, _) => RecomputeAsync(candidate));

    /// <summary>Whether a fault comes from what was stored. Anything may have been put in a record's place.</summary>
    /// <remarks>A machine that lacks PROJ or a grid file cannot judge a result, and says so instead.</remarks>
    public static bool IsFaultOfRecord(Exception fault) =>
        fault is not (OperationCanceledException or ProjUnavailableException)
        && fault.GetBaseException() is not DbException;

    /// <summary>What is wrong with the sources that a result names; null if nothing is.</summary>
    private static string? FindWrongSource(Candidate candidate, KeptResult kept, StationRecords replayed)
    {
        var stored = candidate.Stored;
        if (kept.Subject != stored.Subject
            || kept.Number != stored.Number
            || replayed.Sessions.Any(session => session.Subject != stored.Subject))
        {
            return "it does not belong in this place";
        }

        var inputs = replayed.Inputs();
        if (!inputs.Sources().SequenceEqual(kept.Inputs.Sources()))
        {
            return "it names events that are missing";
        }

        if (inputs.Constants != kept.Inputs.Constants)
        {
            return $"the constants {inputs.Constants.Name} are not those that it names";
        }

        return candidate.Previous is { IsSetAside: false } previous && kept.Inputs.IsOlderThan(previous.Inputs)
            ? $"it rests on older readings or constants than result {previous.Number} does"
            : null;
    }

    private static string? FindDifference(
        JsonComparison comparison, JsonElement stored, KeptResult kept, StationRecords replayed)
    {
        var computed = replayed.Reduce();
        if (ResultComparison.FirstDifference(kept.Result, computed) is { } figure)
        {
            return figure;
        }

        var expected = JsonSerializer.SerializeToElement(computed, StoredJson.AsMartenWrites);
        var path = comparison.FindDifference("result", stored.GetProperty("result"), expected);
        return path is null ? null : $"its {Spelling.Quotable(path)} is not what they give";
    }

    private static string? CheckOfThisEngine(JsonElement stored, KeptResult kept, StationRecords replayed)
    {
        if (FindDifference(JsonComparison.Whole, stored, kept, replayed) is { } difference)
        {
            return $"it does not follow from its readings: {difference}";
        }

        return kept.OriginHash == KeptResult.HashOrigin(stored) ? null : "its time, causes or inputs were altered";
    }

    private static ReductionInputs? TryReadInputs(StoredResult stored)
    {
        try
        {
            var inputs = JsonSerializer.Deserialize<WithInputs>(stored.Data.Span, StoredJson.Options)!.Inputs;

            // One is held for each subject. The hashes of the parts are most of its size, and are not compared.
            return inputs.Sources().Count > 0 ? inputs with { Parts = FrozenDictionary<string, string>.Empty } : null;
        }
        catch (Exception fault) when (IsFaultOfRecord(fault))
        {
            return null;
        }
    }

    /// <summary>Checks the hashes, and passes on each result that is to be computed again.</summary>
    private async IAsyncEnumerable<Candidate> ReadInOrderAsync(VerificationDepth depth)
    {
        var chain = new ResultChainCheck(heads, milestones, report);
        await foreach (var stored in records.ResultsAsync())
        {
            var digest = chain.CheckNext(stored);
            report.Results++;
            report.LatestNumbers[stored.Subject] = stored.Number;
            if (depth < VerificationDepth.Everything)
            {
                continue;
            }

            var isSetAside = milestones.IsSetAside(stored.Subject, stored.Number, digest);
            Latest.Remove(stored.Subject, out var previous);
            if (TryReadInputs(stored) is { } inputs)
            {
                Latest[stored.Subject] = new LatestResult(stored.Number, inputs, isSetAside);
            }

            if (isSetAside)
            {
                var reason = milestones.WhySetAside(stored.Subject, stored.Number, digest);
                var subject = await DescribeSubjectAsync(stored.Subject);
                report.NoteSetAside($"{subject}, result {stored.Number} was {reason}.");
                continue;
            }

            // The result is copied out of the reader's buffer, because it is computed on another thread.
            yield return new Candidate(stored with { Data = stored.Data.ToArray() }, digest, previous);
        }

        chain.Finish();
    }

    /// <summary>Names the station of the result that was last read, which may say anything.</summary>
    private async Task<string> DescribeSubjectAsync(Guid subject)
    {
        try
        {
            var station = Latest.GetValueOrDefault(subject)?.Inputs.Station;
            if (station?.Stream == subject)
            {
                return $"station {(await Aggregate.ReplayAsync<Station>(records.History, station)).Name}";
            }
        }
        catch (Exception fault) when (IsFaultOfRecord(fault))
        {
            // It names events that are not there, so the id must do.
        }

        return $"subject {subject}";
    }

    private async ValueTask RecomputeAsync(Candidate candidate)
    {
        var stored = candidate.Stored;
        var place = $"subject {stored.Subject}, result {stored.Number}";
        string? problem;
        try
        {
            using var json = JsonDocument.Parse(stored.Data);
            var kept = json.Deserialize<KeptResult>(StrictJson)!;
            var replayed = await StationRecords.ReplayAsync(records.History, kept.Inputs);
            if (replayed.Station is { } station)
            {
                place = $"station {station.Name}, result {stored.Number}";
            }

            problem = FindWrongSource(candidate, kept, replayed);
            problem ??= kept.Inputs.Engine == Reducer.Engine
                ? CheckOfThisEngine(json.RootElement, kept, replayed)
                : CheckOfOtherEngine(place, json.RootElement, kept, replayed);
        }
        catch (ProjUnavailableException lack)
        {
            report.Omit(place, lack);
            return;
        }
        catch (Exception fault) when (IsFaultOfRecord(fault))
        {
            problem = $"it cannot be computed again. {fault.Message}";
        }

        if (problem is not null)
        {
            report.Add(FlawKind.Derived, new Flaw(place, problem, stored.Subject, stored.Number));
            report.AddWrongResult(new WrongResult(stored.Subject, stored.Number, candidate.Digest, problem));
        }
    }

    /// <summary>
    /// Another engine may rightly have given other values, so computing proves nothing. Only a checkpoint from the
    /// time of that engine can vouch for its result.
    /// </summary>
    private string? CheckOfOtherEngine(string place, JsonElement stored, KeptResult kept, StationRecords replayed)
    {
        var engine = Spelling.Quotable(kept.Inputs.Engine);
        var isVouchedFor = headsBySubject[kept.Subject]
            .Any(head => head.Engine == kept.Inputs.Engine && head.Version >= kept.Number);
        if (!isVouchedFor)
        {
            return $"it is of engine {engine}, and no checkpoint from the time of that engine covers it";
        }

        var difference = FindDifference(JsonComparison.SharedNumbers, stored, kept, replayed);
        report.CountOfOtherEngine(
            difference is null ? null : $"{place} is of engine {engine}, and this is {Reducer.Engine}: {difference}.");
        return null;
    }

    /// <param name="Previous">The subject's result before it, if that could be read.</param>
    private sealed record Candidate(StoredResult Stored, string Digest, LatestResult? Previous);

    private sealed record WithInputs(ReductionInputs Inputs);
}
