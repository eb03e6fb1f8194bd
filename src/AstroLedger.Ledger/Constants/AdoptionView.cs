namespace AstroLedger.Ledger;

/// <summary>
/// How far the latest adoption has got. It counts stations and lone sessions: <see cref="Rereduced"/>, <see cref="Untouched"/>,
/// <see cref="Failed"/> and <see cref="Waiting"/> add up to <see cref="Total"/>.
/// </summary>
/// <param name="Name">The set that was adopted.</param>
/// <param name="Was">The set that it took the place of; null where the ledger has the set that it was created with.</param>
public sealed record AdoptionView(string Name, string Hash, string? Was, string Reason, string Author, DateTimeOffset At, int Total)
{
    public int Rereduced => Math.Max(0, Total - Untouched - Failed - Waiting);

    public int Untouched { get; init; }

    public int Failed => Failures.Count;

    public int Waiting { get; init; }

    /// <summary>Each keeps its earlier result, marked as behind, and is tried again.</summary>
    public IReadOnlyList<FailedReduction> Failures { get; init; } = [];

    public static async Task<AdoptionView> LatestAsync(IQuerySession db)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        var last = ledger.LastAdoption;
        var (waiting, faults) = await Backlog.StateOfAdoptionAsync(db);
        var names = await Subjects.NamesAsync(db, [.. faults.Keys]);
        return new(last.Name, ledger.NameOf(last.Name).Hash, last.Was, last.Reason, last.Author, last.At, last.Subjects)
        {
            Untouched = last.Subjects - last.Touched,
            Waiting = waiting,
            Failures = [.. faults.Select(fault => new FailedReduction(names[fault.Key], fault.Value)).OrderBy(one => one.Station)],
        };
    }
}

/// <param name="Station">Its name, or the id of a session that stands alone.</param>
public sealed record FailedReduction(string Station, string Fault);

public static class Adopting
{
    /// <summary>Adopts a set. A station that fails is in the answer, and is no fault of the call.</summary>
    /// <param name="wait">Whether to return only when every result has followed.</param>
    /// <returns>The ledger's latest adoption, which is another's if one came meanwhile.</returns>
    public static async Task<AdoptionView> AdoptAsync(
        this Clerk clerk, IQuerySession db, AdoptConstants command, Request request, bool wait, CancellationToken cancel)
    {
        await clerk.RecordAsync(command, request, cancel);
        if (wait)
        {
            await clerk.ReduceAsync(request.Id, cancel);
        }

        return await AdoptionView.LatestAsync(db);
    }
}
