namespace AstroLedger.Reduction;

/// <summary>The longitude for which the two altitudes of each pair come out equal. Index error and refraction cancel.</summary>
internal sealed class LongitudeByEqualAltitudes() : Method("longitude by equal altitudes")
{
    public override bool GivesLongitude => true;

    public override string? Lacks(Sight sight) =>
        !sight.HasZenithDistance ? "a vertical reading or an altitude" : sight.Time is null ? "a clock reading" : null;

    public override Solution Solve(ForwardModel model) =>
        LocalTime.Add(model, Solution.OfOne(Quantities.Longitude, EqualAltitudes.MeasurePairs(model, this, pair =>
        {
            (View Before, View After) Views(Angle longitude) => model.Site with { Longitude = longitude } is var site
                ? (model.See(pair.Before, site), model.See(pair.After, site))
                : default;
            var start = model.Site.Longitude + pair.ToMeridian(model.Site);
            if (Root.Near(start, longitude => Views(longitude) is var (a, b) ? pair.Inequality(a, b) : default) is not { } found)
            {
                return null;
            }

            var (before, after) = Views(found);
            var slope = pair.Inequality(before, after).Slope;
            Measure Half(Pointing pointing, View view, int sign) => Measure.Of(
                model, pointing, view, found, new Effects(-view.ZenithByLatitude, 0, -view.ZenithByHourAngle, 1, 0) * (sign / slope));
            return pair.Join(Half(pair.Before, before, -1), Half(pair.After, after, 1), found);
        }), model));

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) => Geometry.Weak(
        solution, measure => Math.Abs(Sin(measure.View.Azimuth)) < 0.33, "within 20° of the meridian, where the altitude hardly changes");
}
