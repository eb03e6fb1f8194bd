using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Slips;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Sessions;

/// <summary>
/// From a field book to its result. The same book, constants and journal always give the same result.
/// </summary>
public static class Reducer
{
    /// <summary>It is kept with every stored result, and changes whenever the same inputs would give another.</summary>
    public const string Engine = "2";

    /// <summary>Many slips are tried for one finding, so only the first few findings are looked into.</summary>
    private const int MostExplained = 8;

    /// <summary>A book that gives no result is refused with at most so many of its findings as the causes.</summary>
    private const int MostCauses = 3;

    /// <summary>Reduces a book at the position in its header.</summary>
    /// <exception cref="BookException">The book gives no result.</exception>
    public static SessionResult Reduce(FieldBook book, ReductionConstants constants, Journal? journal = null) =>
        Finish(new SolvedSession(Read(book, constants), constants, journal, KnownPosition.None));

    /// <summary>Refuses what <see cref="Reduce"/> refuses, but spares a sound book the search for slips.</summary>
    /// <exception cref="BookException">The book gives no result.</exception>
    public static void RequireResult(FieldBook book, ReductionConstants constants, Journal? journal = null) =>
        Finish(
            new SolvedSession(KnownMethods.Read(book), constants, journal, KnownPosition.None),
            session => [.. session.Findings]);

    /// <summary>Every correction that was applied to every sight, for a computation sheet.</summary>
    /// <param name="assumed">The position of the result that is to be explained; by default the header's.</param>
    /// <exception cref="BookException">The book gives no result.</exception>
    public static IReadOnlyList<SightWorking> Working(
        FieldBook book, ReductionConstants constants, Journal? journal = null, AssumedPosition? assumed = null)
    {
        var known = KnownPosition.None;
        if (assumed is not null)
        {
            var site = new Site(FromDegrees(assumed.LatitudeDegrees), FromDegrees(assumed.LongitudeDegrees));
            known = KnownPosition.Exactly(site);
        }

        var session = new SolvedSession(Read(book, constants), constants, journal, known);
        RequireValues(session);
        return session.Solution.Carried is { } carried
            ? [.. AbstractWriter.Working(carried.Sets)]
            : new WorkingWriter(session).Sights();
    }

    /// <exception cref="BookException">The book cannot be read, or names a grid or a datum wrongly.</exception>
    internal static Observations Read(FieldBook book, ReductionConstants constants) =>
        KnownMethods.Read(book.WithDatum(constants.Proj));

    /// <summary>Looks for the slips behind a solved session's findings, and writes its result.</summary>
    /// <exception cref="BookException">The session gives no result.</exception>
    internal static SessionResult Finish(SolvedSession session) => Finish(session, Diagnose);

    private static SessionResult Finish(SolvedSession session, Func<SolvedSession, List<Finding>> listFindings)
    {
        RequireValues(session);
        var written = ResultWriter.Write(session, listFindings(session));
        var result = PublicationCheck.Compare(session, DateChecks.AddTo(written, session));
        return result with { Findings = Finding.Ranked([.. result.Findings, .. UnusedInput.Report(session, result)]) };
    }

    private static void RequireValues(SolvedSession session)
    {
        if (session.Solution.Values.Count > 0)
        {
            return;
        }

        var lastLine = session.Model.Observations.LastLine;
        var causes = Diagnose(session)
            .Where(finding => finding.Severity > Severity.Note || finding.Code == FindingCodes.Rejected)
            .Take(MostCauses)
            .Select(finding => new Problem(finding.Lines.FirstOrDefault(lastLine), finding.Message)
            {
                LacksSights = finding.Code == FindingCodes.Inseparable,
            });
        var noResult = new Problem(lastLine, "no sight is left that gives a result.") { LacksSights = true };
        throw new BookException([.. causes, noResult]);
    }

    /// <summary>A slip in the header or in a signal explains every sight, so those are looked for first.</summary>
    private static List<Finding> Diagnose(SolvedSession session)
    {
        if (session.Solution.Carried is { Sets.Count: > 0 })
        {
            return new AbstractSlips(session).Explain();
        }

        if (HeaderSlips.Explain(session) is { } headerSlip)
        {
            return [headerSlip, .. session.Findings];
        }

        // Under a clock that is in doubt sound stars misfit, and some slip could be found for any of them.
        if (SignalSlips.FindDoubt(session) is { } doubt)
        {
            return [SignalSlips.Explain(session, doubt), .. session.Findings.Where(finding => finding != doubt)];
        }

        if (session.Solution.WrongAssumption is not null)
        {
            return [.. session.Findings];
        }

        var pointedStar = new PointedStar(session);
        var triedCount = 0;
        Finding Explain(Finding finding) => pointedStar.Find(finding) switch
        {
            { } slip => SightSlips.Offer(finding, [slip]),
            _ => triedCount++ < MostExplained ? SightSlips.Explain(session, finding) : finding,
        };

        return [.. session.Findings.Select(Explain)];
    }
}
