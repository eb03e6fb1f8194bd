using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>Whether the session can have happened where and when its header says.</summary>
internal static class Plausibility
{
    public static IEnumerable<Finding> Of(Method method, ForwardModel model, Solution solution)
    {
        var site = method.FindsItself ? solution.Site : model.Site;
        var lines = solution.Used.SelectMany(measure => measure.Lines).ToHashSet();
        var below = model.Pointings.Where(pointing => pointing.Sight.Time is not null && (lines.Count == 0 || lines.Contains(pointing.Sight.Line)))
            .Select(pointing => (pointing.Sight, model.See(pointing, site).Altitude))
            .Where(seen => seen.Altitude.Degrees < (seen.Sight.Event is null ? -2 : -8)).ToList();
        if (below.Count > 0)
        {
            yield return new Finding(
                BelowHorizon,
                Severity.Error,
                [.. below.Take(4).Select(seen => seen.Sight.Line)],
                $"{below[0].Sight.Target} was {-below[0].Altitude.Degrees:0}° below the horizon at that time and place. "
                + "Check the date, the clock's zone and half of the day, the position and the body's name.");
        }

        if (Excess(model, solution) > 1)
        {
            var byLatitude = (solution.Site.Latitude - model.Read.Guess.Latitude).Abs() > Away(model, solution) / 2;
            yield return new Finding(
                FarFromGuess,
                Severity.Warning,
                [model.Read.LineOf(byLatitude ? Fields.Latitude : Fields.Longitude)],
                $"The result is {AngleFormat.Size(Away(model, solution))} from the position in the header. One of them is wrong.");
        }
    }

    /// <summary>The result's distance from the header's guess, over what is allowed: 3′ on land and 20′ at sea, and the guess's rounding.</summary>
    public static double Excess(ForwardModel model, Solution solution)
    {
        var (book, values) = (model.Read.Book, solution.Values.Where(value => value.Quantity is Quantities.Latitude or Quantities.Longitude).ToList());
        if (!model.Read.HasGuess || values.Count == 0 || solution.Measures.Count == 0)
        {
            return 0;
        }

        double Rounding(Determination value) => book.Find(value.Quantity == Quantities.Latitude ? Fields.Latitude : Fields.Longitude)!.Value.Exact switch
        {
            var exact when exact % 3_600_000_000 == 0 => 1800,
            var exact when exact % 360_000_000 == 0 => 180,
            _ => 0,
        };
        var least = model.Read.IsNautical ? 1200 : 180;
        var allowed = least + 3 * (book.Get(Fields.PositionSigma)?.Arcseconds ?? 0) + values.Sum(Rounding)
            + Math.Min(least, values.Sum(value => 3 * value.ExpectedArcsec * Cos(solution.Site.Latitude)));
        return Away(model, solution).Arcseconds / allowed;
    }

    private static Angle Away(ForwardModel model, Solution solution) => model.Read.Guess.DistanceTo(new Site(
        solution[Quantities.Latitude]?.Value ?? model.Read.Guess.Latitude, solution[Quantities.Longitude]?.Value ?? model.Read.Guess.Longitude));
}
