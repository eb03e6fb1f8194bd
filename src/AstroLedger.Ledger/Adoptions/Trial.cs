using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Equipment;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reports.Exchange;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>
/// What adopting a set of constants would do. For the adopted set, that is to bring the results of an earlier engine
/// to this one. Nothing is published.
/// </summary>
/// <param name="Total">The stations and lone sessions.</param>
/// <param name="Touched">Those of them that would be reduced again.</param>
public sealed record Trial(ConstantsName From, ConstantsName To, double ToleranceArcsec, int Total, int Touched)
{
    public const double UsualToleranceArcsec = 0.1;

    public int Untouched => Total - Touched;

    /// <summary>How many values would move by more than the tolerance, or be lost or gained.</summary>
    public int BeyondTolerance => Shifts.Concat(DerivedShifts).Count(shift => shift.BeyondTolerance);

    /// <summary>Every value of the touched stations, the largest shift first.</summary>
    public required IReadOnlyList<Shift> Shifts { get; init; }

    /// <summary>
    /// The bearings that another geoid would change, and the bearings, deflections and errors that this engine would.
    /// The largest shift is first.
    /// </summary>
    public required IReadOnlyList<Shift> DerivedShifts { get; init; }

    /// <summary>The warnings and errors that the results would gain.</summary>
    public required IReadOnlyList<NewFinding> Findings { get; init; }

    /// <summary>Set where the constants would stay, and it is this engine that is on trial.</summary>
    public string? Engine { get; init; }

    /// <summary>The version of the ledger's own stream, which an adoption may carry.</summary>
    public long Version { get; init; }

    /// <summary>What the set would undo, and each of its corrections that applies to no session.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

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
        var tolerance = RequireTolerance(toleranceArcsec);
        await using var db = store.QuerySession();
        var ledger = await LedgerConstants.LoadAsync(db);
        var adopted = await ledger.ReadyAsync(db);
        var wanted = await ledger.ReadyAsync(db, name);
        var touched = await AdoptConstantsHandler.TouchedAsync(db, adopted, wanted);

        var run = new TrialRun(store, wanted, tolerance);
        var done = 0;
        await Parallel.ForEachAsync(Subjects.InBatches(touched), Parallelism.OnAllCores(cancel), async (batch, _) =>
        {
            await run.TryAsync(batch);
            progress?.Invoke(Interlocked.Add(ref done, batch.Length), touched.Count);
        });

        var total = (await Subjects.WithClosedSessionsAsync(db)).Union(touched).Count();
        var shifts = LargestFirst(run.Shifts);
        var findings = run.Findings
            .OrderBy(finding => finding.Station, StringComparer.Ordinal)
            .ThenBy(finding => finding.Session)
            .ThenBy(finding => finding.Message, StringComparer.Ordinal);
        return new Trial(adopted.Name, wanted.Name, tolerance, total, touched.Count)
        {
            Engine = wanted.Name == adopted.Name && touched.Count > 0 ? Reducer.Engine : null,
            Version = ledger.Version,
            Shifts = shifts.FindAll(shift => shift.Figure is null),
            DerivedShifts = shifts.FindAll(shift => shift.Figure is not null),
            Findings = [.. findings],
            Approvals = [.. run.Approvals.OrderBy(approval => approval.Programme, StringComparer.Ordinal)],
            Notes =
            [
                .. await StaleBase.NotesAsync(db, ledger, name),
                .. await UnmatchedCorrections.NotesAsync(db, wanted.Set.Parts.Corrections),
            ],
            Fallbacks = await Fallback.ListAsync(db, name),
            Failures = [.. run.Failures.OrderBy(failure => failure.Station, StringComparer.Ordinal)],
        };
    }

    /// <summary>Every value that would move, appear or vanish, the largest shift first.</summary>
    public List<Shift> Moving() => LargestFirst(Shifts.Concat(DerivedShifts).Where(shift => shift.Moves()));

    /// <summary>Every value of the touched stations, and each derived figure that would change, as a table.</summary>
    public byte[] ToCsv() => CsvTable.Write(
        ["station", "occupation", "value", "now, degrees", "would be, degrees", "shift, arcseconds", "why"],
        LargestFirst(Shifts.Concat(DerivedShifts)).Select(shift => new object?[]
        {
            shift.Station, shift.Occupation, shift.Label(), shift.FromDegrees, shift.ToDegrees, shift.Arcsec, shift.Why,
        }));

    internal static double RequireTolerance(double? toleranceArcsec)
    {
        var tolerance = toleranceArcsec ?? UsualToleranceArcsec;
        if (!double.IsFinite(tolerance) || tolerance < 0)
        {
            const string Message = "The tolerance is a number of seconds of arc, and not a negative one.";
            throw new RefusalException(Message) { Field = "tolerance" };
        }

        return tolerance;
    }

    private static List<Shift> LargestFirst(IEnumerable<Shift> shifts) =>
    [
        .. shifts
            .OrderByDescending(shift => Math.Abs(shift.Arcsec ?? double.MaxValue))
            .ThenBy(shift => shift.Station, StringComparer.Ordinal)
            .ThenBy(shift => shift.Occupation)
            .ThenBy(shift => shift.Quantity.Key, StringComparer.Ordinal)
            .ThenBy(shift => shift.Figure),
    ];
}

/// <summary>A warning or an error that a result would gain.</summary>
/// <param name="Session">Null for one about the station as a whole.</param>
public sealed record NewFinding(string Station, Guid? Session, Severity Severity, string Message);

/// <summary>An approval that the constants on trial would make stale.</summary>
/// <param name="Because">What its programme would give as the cause.</param>
public sealed record ApprovalAtRisk(string Programme, string Station, string Because);
