using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>Whether the bodies stood where the method wants them.</summary>
internal static class Geometry
{
    /// <summary>A note, which becomes a warning where an error is magnified more than four times over the best case.</summary>
    public static IEnumerable<Finding> Weak(Solution solution, Func<Measure, bool> isWeak, string where)
    {
        if (solution.Used.Where(isWeak).ToList() is { Count: > 0 } weak)
        {
            var best = solution.Values.Any(value => value.Quantity == Quantities.Latitude) ? 1 : Cos(solution.Site.Latitude);
            var gain = weak.Max(measure => new[] { measure.Effects.Vertical, measure.Effects.Latitude, measure.Effects.Time }.Max(Math.Abs)) * best;
            yield return new Finding("weak-geometry", gain > 4 ? Severity.Warning : Severity.Note, LinesOf(weak), $"The body is {where}.");
        }
    }

    public static IEnumerable<Finding> OneSided(Solution solution, string error)
    {
        var (east, west) = (solution.Used.Count(measure => measure.Side == Side.East), solution.Used.Count(measure => measure.Side == Side.West));
        if (Math.Max(east, west) > 2 * Math.Min(east, west))
        {
            yield return new Finding(
                "side-imbalance",
                Severity.Note,
                [],
                $"{(east * west == 0 ? "All" : "Most")} sights are {(east > west ? "east" : "west")} of the meridian, so {error} does not cancel.");
        }
    }

    /// <summary>The geodetic books do not trust refraction below 10°, nor navigators below 5°.</summary>
    public static IEnumerable<Finding> Altitudes(ForwardModel model, Solution solution)
    {
        var (lowest, used) = (model.Read.IsNautical ? 5 : 10, solution.Used.ToList());
        var low = used.Where(measure => measure.View.Altitude.Degrees < lowest - 0.5 && measure.Sight.Event is null
            && measure.Sight.Conditions.Weather.Hectopascals > 0).ToList();
        if (low.Count > 0)
        {
            var matters = low.Any(measure => measure.Effects.Vertical != 0 && measure.Pointings.Count == 1);
            yield return new Finding(
                "low-altitude",
                matters && !model.Read.IsNautical ? Severity.Warning : Severity.Note,
                LinesOf(low),
                $"The body is under {lowest}° high, where " + (matters ? "refraction is uncertain." : "the air is unsteady and may bend the light sideways."));
        }

        if (used.Find(measure => measure.Effects.Refraction != 0 && !measure.Sight.Conditions.HasWeather) is not null)
        {
            yield return new Finding("no-weather", Severity.Note, [], "The weather is not booked in full; 10 C and 1010 hPa stand for what is missing.");
        }
    }
}
