using Wolverine;

namespace AstroLedger.Ledger;

/// <summary>Decides whether a subject is owed a new result, and keeps it. Hold the subjects' locks.</summary>
internal static class Publishing
{
    public static async Task BringUpToDateAsync(
        IDocumentSession db, IReadOnlyList<Guid> subjects, TimeProvider time, IMessageContext context)
    {
        var due = await Backlog.TakeAsync(db, subjects);
        if (due.Count == 0)
        {
            return;
        }

        var earlier = await StationReduction.LatestInputsAsync(db, [.. due.Keys]);
        var causes = new CauseFinder(db);
        foreach (var holdings in await Holdings.NowAsync(db, [.. due.Keys]))
        {
            var (number, last) = earlier.TryGetValue(holdings.Subject, out var found) ? found : (0, null);
            var inputs = holdings.Inputs();
            if (inputs.Sessions is [] && last?.Sessions is null or [])
            {
                continue;
            }

            var isAdopted = last is not null && await IsAdoptedAsync(db, last, holdings, sentFor: due[holdings.Subject]);
            var ownAreSame = last is not null && !isAdopted && last.HasSameOwn(inputs);
            if (ownAreSame && last!.IsOf(inputs))
            {
                continue;
            }

            // A time signal may be near a session and still not bear on it.
            var result = holdings.Reduce();
            if (!ownAreSame || !LedgerStore.Same(result, (await StationReduction.LatestAsync(db, holdings.Subject))!.Result))
            {
                var why = await causes.BetweenAsync(last, inputs, isAdopted);
                db.Insert(new StationReduction(Guid.CreateVersion7(), holdings.Subject, number + 1, time.GetUtcNow(), why, inputs, result));
            }
        }

        var programmes = await Programme.AtAsync(db, [.. due.Keys]);
        await ProgrammesDue.SendForAsync(db, context, programmes.Select(programme => programme.Id));
    }

    /// <summary>Whether an adoption bears on the result. A new engine is no reason for new values until it is adopted.</summary>
    private static async Task<bool> IsAdoptedAsync(IQuerySession db, ReductionInputs last, Holdings now, bool sentFor)
    {
        if (sentFor || last.Constants == now.Constants.Name)
        {
            return sentFor && (last.Constants != now.Constants.Name || last.Engine != Reducer.Engine);
        }

        var then = await LedgerConstants.NamedAsync(db, last.Constants.Name);
        return now.Sessions.Any(session => session.Card.Footprint.IsTouched(then, now.Constants));
    }
}
