using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;
using Wolverine;

namespace AstroLedger.Ledger.Publishing;

/// <summary>Decides whether subjects are owed new results, and keeps those. The caller holds their locks.</summary>
internal sealed class ResultPublisher(IDocumentSession db, IMessageContext context, TimeProvider time)
{
    private readonly CauseFinder causeFinder = new(db);

    public async Task BringUpToDateAsync(IReadOnlyList<Guid> candidates)
    {
        var due = await DueReductions.TakeAsync(db, candidates);
        if (due.Count == 0)
        {
            return;
        }

        await db.WaitForAdoptionAsync();
        var subjects = due.Select(item => item.Subject).Distinct().ToArray();
        var dueForAdoption = due.Where(item => item.Kind == WorkKind.Adoption).Select(item => item.Subject).ToHashSet();
        var latest = await KeptResult.LatestInputsAsync(db, subjects);
        var repairs = await db.LoadManyAsync<ResultRepairs>(Array.ConvertAll(subjects, ResultRepairs.IdOf));
        foreach (var loaded in await StationRecords.LoadAsync(db, subjects))
        {
            var records = loaded.KeepingProjAnswers();
            var last = latest.GetValueOrDefault(records.Subject);
            var repair = repairs.FirstOrDefault(found => found.Id == ResultRepairs.IdOf(records.Subject));
            if (repair?.FindCauseToReplace(last.Number) is { } cause)
            {
                // The inputs that a wrong result names are in doubt, so no causes are derived from them.
                Keep(records, last.Number + 1, [cause], records.Reduce());
            }
            else if (last.Inputs is not null)
            {
                await RenewAsync(records, last.Number, last.Inputs, dueForAdoption.Contains(records.Subject));
            }
            else if (records.Sessions.Count > 0)
            {
                var causes = await causeFinder.BetweenAsync(last: null, records.Inputs(), adoptionAffectsResult: false);
                Keep(records, number: 1, causes, records.Reduce());
            }
        }

        var programmes = await Programme.AtAsync(db, subjects);
        await DueProgrammes.AddAsync(db, context, [.. programmes.Select(programme => programme.Id)]);
    }

    private async Task RenewAsync(StationRecords records, int lastNumber, ReductionInputs last, bool isDueForAdoption)
    {
        var inputs = records.Inputs();
        if (inputs.Sessions.Count == 0 && last.Sessions.Count == 0)
        {
            return;
        }

        var adoptionAffectsResult = await DoesAdoptionAffectAsync(records, last, isDueForAdoption);
        if (!adoptionAffectsResult && last.HasSameSourcesButConstants(inputs))
        {
            return;
        }

        // A time signal in reach of a session, or a change to a mark's station, may not bear on the result.
        var result = records.Reduce();
        var onlyOthersHaveChanged = !adoptionAffectsResult && last.HasSameOwnSources(inputs.Sources());
        if (onlyOthersHaveChanged && StoredJson.AreSame(result, await LastResultByThisEngineAsync(records, last)))
        {
            return;
        }

        Keep(records, lastNumber + 1, await causeFinder.BetweenAsync(last, inputs, adoptionAffectsResult), result);
    }

    /// <remarks>A new engine is no reason for new values until it is adopted.</remarks>
    private async Task<bool> DoesAdoptionAffectAsync(
        StationRecords records, ReductionInputs last, bool isDueForAdoption)
    {
        var hasOtherConstants = last.Constants != records.Constants.Name;
        if (isDueForAdoption)
        {
            return hasOtherConstants || last.Engine != Reducer.Engine;
        }

        if (!hasOtherConstants)
        {
            return false;
        }

        var lastConstants = await LedgerConstants.NamedAsync(db, last.Constants.Name);
        return records.Sessions.Any(session => session.Card.Footprint.IsAffected(lastConstants, records.Constants));
    }

    /// <summary>An older engine's result is computed again, so that its differences do not pass for a change.</summary>
    private async Task<StationResult> LastResultByThisEngineAsync(StationRecords records, ReductionInputs last)
    {
        if (last.Engine != Reducer.Engine)
        {
            var lastRecords = await StationRecords.ReplayAsync(db, last);
            return lastRecords.Reduce();
        }

        var kept = await KeptResult.LatestAsync(db, records.Subject);
        return kept!.Result;
    }

    private void Keep(StationRecords records, int number, IReadOnlyList<Cause> causes, StationResult result)
    {
        var kept = new KeptResult(
            Guid.CreateVersion7(), records.Subject, number, time.GetUtcNow(), causes, records.Inputs(), result);
        db.Insert(kept.WithOriginHash());
    }
}
