using System.Collections.Concurrent;

namespace AstroLedger.Ledger;

/// <summary>What adopting a set of constants would do. Nothing is published.</summary>
/// <param name="Total">The stations and lone sessions.</param>
/// <param name="Touched">Those of them that would be reduced again.</param>
public sealed record Trial(ConstantsName From, ConstantsName To, double ToleranceArcsec, int Total, int Touched)
{
    public const double UsualToleranceArcsec = 0.1;

    public int Untouched => Total - Touched;

    /// <summary>How many values would move by more than the tolerance, or be lost or gained.</summary>
    public int BeyondTolerance => Shifts.Count(shift => shift.BeyondTolerance);

    /// <summary>Every value of those touched, the largest shift first.</summary>
    public required IReadOnlyList<Shift> Shifts { get; init; }

    public required IReadOnlyList<Fallback> Fallbacks { get; init; }

    public required IReadOnlyList<FailedReduction> Failures { get; init; }

    /// <param name="progress">Is told how many of how many are done, on any thread.</param>
    public static async Task<Trial> RunAsync(
        IDocumentStore store, string name, double? toleranceArcsec, Action<int, int>? progress = null, CancellationToken cancel = default)
    {
        var tolerance = toleranceArcsec ?? UsualToleranceArcsec;
        if (!double.IsFinite(tolerance) || tolerance < 0)
        {
            throw new RefusalException("The tolerance is a number of seconds of arc, and not a negative one.");
        }

        await using var db = store.QuerySession();
        var ledger = await LedgerConstants.LoadAsync(db);
        var (was, wanted) = (await ledger.ReadyAsync(db), await ledger.ReadyAsync(db, name));
        var touched = await Subjects.TouchedAsync(db, was, wanted);
        var (shifts, failures, done) = (new ConcurrentBag<Shift>(), new ConcurrentBag<FailedReduction>(), 0);
        await Parallel.ForEachAsync(Subjects.InBatches(touched), LedgerHost.OnAllCores(cancel), async (batch, _) =>
        {
            await using var own = store.QuerySession();
            var published = await StationReduction.LatestAsync(own, batch);
            foreach (var holdings in await Holdings.NowAsync(own, batch))
            {
                try
                {
                    // A result that is behind its readings would show their changes as the constants'.
                    var before = published.GetValueOrDefault(holdings.Subject) is { } kept && kept.Inputs.IsOf(holdings.Inputs())
                        ? kept.Result
                        : holdings.Reduce();
                    Shift.Between(holdings.Name, before, (holdings with { Constants = wanted }).Reduce(), tolerance).ForEach(shifts.Add);
                }
                catch (Exception fault) when (fault is not OperationCanceledException)
                {
                    failures.Add(new(holdings.Name, fault.Message));
                }
            }

            progress?.Invoke(Interlocked.Add(ref done, batch.Length), touched.Count);
        });
        return new(was.Name, wanted.Name, tolerance, (await Subjects.StandingAsync(db)).Union(touched).Count(), touched.Count)
        {
            Shifts =
            [
                .. shifts.OrderByDescending(shift => Math.Abs(shift.Arcsec ?? double.MaxValue))
                    .ThenBy(shift => (shift.Station, shift.Occupation, shift.Quantity)),
            ],
            Fallbacks = await Fallback.ListAsync(db, name),
            Failures = [.. failures.OrderBy(one => one.Station)],
        };
    }
}

/// <summary>How one value would move.</summary>
/// <param name="Station">Its name, or the id of a session that stands alone.</param>
/// <param name="Occupation">Counted from 1, oldest first.</param>
/// <param name="Arcsec">To less from, without cos φ; null for a value that only one of the two sets gives.</param>
public sealed record Shift(
    string Station, int Occupation, string Quantity, double? FromDegrees, double? ToDegrees, double? Arcsec, bool BeyondTolerance)
{
    /// <remarks>Sessions fall into the same occupations under any constants.</remarks>
    internal static List<Shift> Between(string station, StationResult first, StationResult second, double tolerance) =>
    [
        .. from visit in Enumerable.Range(0, Math.Max(first.Occupations.Count, second.Occupations.Count))
           let before = ValuesOf(first, visit)
           let after = ValuesOf(second, visit)
           from quantity in before.Keys.Union(after.Keys)
           let was = before.GetValueOrDefault(quantity)
           let now = after.GetValueOrDefault(quantity)
           let arcsec = (now?.Angle - was?.Angle)?.Signed().Arcseconds
           let isBeyond = arcsec is null || Math.Abs(arcsec.Value) > tolerance
           select new Shift(station, visit + 1, quantity, was?.Degrees, now?.Degrees, arcsec, isBeyond),
    ];

    private static Dictionary<string, Estimate> ValuesOf(StationResult result, int visit) =>
        visit < result.Occupations.Count ? result.ValuesOf(result.Occupations[visit]).ToDictionary() : [];
}
