using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Reductions;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>
/// How far the latest adoption has got. It counts stations and lone sessions: <see cref="Rereduced"/>,
/// <see cref="Untouched"/>, <see cref="Failed"/> and <see cref="Waiting"/> add up to <see cref="Total"/>.
/// </summary>
/// <param name="Name">The set that was adopted.</param>
/// <param name="Was">The set that it replaced; null where the ledger has the set that it was created with.</param>
public sealed record AdoptionView(
    string Name, string Hash, string? Was, string Reason, string Author, DateTimeOffset At, int Total)
{
    public int Rereduced => Math.Max(0, Total - Untouched - Failed - Waiting);

    public int Untouched { get; init; }

    public int Failed => Failures.Count;

    public int Waiting { get; init; }

    /// <summary>Each keeps its earlier result, marked as behind, and is tried again.</summary>
    public IReadOnlyList<FailedReduction> Failures { get; init; } = [];

    /// <summary>The version of the ledger's own stream, which the next adoption may carry.</summary>
    public long Version { get; init; }

    public static async Task<AdoptionView> LatestAsync(IQuerySession db)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        var latest = ledger.LastAdoption;
        var hash = ledger.NameOf(latest.Name).Hash;
        var (waiting, faults) = await DueReductions.AdoptionProgressAsync(db);
        var names = await Subjects.NamesAsync(db, [.. faults.Keys]);
        var failures = faults.Select(fault => new FailedReduction(names[fault.Key], fault.Value));
        return new(latest.Name, hash, latest.Was, latest.Reason, latest.Author, latest.At, Total: latest.Subjects)
        {
            Untouched = latest.Subjects - latest.Touched,
            Waiting = waiting,
            Version = ledger.Version,
            Failures = [.. failures.OrderBy(failure => failure.Station, StringComparer.Ordinal)],
        };
    }
}

/// <param name="Station">Its name, or the id of a session that stands alone.</param>
public sealed record FailedReduction(string Station, string Fault);
