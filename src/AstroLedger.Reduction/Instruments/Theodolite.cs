using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Instruments;

/// <summary>A theodolite or a total station: two circles on two faces, a level, and perhaps a micrometer.</summary>
internal sealed class Theodolite() : InstrumentModel("theodolite")
{
    /// <summary>The air allows no better pointings than these, whatever the instrument.</summary>
    private const double LeastDirectionSigmaArcsec = 0.7;

    private const double LeastZenithDistanceSigmaArcsec = 0.8;
    private const double TiltSigmaArcsec = 0.4;

    private const string DirectionFormula =
        "With c the collimation, its correction is −c / sin z on face left and +c / sin z on face right. "
        + "That of a tilt b is b / tan z. Both take the z of the line of sight.";

    private static readonly Field[] VerticalCircleFields =
        [TheodoliteFields.Vertical, TheodoliteFields.Circle, TheodoliteFields.ZenithPlace];

    private static readonly Field[] LevelFields =
    [
        TheodoliteFields.LevelLeft, TheodoliteFields.LevelRight,
        TheodoliteFields.ReversedLeft, TheodoliteFields.ReversedRight,
        TheodoliteFields.LevelValue, TheodoliteFields.LevelZero,
    ];

    private static readonly Field[] MicrometerFields =
        [TheodoliteFields.Micrometer, TheodoliteFields.MicrometerValue, TheodoliteFields.MicrometerCentre];

    public override IReadOnlyList<Field> OwnFields => TheodoliteFields.All;

    internal override InstrumentLimits Limits => InstrumentLimits.Geodetic;

    /// <summary>The horizontal reading as on face left, freed of collimation, tilt and the wire's offset.</summary>
    /// <param name="zenithDistance">That of the line of sight.</param>
    public static Angle Direction(Sight sight, Angle zenithDistance, Angle collimation)
    {
        var onFaceLeft = sight.Horizontal!.Value - HalfTurnOn(sight.Face);
        var offAxis = sight.Micrometer - sight.Face.Sign() * collimation;
        return onFaceLeft + offAxis / Sin(zenithDistance) + sight.Tilt / Tan(zenithDistance);
    }

    internal override BookLayout Layout(IReadOnlyCollection<string> wanted) => TheodoliteLayout.Create(this, wanted);

    internal override bool HasPointing(Row row) =>
        row.Has(TheodoliteFields.Horizontal) || row.Has(TheodoliteFields.Vertical);

    internal override Sight ReadPointing(Sight sight) => sight with
    {
        Horizontal = sight.Row.Get(TheodoliteFields.Horizontal),
        Vertical = sight.Row.Get(TheodoliteFields.Vertical),
        Tilt = StridingLevel.ReadTilt(sight.Row, sight.Conditions) ?? Zero,
        Micrometer = ReadMicrometer(sight) ?? Zero,
        ZenithInstrument = sight.Row.Has(TheodoliteFields.Vertical) ? this : null,
    };

    internal override bool HasWireSetting(Row row) => row.Has(TheodoliteFields.Micrometer);

    internal override Sight ReadContact(Sight sight) => sight with
    {
        Tilt = StridingLevel.ReadTilt(sight.Row, sight.Conditions) ?? sight.Tilt,
        Micrometer = ReadMicrometer(sight) ?? sight.Micrometer,
    };

    internal override void RefuseStrayReadings(Row row, Conditions conditions)
    {
        if (StridingLevel.ReadTilt(row, conditions) is not null)
        {
            throw new BookException(
                row.Line,
                "the level is read on a row with no pointing. Write it on the row of the sight that it belongs to.");
        }
    }

    internal override Angle? ZenithDistance(Sight sight, Angle altitudeCorrection) =>
        ReadCircle(sight, sight.ZenithPlace) - altitudeCorrection;

    internal override IEnumerable<Field> ZenithDistanceFields(Sight sight) => VerticalCircleFields;

    internal override IEnumerable<Field> DirectionFields(Sight sight)
    {
        if (sight.Horizontal is null)
        {
            return [];
        }

        IEnumerable<Field> fields = [TheodoliteFields.Horizontal, TheodoliteFields.Tilt];

        // The mean of both faces is free of collimation.
        fields = sight.Face == Face.Mean ? fields : fields.Append(TheodoliteFields.Collimation);
        fields = sight.Row.Has(TheodoliteFields.LevelLeft) ? fields.Concat(LevelFields) : fields;
        return sight.Row.Has(TheodoliteFields.Micrometer) ? fields.Concat(MicrometerFields) : fields;
    }

    internal override IReadOnlyList<PredictedReading> Predict(Aim aim, Conditions conditions)
    {
        var byCollimation = aim.Face.Sign() * (conditions.Collimation ?? Zero) / Sin(aim.ZenithDistance);
        var horizontal = aim.Azimuth + aim.NorthReading + HalfTurnOn(aim.Face) + byCollimation;
        var vertical = conditions.Circle.ReadingAt(aim.ZenithDistance, aim.Face, conditions.ZenithPlace ?? Zero);
        return [new(TheodoliteFields.Horizontal, horizontal.Positive()), new(TheodoliteFields.Vertical, vertical)];
    }

    /// <remarks>One pointing is given half of the error that the instrument's class states for a set.</remarks>
    internal override PointingSigmas Sigmas(FieldBook book, IReadOnlyList<Sight> sights)
    {
        var instrumentClass = TheodoliteClass.Recognise(book.Text(Fields.Instrument));
        var horizontalArcsec = Math.Max(
            Math.Max(LeastDirectionSigmaArcsec, instrumentClass.HorizontalSigmaArcsec / 2),
            ReadingStep.SigmaArcsec(sights, sight => sight.Horizontal));
        var verticalArcsec = StatedArcsec(book, Fields.AltitudeSigma) ?? Math.Max(
            Math.Max(LeastZenithDistanceSigmaArcsec, instrumentClass.VerticalSigmaArcsec / 2),
            ReadingStep.SigmaArcsec(sights, sight => sight.Vertical));
        return new PointingSigmas
        {
            DirectionArcsec = StatedArcsec(book, Fields.DirectionSigma) ?? horizontalArcsec,
            ZenithDistanceArcsec = _ => verticalArcsec,
            TiltArcsec = TiltSigmaArcsec,
        };
    }

    internal override IEnumerable<SheetStep?> ZenithDistanceSteps(Sight sight)
    {
        var uncorrected = ReadCircle(sight, zenithPlace: Zero);
        yield return SheetStep.ForAngle("vertical circle", sight.Vertical!.Value);
        yield return SheetStep.ForAngle("as a zenith distance", uncorrected, sight.Conditions.Circle.Formula());
        yield return SheetStep.ForCorrection("zenith place", ReadCircle(sight, sight.ZenithPlace) - uncorrected);
    }

    internal override IEnumerable<SheetStep?> DirectionSteps(Sight sight, Angle zenithDistance, Angle? collimation)
    {
        if (sight.Horizontal is not { } reading || collimation is not { } applied)
        {
            yield break;
        }

        // Half a turn is added or taken off, whichever keeps the sum between 0° and 360°.
        var toFaceLeft = reading < Straight ? HalfTurnOn(sight.Face) : -HalfTurnOn(sight.Face);
        yield return SheetStep.ForAngle("horizontal circle", reading, DirectionFormula);
        yield return SheetStep.ForCorrection("face right", toFaceLeft);
        yield return SheetStep.ForCorrection("collimation", -sight.Face.Sign() * applied / Sin(zenithDistance));
        yield return SheetStep.ForCorrection("tilt", sight.Tilt / Tan(zenithDistance));
        yield return SheetStep.ForCorrection("micrometer", sight.Micrometer / Sin(zenithDistance));
        yield return SheetStep.ForAngle("direction", Direction(sight, zenithDistance, applied).Positive());
    }

    private static Angle HalfTurnOn(Face face) => face == Face.Right ? Straight : Zero;

    private static Angle ReadCircle(Sight sight, Angle zenithPlace) =>
        sight.Conditions.Circle.ZenithDistance(sight.Vertical!.Value, sight.Face, zenithPlace);

    /// <summary>
    /// How far the wire stands to the right of its centre, on the sky. With a positive micrometer value, the readings
    /// on face left grow as the wire moves to the right.
    /// </summary>
    private static Angle? ReadMicrometer(Sight sight)
    {
        if (sight.Row.Get(TheodoliteFields.Micrometer) is not { } turns)
        {
            return null;
        }

        var anglePerTurn = sight.Conditions.Get(TheodoliteFields.MicrometerValue);
        var centreTurns = sight.Conditions.Get(TheodoliteFields.MicrometerCentre);
        if (anglePerTurn is null || centreTurns is null)
        {
            Field missing = anglePerTurn is null ? TheodoliteFields.MicrometerValue : TheodoliteFields.MicrometerCentre;
            throw BookException.Missing(
                sight.Line,
                missing,
                "a micrometer reading needs the header lines micrometer value and micrometer centre.");
        }

        var offset = anglePerTurn.Value * (turns - centreTurns.Value);
        return sight.Face == Face.Right ? -offset : offset;
    }
}
