using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Instruments;

/// <summary>The column of a compass.</summary>
public static class CompassFields
{
    public static readonly Field<Angle> Bearing = new("bearing", FieldPlaces.Sights, Notations.Angle(0, 360))
    { Purpose = FieldPurpose.Measurement, Note = "By the compass: 287.5" };
}

/// <summary>A compass with a sight vane or an azimuth mirror, which gives the bearing of a body.</summary>
internal sealed class Compass() : InstrumentModel("compass")
{
    private const double BearingSigmaArcsec = 0.2 * 3600;

    public override IReadOnlyList<Field> OwnFields { get; } = [CompassFields.Bearing];

    internal override InstrumentLimits Limits => InstrumentLimits.Navigational;

    /// <remarks>A bearing at rising or setting needs the dip of the horizon, and so the height of the eye.</remarks>
    internal override BookLayout Layout(IReadOnlyCollection<string> wanted) => new()
    {
        Instrument = this,
        Keys = [.. UsualKeys.Vessel, .. UsualKeys.Clock, SextantFields.EyeHeight],
        Columns = [Fields.Target, Fields.Limb, Fields.Clock, CompassFields.Bearing, SextantFields.Event],
        Angles = [new(CompassFields.Bearing, Parts: 1)],
    };

    internal override bool HasPointing(Row row) => row.Has(CompassFields.Bearing);

    internal override Sight ReadPointing(Sight sight) => sight with { Bearing = sight.Row.Get(CompassFields.Bearing) };

    internal override IEnumerable<Field> DirectionFields(Sight sight) => OwnFields;

    internal override IReadOnlyList<PredictedReading> Predict(Aim aim, Conditions conditions) =>
        [new(CompassFields.Bearing, (aim.Azimuth + aim.NorthReading).Positive())];

    internal override PointingSigmas Sigmas(FieldBook book, IReadOnlyList<Sight> sights) => new()
    {
        DirectionArcsec = StatedArcsec(book, Fields.DirectionSigma) ?? BearingSigmaArcsec,
        ZenithDistanceArcsec = _ => 0,
    };

    internal override IEnumerable<SheetStep?> DirectionSteps(Sight sight, Angle zenithDistance, Angle? collimation) =>
        sight.Bearing is { } bearing ? [SheetStep.ForAngle("compass bearing", bearing)] : [];
}
