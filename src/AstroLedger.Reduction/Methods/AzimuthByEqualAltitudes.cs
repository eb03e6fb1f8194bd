namespace AstroLedger.Reduction;

/// <summary>
/// Azimuth from a body at one altitude before and after its transit. Only the interval is trusted: both times are shifted until
/// the two altitudes come out equal.
/// </summary>
internal sealed class AzimuthByEqualAltitudes() : AzimuthMethod("azimuth by equal altitudes")
{
    private const double ShortestHours = 3;

    public override bool PairsEqualAltitudes => true;

    public override bool NeedsTime => false;

    protected override Need[] Needs { get; } = [Need.Horizontal, Need.Vertical, Need.Clock];

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) => Geometry.Weak(
        solution,
        measure => (measure.Pointings[1].Day - measure.Pointings[0].Day) * 24 < ShortestHours,
        "within an hour and a half of the transit, where the altitude changes slowly");

    protected override List<Measure> NorthPoints(ForwardModel model, Marks marks) =>
        EqualAltitudes.MeasurePairs(model, this, booked => Equalised(model, booked) is { } pair ? NorthPoint(model, marks, pair) : null);

    private static EqualAltitudes? Equalised(ForwardModel model, EqualAltitudes booked)
    {
        EqualAltitudes Shifted(Angle by) => new(model.Later(booked.Before, by.TimeSeconds), model.Later(booked.After, by.TimeSeconds));
        var shift = Root.Near(booked.ToMeridian(model.Site), by => Shifted(by).Inequality(model, model.Site), toleranceArcsec: 1e-3);
        return shift is null ? null : Shifted(shift.Value);
    }

    private static Measure NorthPoint(ForwardModel model, Marks marks, EqualAltitudes pair)
    {
        var (before, after) = (model.See(pair.Before, model.Site), model.See(pair.After, model.Site));
        var byZenith = (before.AzimuthByHourAngle + after.AzimuthByHourAngle) / 2 / EqualAltitudes.Slope(before, after);
        var first = NorthPoint(model, marks, pair.Before, before, new Effects(0, 0, 0, -byZenith, 0.5));
        var second = NorthPoint(model, marks, pair.After, after, new Effects(0, 0, 0, byZenith, 0.5));
        var joined = pair.Join(first, second, first.Value + (second.Value - first.Value).Signed() / 2);

        // The zenith place cancels within the pair, but the collimation does not.
        return joined with { Effects = joined.Effects with { Face = (int)joined.Face } };
    }
}
