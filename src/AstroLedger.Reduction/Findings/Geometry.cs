using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>Whether the bodies stood where the method wants them.</summary>
internal static class Geometry
{
    /// <summary>Weak geometry is a warning where an error is magnified more than this over the best case.</summary>
    private const double MostGain = 4;

    /// <summary>A body that was meant to be at the limit of altitude may be found this much under it.</summary>
    private const double GraceDegrees = 0.5;

    /// <param name="where">Completes "The body is".</param>
    public static IEnumerable<Finding> Weak(Solution solution, Predicate<Measure> isWeak, string where)
    {
        var weak = solution.Used.FindAll(isWeak);
        if (weak.Count > 0)
        {
            static double Gain(Effects of) => Math.Max(Math.Abs(of.Vertical), Math.Max(Math.Abs(of.Latitude), Math.Abs(of.Time)));
            var best = solution[Quantities.Latitude] is null ? 1 / Cos(solution.Site.Latitude) : 1;
            var matters = weak.Any(measure => Gain(measure.Effects) > MostGain * best);
            yield return Finding.WarningIf(matters, WeakGeometry, LinesOf(weak), $"The body is {where}.");
        }
    }

    public static IEnumerable<Finding> OneSided(Solution solution, string error)
    {
        int On(Side side) => solution.Used.Count(measure => measure.Side == side);
        var (east, west) = (On(Side.East), On(Side.West));
        if (Math.Max(east, west) > 2 * Math.Min(east, west))
        {
            var (share, side) = (east == 0 || west == 0 ? "All" : "Most", east > west ? "east" : "west");
            yield return Finding.Note(SideImbalance, [], $"{share} sights are {side} of the meridian, so {error} does not cancel.");
        }
    }

    /// <summary>The geodetic books do not trust refraction below 10°, nor navigators below 5°.</summary>
    public static IEnumerable<Finding> Altitudes(ForwardModel model, Solution solution)
    {
        var lowest = model.Read.IsNautical ? 5 : 10;
        var low = solution.Used.FindAll(measure => measure.View.Altitude.Degrees < lowest - GraceDegrees
            && measure.Sight is { Event: null, Conditions.Weather.Hectopascals: > 0 });
        if (low.Count > 0)
        {
            var matters = low.Any(measure => measure.RestsOnAltitude);
            var harm = matters ? "refraction is uncertain" : "the air is unsteady and may bend the light sideways";
            yield return Finding.WarningIf(matters && !model.Read.IsNautical, "low-altitude", LinesOf(low),
                $"The body is under {lowest}° high, where {harm}.");
        }

        if (solution.Used.Exists(measure => measure.Effects.Refraction != 0 && !measure.Sight.Conditions.HasWeather))
        {
            yield return Finding.Note("no-weather", [], "The weather is not booked in full; 10 C and 1010 hPa stand for what is missing.");
        }
    }
}
