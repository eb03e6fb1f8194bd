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
/// The longitude at which the two altitudes of a pair come out equal. Index error and refraction cancel.
/// </summary>
internal sealed class LongitudeByEqualAltitudes() : Method(MethodNames.LongitudeByEqualAltitudes)
{
    /// <summary>The 20° of azimuth that Krasavtsev wants, with a little grace.</summary>
    private const double MinDegreesFromMeridian = 19.3;

    public override IReadOnlyList<InstrumentModel> Instruments =>
        [InstrumentModels.Theodolite, InstrumentModels.Sextant];

    protected override Need[] Needs { get; } = [Need.Altitude, Need.Clock];

    protected override SessionUnknown[] Unknowns => [SessionUnknown.Longitude];

    protected override CombiningRule Combining => new MeanOfSets();

    protected override FieldCheck[] Checks =>
    [
        FieldChecks.Weak(
            pair => pair.Direction.DegreesFromMeridian < MinDegreesFromMeridian,
            "within 20° of the meridian, where the altitude hardly changes"),
    ];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) =>
        EqualAltitudePair.ReducePairs(model, this, pair => Reduce(model, pair));

    private static ReducedSight? Reduce(ForwardModel model, EqualAltitudePair pair)
    {
        Site At(Angle longitude) => model.Site with { Longitude = longitude };
        var start = model.Site.Longitude + pair.ToMeridian(model.Site);
        if (NewtonsMethod.FindRoot(start, trial => pair.Inequality(model, At(trial))) is not { } longitude)
        {
            return null;
        }

        var before = model.DirectionTo(pair.Before, At(longitude));
        var after = model.DirectionTo(pair.After, At(longitude));
        var slope = EqualAltitudePair.Slope(before, after);
        var first = ReducedSight.Create(model, pair.Before, before, longitude, OfInequality(before) * (-1 / slope));
        var second = ReducedSight.Create(model, pair.After, after, longitude, OfInequality(after) * (1 / slope));
        return pair.Join(first, second, longitude);
    }

    /// <summary>The sensitivity of one sight's observed less its computed zenith distance.</summary>
    private static Sensitivity OfInequality(ComputedDirection computed) =>
        new() { ToLatitude = -computed.ZenithByLatitude, ToClock = -computed.ZenithByHourAngle, ToZenithDistance = 1 };
}
