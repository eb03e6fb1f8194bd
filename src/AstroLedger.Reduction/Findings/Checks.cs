namespace AstroLedger.Reduction;

/// <summary>The checker's eye: everything that is looked at in every session, whatever its method.</summary>
internal static class Checks
{
    public static IReadOnlyList<Finding> All(Method method, ForwardModel model, Solution solution)
    {
        var all = Each(method, model, solution);
        return Finding.Ranked(all.FindAll(finding => !all.Exists(other => Narrows(other, finding))));
    }

    /// <summary>That sights disagree is said once, by the check that names the fewest of them.</summary>
    private static bool Narrows(Finding narrow, Finding wide) =>
        narrow.Code == Codes.SightsDisagree && wide.Code == Codes.SightsDisagree && narrow.Lines.ToHashSet().IsProperSubsetOf(wide.Lines);

    private static List<Finding> Each(Method method, ForwardModel model, Solution solution) =>
    [
        .. LeftOutSights.Of(method, solution),
        .. UnknownBody.Notes(model),
        .. solution.Findings,
        .. Plausibility.Of(method, model, solution),
        .. MarkChecks.Of(model, solution),
        .. FaceChecks.Of(model, solution),
        .. ScatterChecks.Of(model, solution),
        .. method.Check(model, solution),
        .. Geometry.Altitudes(model, solution),
        .. ClockChecks.Of(method, model, solution),
        .. SextantChecks.Of(model, solution),
        .. ReferenceChecks.Of(model, solution),
        .. AlmanacChecks.Of(model),
    ];
}
