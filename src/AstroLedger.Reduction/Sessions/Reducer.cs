namespace AstroLedger.Reduction;

/// <summary>From a field book to its result. It is pure: the same book, constants and journal always give the same.</summary>
public static class Reducer
{
    /// <summary>Kept with every stored result. It changes whenever the same inputs would give another value.</summary>
    public const string Engine = "2";

    /// <summary>Each trial of a slip is a whole reduction, so only the first few findings are looked into.</summary>
    private const int MostExplained = 8;

    /// <summary>Reduces a book at the position in its header.</summary>
    /// <exception cref="BookException">The book gives no result.</exception>
    public static SessionResult Reduce(FieldBook book, Constants constants, Journal? journal = null) =>
        Finish(new Reduced(new Observations(book), constants, journal, KnownPosition.None));

    /// <summary>Every correction that was applied to every sight, for a computation sheet.</summary>
    /// <param name="assumed">That of the result which is to be explained; by default the header's.</param>
    public static IReadOnlyList<SightSheet> Working(
        FieldBook book, Constants constants, Journal? journal = null, AssumedPosition? assumed = null)
    {
        var known = assumed is null
            ? KnownPosition.None
            : KnownPosition.Exactly(new Site(FromDegrees(assumed.LatitudeDegrees), FromDegrees(assumed.LongitudeDegrees)));
        var session = new Reduced(new Observations(book), constants, journal, known);
        return session.Solution.Values.Count > 0 ? new Worksheet(session).Sights() : throw NoResult(session);
    }

    /// <summary>Looks for the slips behind the findings, and writes the result.</summary>
    internal static SessionResult Finish(Reduced session) => session.Solution.Values.Count > 0
        ? Publication.Compare(session, ResultWriter.Write(session, Diagnose(session)))
        : throw NoResult(session);

    private static BookException NoResult(Reduced session)
    {
        var last = session.Model.Read.LastLine;
        var causes = Diagnose(session).Where(finding => finding.Severity > Severity.Note || finding.Code == Codes.Rejected).Take(3);
        return new BookException(
        [
            .. causes.Select(finding => new Problem(finding.Lines.Count > 0 ? finding.Lines[0] : last, finding.Message)),
            new Problem(last, "no sight is left that gives a result."),
        ]);
    }

    /// <summary>A slip in the header explains every sight, so it is looked for first.</summary>
    private static List<Finding> Diagnose(Reduced session)
    {
        var slips = new SightSlips(session);
        return HeaderSlips.Explain(session) is { } whole
            ? [whole, .. session.Findings]
            : [.. session.Findings.Take(MostExplained).Select(slips.Explain), .. session.Findings.Skip(MostExplained)];
    }
}
