namespace AstroLedger.Reduction;

/// <summary>A body timed at one setting of the instrument before its transit and after it.</summary>
internal sealed record EqualAltitudes(Pointing Before, Pointing After)
{
    /// <summary>A measure for each pair, and one without a value for each sight that has no partner.</summary>
    /// <remarks>Sights pair by target, face and reading: the first with the last of each day, and so on inwards.</remarks>
    public static List<Measure> MeasurePairs(ForwardModel model, Method method, Func<EqualAltitudes, Measure?> measure)
    {
        var complete = model.Pointings.ToLookup(pointing => method.Lacks(pointing.Sight) is null);
        List<Measure> measures = [.. complete[false].Select(pointing => Measure.Without(model, pointing, Use.Incomplete))];
        foreach (var setting in complete[true].GroupBy(pointing => (pointing.Body, pointing.Sight.Face, pointing.Sight.Vertical ?? pointing.Sight.Altitude)))
        {
            var waiting = new Stack<Pointing>();
            foreach (var pointing in Nested([.. setting.OrderBy(pointing => pointing.Day)], model.Site))
            {
                if (pointing.IsAfter && waiting.TryPop(out var before))
                {
                    var pair = new EqualAltitudes(before, pointing.Pointing);
                    measures.Add(measure(pair) ?? Measure.Without(model, before, Use.Impossible) with { Pointings = [before, pair.After] });
                }
                else if (pointing.IsAfter)
                {
                    measures.Add(Measure.Without(model, pointing.Pointing, Use.Unpaired));
                }
                else
                {
                    waiting.Push(pointing.Pointing);
                }
            }

            measures.AddRange(waiting.Select(pointing => Measure.Without(model, pointing, Use.Unpaired)));
        }

        return [.. measures.OrderBy(one => one.Pointings[0].Day)];
    }

    /// <summary>How much further from the zenith the model has the later sight than the earlier, beyond what the air explains.</summary>
    public (Angle Miss, double Slope) Inequality(View before, View after) =>
        (after.ZenithDistance - After.Airless - (before.ZenithDistance - Before.Airless), after.ZenithByHourAngle - before.ZenithByHourAngle);

    /// <summary>How far the Earth must turn to put the transit midway between the two.</summary>
    public Angle ToMeridian(Site site) => -(Before.HourAngle(site) + (After.HourAngle(site) - Before.HourAngle(site)).Positive() / 2).Signed();

    /// <summary>One measure for the pair. What is common to both sights cancels in it, but their scatter does not.</summary>
    public Measure Join(Measure before, Measure after, Angle value) =>
        new([Before, After], before.View, value, before.Effects + after.Effects, double.Hypot(before.SigmaArcsec, after.SigmaArcsec));

    /// <summary>Two sights are a pair whatever the clock's error; more are told apart by their side of the meridian.</summary>
    private static IEnumerable<(Pointing Pointing, bool IsAfter)> Nested(List<Pointing> pointings, Site site) =>
        pointings.Select((pointing, i) => (pointing, pointings.Count == 2 && pointings[1].Day - pointings[0].Day > 0.005
            ? i == 1
            : pointing.HourAngle(site) > Zero));
}
