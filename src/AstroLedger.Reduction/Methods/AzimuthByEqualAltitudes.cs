using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Combining;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>
/// Azimuth from a body at one altitude before and after its transit. Only the interval between the two clock readings
/// is trusted: both are shifted until the two altitudes come out equal.
/// </summary>
internal sealed class AzimuthByEqualAltitudes() : Method(MethodNames.AzimuthByEqualAltitudes)
{
    private const double ShortestIntervalHours = 3;
    private const double ShiftToleranceArcsec = 1e-3;

    public override IReadOnlyList<InstrumentModel> Instruments => [InstrumentModels.Theodolite];

    public override bool NeedsTime => false;

    protected override Need[] Needs { get; } = [Need.Horizontal, Need.Vertical, Need.Clock];

    protected override SessionUnknown[] Unknowns => [SessionUnknown.Azimuth];

    protected override CombiningRule Combining => new MeanOfSets();

    protected override FieldCheck[] Checks =>
    [
        FieldChecks.Weak(
            pair => (pair.Pointings[1].Day - pair.Pointings[0].Day) * 24 < ShortestIntervalHours,
            "within an hour and a half of the transit, where the altitude changes slowly"),
    ];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) =>
        EqualAltitudePair.ReducePairs(model, this, pair => Reduce(model, pair));

    private static ReducedSight? Reduce(ForwardModel model, EqualAltitudePair booked)
    {
        (Angle, double) Miss(Angle turn) => booked.Later(model, turn).Inequality(model, model.Site);
        if (NewtonsMethod.FindRoot(booked.ToMeridian(model.Site), Miss, ShiftToleranceArcsec) is not { } shift)
        {
            return null;
        }

        var pair = booked.Later(model, shift);
        var before = model.DirectionTo(pair.Before, model.Site);
        var after = model.DirectionTo(pair.After, model.Site);
        var byHourAngle = (before.AzimuthByHourAngle + after.AzimuthByHourAngle) / 2;
        var toZenithDistance = byHourAngle / EqualAltitudePair.Slope(before, after);
        var first = HalfOfPair(model, pair.Before, before, -toZenithDistance);
        var second = HalfOfPair(model, pair.After, after, toZenithDistance);
        var joined = pair.Join(first, second, Directions.Midway(first.Value, second.Value));

        // The zenith place cancels within the pair, but the collimation does not.
        return joined with { Sensitivity = joined.Sensitivity with { ToFaceError = joined.Face.Sign() } };
    }

    private static ReducedSight HalfOfPair(
        ForwardModel model, Pointing pointing, ComputedDirection computed, double toZenithDistance)
    {
        var sensitivity = new Sensitivity { ToZenithDistance = toZenithDistance, ToDirection = 0.5 };
        var northPoint = NorthPoint.From(model, pointing, computed, sensitivity);
        if (model.Observations.Book.Find(Fields.AltitudeSigma) is not null)
        {
            return northPoint;
        }

        // The vertical circle is set to round values, and not read to them. So it is as good as the instrument allows.
        var precision = model.Precision;
        var settingArcsec =
            Math.Max(precision.DirectionArcsec(pointing.Sight), precision.Class.VerticalSigmaArcsec / 2);
        var share = Math.Min(1, settingArcsec / precision.ZenithDistanceArcsec(pointing.Sight));
        var asSet = sensitivity with { ToZenithDistance = share * toZenithDistance };
        return northPoint with { SigmaArcsec = precision.SigmaArcsec(pointing, asSet, computed) };
    }
}
