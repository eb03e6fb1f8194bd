using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>
/// Unless a reduction is due, a subject's current result must rest on its present <see cref="Sources"/>. A result that
/// follows from only some of the records must not pass for the result of all.
/// </summary>
/// <param name="latest">Each subject's last result.</param>
internal sealed class CurrentResultCheck(
    IHistory history, IReadOnlyDictionary<Guid, LatestResult> latest, Milestones milestones, Verification report)
{
    /// <summary>A dossier of version 1 does not say whether a reduction was due, so there it is only noted.</summary>
    public bool MayBeDue { get; init; }

    /// <param name="settled">The sources of the subjects for which no reduction is due.</param>
    public Task RunAsync(IAsyncEnumerable<Sources> settled, CancellationToken cancel) =>
        Parallel.ForEachAsync(settled, Parallelism.OnAllCores(cancel), (present, _) => CheckAsync(present));

    private async ValueTask CheckAsync(Sources present)
    {
        var place = present.Station is { } station ? $"station {station.Name}" : $"subject {present.Subject}";
        string? problem;
        try
        {
            problem = await FindProblemAsync(present, latest.GetValueOrDefault(present.Subject));
        }
        catch (NotFoundException absent)
        {
            // A dossier may name a file of the adopted constants by its hash alone.
            report.Note($"{place}: its current result is not compared with the adopted constants. {absent.Message}");
            return;
        }
        catch (ProjUnavailableException lack)
        {
            report.Omit($"{place}, whether its result is current", lack);
            return;
        }
        catch (Exception fault) when (ResultCheck.IsFaultOfRecord(fault))
        {
            problem = $"cannot be compared with its sources ({fault.Message})";
        }

        if (problem is null)
        {
            return;
        }

        if (MayBeDue)
        {
            report.Note($"{place}: its current result {problem}. A new one may have been due.");
            return;
        }

        var flaw = new Flaw(place, $"its current result {problem}, and none is due", present.Subject);
        var number = report.LatestNumbers.GetValueOrDefault(present.Subject);
        report.Add(FlawKind.Derived, flaw);
        report.AddWrongResult(new WrongResult(present.Subject, number, Digest: null, flaw.Problem));
    }

    private async Task<string?> FindProblemAsync(Sources present, LatestResult? current)
    {
        if (current is { IsSetAside: true })
        {
            return "was set aside";
        }

        // A station without sessions gets no new result when it changes, since it has no values.
        if (present.Sessions.Count == 0 && (current is null || current.Inputs.Sessions.Count == 0))
        {
            return null;
        }

        if (current is null || !current.Inputs.HasSameOwnSources(present.List()))
        {
            return "is not of its sessions and its station as they stand";
        }

        if (milestones.IsThisEngineAdopted && current.Inputs.Engine != Reducer.Engine)
        {
            return $"is of engine {Spelling.Quotable(current.Inputs.Engine)}, though {Reducer.Engine} was adopted";
        }

        if (await HasJournalMovedAsync(present, current.Inputs))
        {
            return "does not follow its chronometer's journal as that stands";
        }

        if (await HaveMarksMovedAsync(present, current.Inputs))
        {
            return "does not follow the stations that its marks are, as those stand";
        }

        return await HaveConstantsMovedAsync(present, current.Inputs) ? "is not of the adopted constants" : null;
    }

    /// <remarks>Both are computed by this engine, so that another engine's differences do not count.</remarks>
    private async Task<bool> HasJournalMovedAsync(Sources present, ReductionInputs inputs)
    {
        if (inputs.Journal.SequenceEqual(present.Journal.Select(page => page.Source)))
        {
            return false;
        }

        var then = await StationRecords.ReplayAsync(history, inputs);
        return !StoredJson.AreSame(then.Reduce(), (then with { Journal = present.Journal }).Reduce());
    }

    private async Task<bool> HaveMarksMovedAsync(Sources present, ReductionInputs inputs)
    {
        if ((inputs.MarkStations ?? []).SequenceEqual(present.MarkStations.Select(other => other.ToStreamVersion())))
        {
            return false;
        }

        var then = await StationRecords.ReplayAsync(history, inputs);
        return !StoredJson.AreSame(then.Reduce(), (then with { MarkStations = present.MarkStations }).Reduce());
    }

    private async Task<bool> HaveConstantsMovedAsync(Sources present, ReductionInputs inputs)
    {
        if (inputs.Constants.Name == present.Constants.Adopted)
        {
            return false;
        }

        var used = await present.Constants.ReadyAsync(history, inputs.Constants.Name);
        var adopted = await present.Constants.ReadyAsync(history, LedgerConstants.CurrentAlias);
        if (!present.Sessions.Any(card => card.Footprint.IsAffected(used, adopted)))
        {
            return false;
        }

        var then = await StationRecords.ReplayAsync(history, inputs);
        var now = then with { Constants = adopted };
        return ResultComparison.FirstDifference(then.Reduce(), now.Reduce()) is not null;
    }
}
