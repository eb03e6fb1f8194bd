using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Instruments;

/// <summary>
/// A sextant, which measures the angle between a body and a horizon. A rising or a setting counts as a sight of it, at
/// an altitude of zero above the visible horizon.
/// </summary>
internal sealed class Sextant() : InstrumentModel("sextant")
{
    private const double SeaHorizonSigmaArcsec = 30;
    private const double ArtificialHorizonSigmaArcsec = 15;
    private const double BubbleSigmaArcsec = 150;

    /// <summary>At a rising or a setting it is the day's refraction that is uncertain.</summary>
    private const double EventSigmaArcsec = 180;

    /// <summary>The arc runs from −5°, which is engraved 355°, so any reading above this is negative.</summary>
    private const double OffArcDegrees = 270;

    public override IReadOnlyList<Field> OwnFields => SextantFields.All;

    internal override InstrumentLimits Limits => InstrumentLimits.Navigational;

    public static HorizonKind HorizonOf(Sight sight) => HorizonIn(sight.Conditions);

    /// <summary>Whether the altitude was booked already corrected.</summary>
    public static bool IsTrueAltitude(Sight sight) =>
        sight.Altitude is not null && HorizonOf(sight) == HorizonKind.True;

    /// <summary>Whether the sight was taken from the visible horizon, which lies below the level.</summary>
    public static bool HasDip(Sight sight) =>
        sight.Event is not null || (sight.Altitude is not null && IsVisibleHorizon(HorizonOf(sight)));

    public static Angle Dip(Sight sight) => HasDip(sight) ? HorizonDip.Find(sight.Conditions, sight.Line) : Zero;

    /// <summary>The index correction as it is booked, or else from the two contacts of the Sun's limbs.</summary>
    /// <param name="line">The line that a refusal names.</param>
    public static Angle IndexCorrection(Conditions conditions, int? line)
    {
        if (conditions.Get(SextantFields.IndexCorrection) is { } booked)
        {
            return booked;
        }

        return IndexReadings(conditions, line) is var (onArc, offArc) ? -(onArc + offArc) / 2 : Zero;
    }

    /// <summary>The readings at which the Sun's two images touch, the second of them negative.</summary>
    /// <param name="line">The line that a refusal names.</param>
    public static (Angle OnArc, Angle OffArc)? IndexReadings(Conditions conditions, int? line)
    {
        var onArc = conditions.Get(SextantFields.IndexOnArc);
        var offArc = conditions.Get(SextantFields.IndexOffArc);
        if (onArc is null && offArc is null)
        {
            return null;
        }

        if (onArc is null || offArc is null)
        {
            var missing = onArc is null ? SextantFields.IndexOnArc : SextantFields.IndexOffArc;
            throw BookException.Missing(
                line, missing, "the index correction needs both index on arc and index off arc.");
        }

        return (Signed(onArc.Value), Signed(offArc.Value));
    }

    /// <summary>The altitude of the line of sight above the level.</summary>
    public static Angle ApparentAltitude(Sight sight)
    {
        if (sight.Altitude is not { } reading)
        {
            return -Dip(sight);
        }

        var angle = Signed(reading)
            + IndexCorrection(sight.Conditions, sight.Line)
            + InstrumentCorrection(sight.Conditions, reading);
        return HorizonOf(sight) switch
        {
            HorizonKind.Artificial => angle / 2,
            HorizonKind.ArtificialBack => (Straight - angle) / 2,
            HorizonKind.Back => Straight - (angle - Dip(sight)),
            _ => angle - Dip(sight),
        };
    }

    internal override BookLayout Layout(IReadOnlyCollection<string> wanted) => new()
    {
        Instrument = this,
        Keys =
        [
            .. UsualKeys.Vessel, .. UsualKeys.Clock,
            SextantFields.Horizon, SextantFields.IndexCorrection, SextantFields.EyeHeight,
            .. UsualKeys.Weather, Fields.Course, Fields.Speed, Fields.FixTime,
        ],
        Columns = [Fields.Target, Fields.Limb, Fields.Clock, SextantFields.Altitude],
        Angles = [new(SextantFields.Altitude, Parts: 2)],
    };

    internal override bool IsSuggestedBy(Func<string, string?> headerValue)
    {
        Field[] telltales = [SextantFields.EyeHeight, SextantFields.IndexCorrection, SextantFields.Horizon];
        return base.IsSuggestedBy(headerValue) || telltales.Any(key => headerValue(key.Name) is not null);
    }

    internal override bool HasPointing(Row row) => row.Has(SextantFields.Altitude) || row.Has(SextantFields.Event);

    internal override Sight ReadPointing(Sight sight) => sight with
    {
        Altitude = sight.Row.Get(SextantFields.Altitude),
        Event = sight.Row.Get(SextantFields.Event),
        ZenithInstrument = sight.ZenithInstrument ?? this,
    };

    /// <remarks>
    /// A rising or a setting is not measured on the arc, so the constants' correction is not applied.
    /// </remarks>
    internal override Angle? ZenithDistance(Sight sight, Angle altitudeCorrection) =>
        Right - ApparentAltitude(sight) - (sight.Event is null ? altitudeCorrection : Zero);

    internal override IEnumerable<Field> ZenithDistanceFields(Sight sight)
    {
        var conditions = sight.Conditions;
        List<Field> fields = [SextantFields.Altitude, SextantFields.Event, SextantFields.Horizon];
        if (sight.Altitude is not null)
        {
            var hasIndexCorrection = conditions.Find(SextantFields.IndexCorrection) is not null;
            var hasInstrumentCorrection = conditions.Find(SextantFields.InstrumentCorrection) is not null;
            fields.AddRange(hasIndexCorrection
                ? [SextantFields.IndexCorrection]
                : [SextantFields.IndexOnArc, SextantFields.IndexOffArc]);
            fields.Add(hasInstrumentCorrection ? SextantFields.InstrumentCorrection : SextantFields.Certificate);
            fields.Add(SextantFields.CertificateDate);
        }

        return HasDip(sight) ? fields.Concat(HorizonDip.FieldsUsed(conditions)) : fields;
    }

    internal override IReadOnlyList<PredictedReading> Predict(Aim aim, Conditions conditions)
    {
        var altitude = Right - aim.ZenithDistance;
        var horizon = HorizonIn(conditions);
        var dip = IsVisibleHorizon(horizon) ? HorizonDip.Find(conditions, line: null) : Zero;
        var angle = horizon switch
        {
            HorizonKind.Artificial => 2 * altitude,
            HorizonKind.ArtificialBack => Straight - 2 * altitude,
            HorizonKind.Back => Straight - altitude + dip,
            _ => altitude + dip,
        };

        // The certificate is entered with the reading itself, and changes so slowly that a second round is enough.
        var onPerfectArc = angle - IndexCorrection(conditions, line: null);
        var roughReading = onPerfectArc - InstrumentCorrection(conditions, onPerfectArc);
        return [new(SextantFields.Altitude, onPerfectArc - InstrumentCorrection(conditions, roughReading))];
    }

    internal override PointingSigmas Sigmas(FieldBook book, IReadOnlyList<Sight> sights)
    {
        var statedArcsec = StatedArcsec(book, Fields.AltitudeSigma);
        return new PointingSigmas
        {
            DirectionArcsec = StatedArcsec(book, Fields.DirectionSigma) ?? 0,
            ZenithDistanceArcsec = sight =>
                sight.Event is not null ? EventSigmaArcsec : statedArcsec ?? UsualSigmaArcsec(HorizonOf(sight)),
        };
    }

    internal override IEnumerable<SheetStep?> ZenithDistanceSteps(Sight sight)
    {
        var conditions = sight.Conditions;
        yield return SheetStep.ForAngle("sextant", sight.Altitude ?? Zero);
        if (sight.Altitude is { } reading)
        {
            yield return SheetStep.ForCorrection("index correction", IndexCorrection(conditions, sight.Line));
            yield return SheetStep.ForCorrection("instrument correction", InstrumentCorrection(conditions, reading));
        }

        var horizon = HorizonOf(sight);
        var altitude = ApparentAltitude(sight);
        yield return SheetStep.ForCorrection("dip", -Dip(sight));
        yield return SheetStep.ForAngle($"apparent altitude, {horizon.Word()} horizon", altitude, Formulas(horizon));
        yield return SheetStep.ForAngle(
            "as a zenith distance", Right - altitude, "As a zenith distance: 90° − apparent altitude.");
    }

    private static HorizonKind HorizonIn(Conditions conditions) =>
        conditions.Get(SextantFields.Horizon) ?? HorizonKind.Sea;

    private static bool IsVisibleHorizon(HorizonKind horizon) =>
        horizon is HorizonKind.Sea or HorizonKind.Shore or HorizonKind.Back;

    private static Angle Signed(Angle reading) => reading.Degrees > OffArcDegrees ? reading - Turn : reading;

    /// <summary>The error of the arc at a reading: as it is booked, or else from the certificate.</summary>
    private static Angle InstrumentCorrection(Conditions conditions, Angle reading)
    {
        if (conditions.Get(SextantFields.InstrumentCorrection) is { } booked)
        {
            return booked;
        }

        return conditions.Find(SextantFields.Certificate)?.Term is { } certificate
            ? new SextantCertificate(certificate).At(Signed(reading))
            : Zero;
    }

    private static double UsualSigmaArcsec(HorizonKind horizon) => horizon switch
    {
        HorizonKind.Bubble => BubbleSigmaArcsec,
        HorizonKind.Artificial or HorizonKind.ArtificialBack => ArtificialHorizonSigmaArcsec,
        _ => SeaHorizonSigmaArcsec,
    };

    private static string[] Formulas(HorizonKind horizon)
    {
        const string Halved = "An artificial horizon doubles the angle: the corrected reading is halved.";
        return horizon switch
        {
            HorizonKind.Artificial => [Halved],
            HorizonKind.ArtificialBack => [Halved, "In a back sight the altitude is 90° less that half."],
            HorizonKind.Back => ["In a back sight the altitude is 180° less the corrected reading."],
            _ => [],
        };
    }
}
