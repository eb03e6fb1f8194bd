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

    /// <summary>The approvals that it would make stale.</summary>
    public required IReadOnlyList<Endangered> Approvals { get; init; }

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
        var approvals = new ConcurrentBag<Endangered>();
        await Parallel.ForEachAsync(Subjects.InBatches(touched), LedgerHost.OnAllCores(cancel), async (batch, _) =>
        {
            await using var own = store.QuerySession();
            var published = await StationReduction.LatestAsync(own, batch);
            var approved = (await Programme.AtAsync(own, batch)).Where(one => one.State == ProgrammeState.Approved)
                .ToLookup(one => one.Station);
            foreach (var holdings in await Holdings.NowAsync(own, batch))
            {
                try
                {
                    // A result that is behind its readings would show their changes as the constants'.
                    var before = published.GetValueOrDefault(holdings.Subject) is { } kept && kept.Inputs.IsOf(holdings.Inputs())
                        ? kept.Result
                        : holdings.Reduce();
                    var after = (holdings with { Constants = wanted }).Reduce();
                    Shift.Between(holdings.Name, before, after, tolerance).ForEach(shifts.Add);
                    foreach (var programme in approved[holdings.Subject])
                    {
                        if ((await Assessment.TryAsync(own, programme, after)).WhyStale() is { } cause)
                        {
                            approvals.Add(new(programme.Name, holdings.Name, cause));
                        }
                    }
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
            Approvals = [.. approvals.OrderBy(one => one.Programme)],
            Fallbacks = await Fallback.ListAsync(db, name),
            Failures = [.. failures.OrderBy(one => one.Station)],
        };
    }
}

/// <param name="Because">What its programme would give as the cause of going stale.</param>
public sealed record Endangered(string Programme, string Station, string Because);
