using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Planning.Nights;

public enum InstrumentKind
{
    Theodolite,
    Sextant,
    Compass,
}

/// <summary>The instrument that a plan assumes, with the scatter of one pointing and the time that one takes.</summary>
/// <param name="DirectionSigmaArcsec">Null for an instrument that reads no direction.</param>
/// <param name="AltitudeSigmaArcsec">Null for an instrument that reads no altitude.</param>
public sealed record PlannedInstrument(
    string Name,
    InstrumentKind Kind,
    double? DirectionSigmaArcsec,
    double? AltitudeSigmaArcsec,
    double TimingSigmaSeconds,
    double PointingSeconds,
    double FaintestMagnitude)
{
    /// <summary>The class that is assumed of a theodolite whose name does not tell.</summary>
    public const string DefaultTheodolite = "T2";

    /// <summary>What unsteady air adds to the scatter of a pointing at a star.</summary>
    private const double StarSeeingArcsec = 1;

    /// <summary>What unsteady air adds to the scatter of an altitude of the Sun's limb.</summary>
    private const double SunSeeingArcsec = 5;

    internal InstrumentModel Model => Kind switch
    {
        InstrumentKind.Sextant => InstrumentModels.Sextant,
        InstrumentKind.Compass => InstrumentModels.Compass,
        _ => InstrumentModels.Theodolite,
    };

    internal static PlannedInstrument TypicalCompass() => new(
        "compass",
        InstrumentKind.Compass,
        DirectionSigmaArcsec: 0.3 * 3600,
        AltitudeSigmaArcsec: null,
        TimingSigmaSeconds: 2,
        PointingSeconds: 60,
        FaintestMagnitude: 2.5);

    internal static PlannedInstrument TypicalSextant(Targets targets) => new(
        "sextant",
        InstrumentKind.Sextant,
        DirectionSigmaArcsec: null,
        AltitudeSigmaArcsec: targets == Targets.Sun ? 24 : 36,
        TimingSigmaSeconds: 0.5,
        PointingSeconds: 80,
        FaintestMagnitude: 3);

    /// <param name="name">It may begin with a class. If it does not, the default class is taken.</param>
    internal static PlannedInstrument TypicalTheodolite(string? name, Targets targets, double pointingSeconds)
    {
        var isSun = targets == Targets.Sun;
        var theodoliteClass = TheodoliteClass.Recognise(IsOfKnownClass(name) ? name : DefaultTheodolite);

        // A class is defined by the error of one set. An angle is the difference of two means of two pointings, so its
        // error is that of one pointing; a zenith distance is the mean of two pointings.
        var directionArcsec = theodoliteClass.HorizontalSigmaArcsec;
        var altitudeArcsec = Math.Sqrt(2) * theodoliteClass.VerticalSigmaArcsec;
        var altitudeSeeingArcsec = isSun ? SunSeeingArcsec : StarSeeingArcsec;
        return new PlannedInstrument(
            DefaultTheodolite,
            InstrumentKind.Theodolite,
            DirectionSigmaArcsec: Math.Round(double.Hypot(directionArcsec, StarSeeingArcsec), 1),
            AltitudeSigmaArcsec: Math.Round(double.Hypot(altitudeArcsec, altitudeSeeingArcsec), 1),
            TimingSigmaSeconds: isSun ? 0.5 : 0.3,
            PointingSeconds: pointingSeconds,
            FaintestMagnitude: 5.5);
    }

    /// <summary>This instrument with whatever a request says of it.</summary>
    internal PlannedInstrument AdjustedTo(PlanRequest request) => this with
    {
        Name = request.Instrument ?? Name,
        DirectionSigmaArcsec = OverrideIfRead(DirectionSigmaArcsec, request.DirectionSigma),
        AltitudeSigmaArcsec = OverrideIfRead(AltitudeSigmaArcsec, request.AltitudeSigma),
        TimingSigmaSeconds = request.TimingSigmaSeconds ?? TimingSigmaSeconds,
        PointingSeconds = request.PointingSeconds ?? PointingSeconds,
        FaintestMagnitude = request.FaintestMagnitude ?? FaintestMagnitude,
    };

    internal IEnumerable<Finding> Caveats(PlanRequest request)
    {
        var hasSigma = request.DirectionSigma is not null || request.AltitudeSigma is not null;
        if (Kind == InstrumentKind.Theodolite && !IsOfKnownClass(Name) && !hasSigma)
        {
            yield return Finding.Note("unknown-instrument", [],
                $"'{Name}' names no known class, so it is taken as a {DefaultTheodolite}. "
                + "Give direction-sigma and altitude-sigma to describe it.");
        }

        if (Kind == InstrumentKind.Sextant && request.EyeMetres is null)
        {
            yield return Finding.Note("no-eye-height", [],
                "Without eye-height the sextant's settings leave out the dip.");
        }
    }

    private static bool IsOfKnownClass(string? name) => TheodoliteClass.Recognise(name) != TheodoliteClass.Unknown;

    private static double? OverrideIfRead(double? typicalArcsec, Angle? requested) =>
        typicalArcsec is null ? null : requested?.Arcseconds ?? typicalArcsec;
}
