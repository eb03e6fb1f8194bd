using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Solving;

namespace AstroLedger.Reduction.Methods;

/// <summary>The field checks that methods are declared with.</summary>
internal static class FieldChecks
{
    /// <summary>Names the sights that were taken where the method is weak.</summary>
    /// <param name="where">It completes "The body is".</param>
    public static FieldCheck Weak(Predicate<ReducedSight> isWeak, string where) =>
        (_, solution) => GeometryChecks.CheckPlacing(solution, isWeak, where);

    /// <summary>Notes that most sights are on one side of the meridian.</summary>
    /// <param name="uncancelled">The error that then does not cancel.</param>
    public static FieldCheck BothSides(string uncancelled) =>
        (_, solution) => GeometryChecks.CheckSides(solution, uncancelled);
}
