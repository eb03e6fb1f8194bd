using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>Whether the session can have happened where and when its header says.</summary>
internal static class Plausibility
{
    /// <summary>Refraction and dip lift no body into sight from further below the horizon.</summary>
    private const double LowestDegrees = -2;

    /// <summary>The time of a rising or a setting need only be rough.</summary>
    private const double LowestAtEventDegrees = -8;

    /// <summary>How far a position from a map may be from the astronomic one.</summary>
    private const double MapArcsec = 3 * 60;

    private const double ReckoningArcsec = 20 * 60;

    public static IEnumerable<Finding> Of(Method method, ForwardModel model, Solution solution) =>
        [.. Hidden(model, solution, method.FindsItself ? solution.Site : model.Site), .. Far(model, solution)];

    /// <summary>The result's distance from the header's guess, as a part of what is allowed.</summary>
    public static double Excess(ForwardModel model, Solution solution)
    {
        var read = model.Read;
        var values = solution.Values.Where(value => value.Quantity is Quantities.Latitude or Quantities.Longitude).ToList();
        if (!read.HasGuess || values.Count == 0 || solution.Measures.Count == 0)
        {
            return 0;
        }

        var least = read.IsNautical ? ReckoningArcsec : MapArcsec;
        var stated = 3 * (read.Book.Get(Fields.PositionSigma)?.Arcseconds ?? 0);
        var rounding = values.Sum(value => Rounding(read.Book, value.Quantity == Quantities.Latitude ? Fields.Latitude : Fields.Longitude));
        var scatter = Math.Min(least, values.Sum(value => 3 * value.ExpectedArcsec * Cos(solution.Site.Latitude)));
        return Away(read.Guess, solution).Arcseconds / (least + stated + rounding + scatter);
    }

    private static IEnumerable<Finding> Hidden(ForwardModel model, Solution solution, Site site)
    {
        double Degrees(Pointing pointing) => model.See(pointing, site).Altitude.Degrees;

        // Parallax and a limb together are under 2°.
        var horizon = model.Constants.Sky.HorizonOf(site);
        bool IsWellUp(Pointing pointing) => !model.Read.IsUnderWay && horizon.RoughSineOfAltitude(pointing.Place) > 0;
        var low = model.Pointings.FindAll(pointing => pointing.Sight.Time is not null && !IsWellUp(pointing));
        var used = low.Count > 0 ? LinesOf(solution.Used) : [];
        var below = low.FindAll(pointing => (used.Count == 0 || used.BinarySearch(pointing.Sight.Line) >= 0)
            && Degrees(pointing) < (pointing.Sight.Event is null ? LowestDegrees : LowestAtEventDegrees));
        if (below.Count > 0)
        {
            yield return Finding.Error(BelowHorizon, below.Take(4).Select(pointing => pointing.Sight.Line),
                $"{below[0].Sight.Target} was {-Degrees(below[0]):0}° below the horizon at that time and place. "
                + "Check the date, the clock's zone and half of the day, the position and the body's name.");
        }
    }

    private static IEnumerable<Finding> Far(ForwardModel model, Solution solution)
    {
        if (Excess(model, solution) > 1)
        {
            var away = Away(model.Read.Guess, solution);
            var isByLatitude = (solution.Site.Latitude - model.Read.Guess.Latitude).Abs() > away / 2;
            yield return Finding.Warning(FarFromGuess, [model.Read.LineOf(isByLatitude ? Fields.Latitude : Fields.Longitude)],
                $"The result is {AngleFormat.Size(away)} from the position in the header. One of them is wrong.");
        }
    }

    /// <summary>A guess in whole degrees, or in tenths, may be half its step out.</summary>
    private static double Rounding(FieldBook book, Field key) => book.Find(key)!.Value.HalfStepArcsec(3600, 360) ?? 0;

    private static Angle Away(Site guess, Solution solution) => guess.DistanceTo(solution.Determined(guess));
}
