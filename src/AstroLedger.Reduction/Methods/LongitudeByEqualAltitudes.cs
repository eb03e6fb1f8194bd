namespace AstroLedger.Reduction;

/// <summary>The longitude for which the two altitudes of each pair come out equal. Index error and refraction cancel.</summary>
internal sealed class LongitudeByEqualAltitudes() : Method("longitude by equal altitudes")
{
    /// <summary>The 20° of azimuth from the meridian that Krasavtsev wants, with a little grace.</summary>
    private const double LeastDegrees = 19.3;

    public override IReadOnlyList<QuantityKind> Determines => [QuantityKind.Longitude];

    public override bool PairsEqualAltitudes => true;

    protected override Need[] Needs { get; } = [Need.Altitude, Need.Clock];

    public override Solution Solve(ForwardModel model)
    {
        var measures = EqualAltitudes.MeasurePairs(model, this, pair => Longitude(model, pair));
        return LocalTime.Add(model, Solution.OfOne(Quantities.Longitude, measures, model));
    }

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) => Geometry.Weak(
        solution,
        measure => measure.View.DegreesFromMeridian < LeastDegrees,
        "within 20° of the meridian, where the altitude hardly changes");

    private static Measure? Longitude(ForwardModel model, EqualAltitudes pair)
    {
        Site At(Angle longitude) => model.Site with { Longitude = longitude };
        var start = model.Site.Longitude + pair.ToMeridian(model.Site);
        if (Root.Near(start, longitude => pair.Inequality(model, At(longitude))) is not { } found)
        {
            return null;
        }

        var (before, after) = (model.See(pair.Before, At(found)), model.See(pair.After, At(found)));
        var slope = EqualAltitudes.Slope(before, after);
        static Effects OnMiss(View view) => new(-view.ZenithByLatitude, 0, -view.ZenithByHourAngle, 1, 0);
        Measure Half(Pointing pointing, View view, int sign) => Measure.Of(model, pointing, view, found, OnMiss(view) * (sign / slope));
        return pair.Join(Half(pair.Before, before, -1), Half(pair.After, after, 1), found);
    }
}
