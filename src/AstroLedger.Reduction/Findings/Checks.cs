namespace AstroLedger.Reduction;

/// <summary>Everything that is checked in every session, together with its method's own checks.</summary>
//-> SessionChecks
internal static class Checks
{
    /// <summary>The findings, the gravest first.</summary>
    public static IReadOnlyList<Finding> Run(Method method, ForwardModel model, Solution solution)
    {
        List<Finding> findings =
        [
            .. LeftOutSights.Report(method, solution),
            .. UnknownBody.Notes(model),
            .. solution.Findings,
            .. Plausibility.Of(method, model, solution),
            .. MarkChecks.Check(model, solution),
            .. FaceChecks.Check(model, solution),
            .. ScatterChecks.Check(model, solution),
            .. method.Check(model, solution),
            .. Geometry.Altitudes(model, solution),
            .. ClockChecks.Of(method, model, solution),
            .. SextantChecks.Of(model, solution),
            .. ReferenceChecks.Of(model, solution),
            .. AlmanacChecks.Of(model),
        ];
        return Finding.Ranked(findings.FindAll(finding => !IsSaidBetter(finding, findings)));
    }

    /// <summary>
    /// That readings disagree is said once, by the check that names the fewest or gives a limit for them.
    /// </summary>
    private static bool IsSaidBetter(Finding finding, List<Finding> all)
    {
        bool NamesFewer(Finding other) =>
            other.Code is Codes.SightsDisagree or Codes.Doubted
                && other.Lines.ToHashSet().IsProperSubsetOf(finding.Lines);
        bool NamesTheSame(Finding other) => other.Code != Codes.Doubted && other.Lines.SequenceEqual(finding.Lines);
        return finding.IsMisfit() && finding.Code switch
        {
            Codes.SightsDisagree => all.Exists(other => other.IsMisfit() && NamesFewer(other)),
            Codes.Doubted => all.Exists(other => other.IsMisfit() && NamesTheSame(other)),
            _ => false,
        };
    }
}
