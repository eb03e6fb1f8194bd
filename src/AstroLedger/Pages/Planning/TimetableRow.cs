using AstroLedger.Planning.Plans;

namespace AstroLedger.Pages.Planning;

/// <summary>One pointing of a night's timetable, at a body or at the mark, with the settings for its face.</summary>
public sealed record TimetableRow(DateTime Utc, int Set, string Clock, string Target, string? Face)
{
    public string? Limb { get; init; }

    public double? Magnitude { get; init; }

    public double? HorizontalDegrees { get; init; }

    public double? VerticalDegrees { get; init; }

    public double? SextantDegrees { get; init; }

    public double? AzimuthDegrees { get; init; }

    public double? AltitudeDegrees { get; init; }

    /// <summary>What the horizontal circle reads towards north on face left.</summary>
    public double? NorthDegrees { get; init; }

    /// <summary>The pointings of one night of a plan, in order of time.</summary>
    public static IReadOnlyList<TimetableRow> ForNight(Plan plan, int night)
    {
        var northBySet = plan.Pointings
            .DistinctBy(pointing => pointing.Set)
            .ToDictionary(pointing => pointing.Set, pointing => pointing.NorthReadingDegrees);
        var atBodies = plan.Pointings.Where(pointing => pointing.Night == night).Select(AtBody);
        var atMark = plan.MarkPointings.Where(pointing => pointing.Night == night).Select(AtMark);
        var rows = atBodies.Concat(atMark).OrderBy(row => row.Utc);
        return [.. rows.Select(row => row with { NorthDegrees = northBySet[row.Set] })];
    }

    private static TimetableRow AtBody(PlannedPointing pointing)
    {
        var setting = pointing.Face == "R" ? pointing.Right : pointing.Left;
        return new TimetableRow(pointing.Utc, pointing.Set, pointing.Clock, pointing.Target, pointing.Face)
        {
            Limb = pointing.Limb,
            Magnitude = pointing.Magnitude,
            HorizontalDegrees = setting?.HorizontalDegrees,
            VerticalDegrees = setting?.VerticalDegrees,
            SextantDegrees = pointing.SextantDegrees,
            AzimuthDegrees = pointing.AzimuthDegrees,
            AltitudeDegrees = 90 - pointing.ZenithDistanceDegrees,
        };
    }

    private static TimetableRow AtMark(MarkPointing pointing) =>
        new(pointing.Utc, pointing.Set, pointing.Clock, pointing.Target, pointing.Face)
        {
            HorizontalDegrees = pointing.HorizontalDegrees,
        };
}
