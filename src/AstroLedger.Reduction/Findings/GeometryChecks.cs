using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;

namespace AstroLedger.Reduction.Findings;

/// <summary>Checks that the bodies stood where the method wants them.</summary>
internal static class GeometryChecks
{
    /// <summary>Weak geometry is a warning where it magnifies an error this many times more than the best.</summary>
    private const double MaxMagnification = 4;

    /// <summary>The sides are out of balance where one has more than this many times the sights of the other.</summary>
    private const int MaxImbalance = 2;

    /// <summary>A body that was meant to be at the limit of altitude may be found this much under it.</summary>
    private const double GraceDegrees = 0.5;

    /// <summary>Names the sights in use that the method considers badly placed.</summary>
    /// <param name="where">Completes "The body is".</param>
    public static IEnumerable<Finding> CheckPlacing(Solution solution, Predicate<ReducedSight> isWeak, string where)
    {
        var weak = solution.Used.FindAll(isWeak);
        if (weak.Count > 0)
        {
            // Even in the best case a longitude or an azimuth magnifies an error by sec φ.
            var best = solution[Quantity.Latitude] is null ? 1 / Cos(solution.Site.Latitude) : 1;
            var matters = weak.Exists(used => Magnification(used.Sensitivity) > MaxMagnification * best);
            yield return Finding.WarningIf(
                matters, FindingCodes.WeakGeometry, weak.SortedLines(), $"The body is {where}.");
        }
    }

    /// <summary>Notes where the sights are not balanced between east and west.</summary>
    /// <param name="error">The error that would cancel if they were.</param>
    public static IEnumerable<Finding> CheckSides(Solution solution, string error)
    {
        var east = solution.Used.Count(used => used.Side == Side.East);
        var west = solution.Used.Count(used => used.Side == Side.West);
        if (Math.Max(east, west) > MaxImbalance * Math.Min(east, west))
        {
            var share = east == 0 || west == 0 ? "All" : "Most";
            var side = east > west ? "east" : "west";
            yield return Finding.Note(
                FindingCodes.SideImbalance,
                [],
                $"{share} sights are {side} of the meridian, so {error} does not cancel.");
        }
    }

    /// <summary>Says where the refraction is in doubt because the body is low.</summary>
    public static IEnumerable<Finding> CheckRefraction(ForwardModel model, Solution solution)
    {
        var limits = model.Observations.Limits;
        var low = solution.Used.FindAll(used =>
            used.Direction.Altitude.Degrees < limits.LowestAltitudeDegrees - GraceDegrees
            && used.Booked.Event is null
            && used.Booked.Conditions.Weather.Hectopascals > 0);
        if (low.Count > 0)
        {
            var restsOnAltitude = low.Exists(used => used.RestsOnAltitude);
            var harm = restsOnAltitude
                ? "refraction is uncertain"
                : "the air is unsteady and may bend the light sideways";
            yield return Finding.WarningIf(
                restsOnAltitude && limits.SmallErrorsMatter,
                "low-altitude",
                low.SortedLines(),
                $"The body is under {limits.LowestAltitudeDegrees}° high, where {harm}.");
        }
    }

    private static double Magnification(Sensitivity sensitivity) =>
        Math.Max(
            Math.Abs(sensitivity.ToZenithDistance),
            Math.Max(Math.Abs(sensitivity.ToLatitude), Math.Abs(sensitivity.ToClock)));
}
