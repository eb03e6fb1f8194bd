using Wolverine.Attributes;

namespace AstroLedger.Ledger;

/// <summary>
/// Brings a subject's result up to date. It carries no readings, so it may come twice, late or out of order, and the first
/// of a burst does the work of all.
/// </summary>
[MessageIdentity("reduce-station")]
public sealed record ReduceStation(Guid Subject);

public static class ReduceStationHandler
{
    public static async Task Handle(ReduceStation message, IDocumentSession db, TimeProvider time)
    {
        await db.LockSubjectAsync(message.Subject);
        if (!await Backlog.TakeAsync(db, message.Subject))
        {
            return;
        }

        var holdings = await Holdings.NowAsync(db, message.Subject);
        var (inputs, last) = (holdings.Inputs(), await StationReduction.LatestAsync(db, message.Subject));
        var staysEmpty = inputs.Sessions is [] && last?.Inputs.Sessions is null or [];
        var ownAreSame = last?.Inputs.HasSameOwn(inputs) == true;
        if (staysEmpty || (ownAreSame && inputs.Journal.SequenceEqual(last!.Inputs.Journal)))
        {
            return;
        }

        var result = holdings.Reduce();

        // A time signal may be near a session and still not bear on it.
        if (!ownAreSame || !Rebuild.Same(result, last!.Result))
        {
            var causes = await Cause.BetweenAsync(db, last?.Inputs, inputs);
            db.Insert(new StationReduction(
                Guid.CreateVersion7(), message.Subject, (last?.Number ?? 0) + 1, time.GetUtcNow(), causes, inputs, result));
        }
    }
}
