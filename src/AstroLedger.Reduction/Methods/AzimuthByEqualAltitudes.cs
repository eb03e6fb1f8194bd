namespace AstroLedger.Reduction;

/// <summary>
/// Azimuth from a body at one altitude before and after its transit. Only the interval is trusted: both times are shifted until
/// the two altitudes come out equal.
/// </summary>
internal sealed class AzimuthByEqualAltitudes() : AzimuthMethod("azimuth by equal altitudes")
{
    public override bool NeedsTime => false;

    public override string? Lacks(Sight sight) =>
        sight.Horizontal is null ? "a horizontal reading" : sight.Vertical is null ? "a vertical reading" : sight.Time is null ? "a clock reading" : null;

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) => Geometry.Weak(
        solution,
        measure => measure.Pointings[1].Day - measure.Pointings[0].Day < 3.0 / 24,
        "within an hour and a half of the transit, where the altitude changes slowly");

    protected override List<Measure> NorthPoints(ForwardModel model, Marks marks) => EqualAltitudes.MeasurePairs(model, this, booked =>
    {
        EqualAltitudes Shifted(Angle by) => new(model.Later(booked.Before, by.TimeSeconds), model.Later(booked.After, by.TimeSeconds));
        View See(Pointing pointing) => model.See(pointing, model.Site);
        if (Root.Near(booked.ToMeridian(model.Site), by => Shifted(by) is var at ? at.Inequality(See(at.Before), See(at.After)) : default, 1e-3)
            is not { } shift)
        {
            return null;
        }

        var pair = Shifted(shift);
        var (before, after) = (See(pair.Before), See(pair.After));
        var byZenith = (before.AzimuthByHourAngle + after.AzimuthByHourAngle) / 2 / pair.Inequality(before, after).Slope;
        Measure Half(Pointing pointing, View view, int sign) => Measure.Of(
            model, pointing, view, NorthPoint(model, marks, pointing, view), new Effects(0, 0, 0, sign * byZenith, 0.5));
        var (first, second) = (Half(pair.Before, before, -1), Half(pair.After, after, 1));
        var joined = pair.Join(first, second, Mean([first.Value, second.Value]));
        return joined with { Effects = joined.Effects with { Face = (int)joined.Face } };
    });
}
