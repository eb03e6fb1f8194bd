using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>What adopting a set of constants would do. Nothing is published.</summary>
/// <param name="Total">The stations and lone sessions.</param>
/// <param name="Touched">Those of them that would be reduced again.</param>
public sealed record Trial(ConstantsName From, ConstantsName To, double ToleranceArcsec, int Total, int Touched)
{
    public const double UsualToleranceArcsec = 0.1;

    public int Untouched => Total - Touched;

    /// <summary>How many values would move by more than the tolerance, or be lost or gained.</summary>
    public int BeyondTolerance => Shifts.Count(shift => shift.BeyondTolerance);

    /// <summary>Every value of the touched stations, the largest shift first.</summary>
    public required IReadOnlyList<Shift> Shifts { get; init; }

    public required IReadOnlyList<Fallback> Fallbacks { get; init; }

    public required IReadOnlyList<FailedReduction> Failures { get; init; }

    public required IReadOnlyList<ApprovalAtRisk> Approvals { get; init; }

    /// <param name="progress">Is told how many of how many are done, on any thread.</param>
    public static async Task<Trial> RunAsync(
        IDocumentStore store,
        string name,
        double? toleranceArcsec,
        Action<int, int>? progress = null,
        CancellationToken cancel = default)
    {
        var tolerance = toleranceArcsec ?? UsualToleranceArcsec;
        if (!double.IsFinite(tolerance) || tolerance < 0)
        {
            const string Message = "The tolerance is a number of seconds of arc, and not a negative one.";
            throw new RefusalException(Message) { Field = "tolerance" };
        }

        await using var db = store.QuerySession();
        var ledger = await LedgerConstants.LoadAsync(db);
        var adopted = await ledger.ReadyAsync(db);
        var wanted = await ledger.ReadyAsync(db, name);
        var touched = await Subjects.TouchedAsync(db, adopted, wanted);

        var run = new TrialRun(store, wanted, tolerance);
        var done = 0;
        await Parallel.ForEachAsync(Subjects.InBatches(touched), Parallelism.OnAllCores(cancel), async (batch, _) =>
        {
            await run.TryAsync(batch);
            progress?.Invoke(Interlocked.Add(ref done, batch.Length), touched.Count);
        });

        var total = (await Subjects.WithClosedSessionsAsync(db)).Union(touched).Count();
        var shifts = run.Shifts
            .OrderByDescending(shift => Math.Abs(shift.Arcsec ?? double.MaxValue))
            .ThenBy(shift => shift.Station, StringComparer.Ordinal)
            .ThenBy(shift => shift.Occupation)
            .ThenBy(shift => shift.Quantity.Key, StringComparer.Ordinal);
        return new Trial(adopted.Name, wanted.Name, tolerance, total, touched.Count)
        {
            Shifts = [.. shifts],
            Approvals = [.. run.Approvals.OrderBy(approval => approval.Programme, StringComparer.Ordinal)],
            Fallbacks = await Fallback.ListAsync(db, name),
            Failures = [.. run.Failures.OrderBy(failure => failure.Station, StringComparer.Ordinal)],
        };
    }
}

/// <summary>An approval that the constants on trial would make stale.</summary>
/// <param name="Because">What its programme would give as the cause.</param>
public sealed record ApprovalAtRisk(string Programme, string Station, string Because);
