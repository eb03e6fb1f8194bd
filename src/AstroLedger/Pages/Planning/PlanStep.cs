using AstroLedger.Reduction;

namespace AstroLedger.Pages.Planning;

/// <summary>One line of a night's timetable, at a body or at the mark, with the settings for its own face.</summary>
public sealed record PlanStep(DateTime Utc, int Set, string Clock, string Target, string? Face, double? HorizontalDegrees)
{
    public string? Limb { get; init; }

    public double? Magnitude { get; init; }

    public double? VerticalDegrees { get; init; }

    public double? SextantDegrees { get; init; }

    public double? AzimuthDegrees { get; init; }

    public double? AltitudeDegrees { get; init; }

    /// <summary>What the horizontal circle reads towards north on face left.</summary>
    public double? NorthDegrees { get; init; }

    public static IReadOnlyList<PlanStep> Of(Plan plan, int night)
    {
        var north = plan.Pointings.DistinctBy(one => one.Set).ToDictionary(one => one.Set, one => one.NorthReadingDegrees);
        var atBodies =
            from one in plan.Pointings
            where one.Night == night
            let setting = one.Face == "R" ? one.Right : one.Left
            select new PlanStep(one.Utc, one.Set, one.Clock, one.Target, one.Face, setting?.HorizontalDegrees)
            {
                Limb = one.Limb,
                Magnitude = one.Magnitude,
                VerticalDegrees = setting?.VerticalDegrees,
                SextantDegrees = one.SextantDegrees,
                AzimuthDegrees = one.AzimuthDegrees,
                AltitudeDegrees = 90 - one.ZenithDistanceDegrees,
            };
        var atMark = plan.MarkPointings.Where(one => one.Night == night)
            .Select(one => new PlanStep(one.Utc, one.Set, one.Clock, one.Target, one.Face, one.HorizontalDegrees));
        return [.. atBodies.Concat(atMark).OrderBy(step => step.Utc).Select(step => step with { NorthDegrees = north[step.Set] })];
    }
}
