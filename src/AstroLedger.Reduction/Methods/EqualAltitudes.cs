namespace AstroLedger.Reduction;

/// <summary>A body timed at one setting of the instrument before its transit and after it.</summary>
internal sealed record EqualAltitudes(Pointing Before, Pointing After)
{
    /// <summary>Two sights at one setting that are closer than this, about seven minutes, are a repetition and no pair.</summary>
    private const double ShortestDays = 0.005;

    /// <summary>A measure for each pair, and one without a value for each sight that has no partner.</summary>
    /// <remarks>Sights pair by target, face and reading: the first with the last of each day, and so on inwards.</remarks>
    public static List<Measure> MeasurePairs(ForwardModel model, Method method, Func<EqualAltitudes, Measure?> measure)
    {
        var byCompleteness = model.Pointings.ToLookup(pointing => method.Lacks(pointing.Sight) is null);
        var complete = byCompleteness[true];
        var pairs = complete.GroupBy(one => (one.Body, one.Sight.Face, one.Sight.Vertical ?? one.Sight.Altitude))
            .SelectMany(setting => Nested([.. setting.OrderBy(pointing => pointing.Day)], model.Site)).ToList();
        var unpaired = complete.ExceptBy(pairs.SelectMany(pair => pair.Both).Select(one => one.Sight.Line), one => one.Sight.Line);
        IEnumerable<Measure> measures =
        [
            .. byCompleteness[false].Select(pointing => Measure.Without(model, pointing, Use.Incomplete)),
            .. pairs.Select(pair => measure(pair) ?? Measure.Without(model, pair.Before, Use.Impossible) with { Pointings = pair.Both }),
            .. unpaired.Select(pointing => Measure.Without(model, pointing, Use.Unpaired)),
        ];
        return [.. measures.OrderBy(one => one.Pointing.Day)];
    }

    public Pointing[] Both => [Before, After];

    /// <summary>How fast the later zenith distance gains on the earlier as the Earth turns.</summary>
    public static double Slope(View before, View after) => after.ZenithByHourAngle - before.ZenithByHourAngle;

    /// <summary>How much further from the zenith the model has the later sight than the earlier, beyond what the air explains.</summary>
    public (Angle Miss, double Slope) Inequality(ForwardModel model, Site site)
    {
        var (before, after) = (model.See(Before, site), model.See(After, site));
        return (after.ZenithDistance - After.Airless - (before.ZenithDistance - Before.Airless), Slope(before, after));
    }

    /// <summary>
    /// How far the Earth must turn to put a transit midway between the two: the upper one, unless the clock speaks for the lower
    /// and the altitude does not speak against it.
    /// </summary>
    public Angle ToMeridian(Site site)
    {
        var half = (After.HourAngle(site) - Before.HourAngle(site)).Positive() / 2;
        var toUpper = -(Before.HourAngle(site) + half).Signed();
        double MissDegrees(Angle hourAngle) =>
            (new Site(Before.Place.Declination, hourAngle).DistanceTo(new Site(site.Latitude, Zero)) - Before.Airless).Abs().Degrees;
        var isLower = toUpper.Abs() > Right && MissDegrees(Straight - half) < MissDegrees(half) + 1;
        return isLower ? (toUpper + Straight).Signed() : toUpper;
    }

    /// <summary>One measure for the pair. What is common to both sights cancels in it, but their scatter does not.</summary>
    public Measure Join(Measure before, Measure after, Angle value) =>
        new(Both, before.View, value, before.Effects + after.Effects, double.Hypot(before.SigmaArcsec, after.SigmaArcsec));

    /// <summary>Two sights are a pair whatever the clock's error; more are told apart by their side of the meridian.</summary>
    private static List<EqualAltitudes> Nested(List<Pointing> inOrder, Site site)
    {
        if (inOrder is [var first, var second] && second.Day - first.Day > ShortestDays)
        {
            return [new EqualAltitudes(first, second)];
        }

        var pairs = new List<EqualAltitudes>();
        var waiting = new Stack<Pointing>();
        foreach (var pointing in inOrder)
        {
            if (pointing.HourAngle(site) < Zero)
            {
                waiting.Push(pointing);
            }
            else if (waiting.TryPop(out var before))
            {
                pairs.Add(new EqualAltitudes(before, pointing));
            }
        }

        return pairs;
    }
}
