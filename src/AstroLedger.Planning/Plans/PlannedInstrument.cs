namespace AstroLedger.Reduction;

public enum InstrumentKind
{
    Theodolite,
    Sextant,
    Compass,
}

/// <summary>The instrument that a plan assumes, with the scatter of one pointing and the time that one takes.</summary>
public sealed record PlannedInstrument(
    string Name,
    InstrumentKind Kind,
    double? DirectionSigmaArcsec,
    double? AltitudeSigmaArcsec,
    double TimingSigmaSeconds,
    double PointingSeconds,
    double FaintestMagnitude)
{
    private const string UsualTheodolite = "T2";

    /// <summary>What the air adds to a star's pointing, and to that of the Sun's boiling limb, in seconds of arc.</summary>
    private const double StarSeeing = 1, SunSeeing = 5;

    internal static InstrumentKind KindOf(Method method, string? name) =>
        method is CompassMethod ? InstrumentKind.Compass
        : (name is null ? method is PositionMethod : name.Contains("sextant", StringComparison.OrdinalIgnoreCase)) ? InstrumentKind.Sextant
        : InstrumentKind.Theodolite;

    internal static PlannedInstrument For(Method method, Targets targets, PlanRequest request)
    {
        var isSun = targets == Targets.Sun;
        var usual = KindOf(method, request.Instrument) switch
        {
            InstrumentKind.Compass => new("compass", InstrumentKind.Compass, 0.3 * 3600, null, 2, 60, 2.5),
            InstrumentKind.Sextant => new("sextant", InstrumentKind.Sextant, null, isSun ? 24 : 36, 0.5, 80, 3),
            _ => Theodolite(request.Instrument, isSun, method is Elongation ? 120 : 90),
        };
        return usual with
        {
            Name = request.Instrument ?? usual.Name,
            DirectionSigmaArcsec = usual.DirectionSigmaArcsec is null
                ? null
                : request.DirectionSigma?.Arcseconds ?? usual.DirectionSigmaArcsec,
            AltitudeSigmaArcsec = usual.AltitudeSigmaArcsec is null ? null : request.AltitudeSigma?.Arcseconds ?? usual.AltitudeSigmaArcsec,
            TimingSigmaSeconds = request.TimingSigmaSeconds ?? usual.TimingSigmaSeconds,
            PointingSeconds = request.PointingSeconds ?? usual.PointingSeconds,
            FaintestMagnitude = request.FaintestMagnitude ?? usual.FaintestMagnitude,
        };
    }

    internal IEnumerable<Finding> Caveats(PlanRequest request)
    {
        if (Kind == InstrumentKind.Theodolite && InstrumentClass.Of(Name) == InstrumentClass.Unknown
            && (request.DirectionSigma ?? request.AltitudeSigma) is null)
        {
            yield return new Finding("unknown-instrument", Severity.Note, [], $"'{Name}' names no known class, so it is taken as a "
                + $"{UsualTheodolite}. Give direction-sigma and altitude-sigma to describe it.");
        }
    }

    /// <remarks>A class is defined by the error of one set: an angle has four pointings in it, and a zenith distance two.</remarks>
    private static PlannedInstrument Theodolite(string? name, bool isSun, double pointingSeconds)
    {
        var known = InstrumentClass.Of(name) is var named && named != InstrumentClass.Unknown ? named : InstrumentClass.Of(UsualTheodolite);
        var direction = Math.Round(double.Hypot(known.Horizontal, StarSeeing), 1);
        var altitude = Math.Round(double.Hypot(Math.Sqrt(2) * known.Vertical, isSun ? SunSeeing : StarSeeing), 1);
        return new(UsualTheodolite, InstrumentKind.Theodolite, direction, altitude, isSun ? 0.5 : 0.3, pointingSeconds, 5.5);
    }
}
