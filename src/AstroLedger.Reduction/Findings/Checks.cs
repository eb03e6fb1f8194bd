namespace AstroLedger.Reduction;

/// <summary>The checker's eye: everything that is looked at in every session, whatever its method.</summary>
internal static class Checks
{
    public static IReadOnlyList<Finding> All(Method method, ForwardModel model, Solution solution) => Finding.Ranked(
    [
        .. LeftOutSights.Of(method, solution),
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
    ]);
}
