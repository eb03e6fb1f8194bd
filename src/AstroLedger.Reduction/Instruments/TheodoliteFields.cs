using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;
using static AstroLedger.Reduction.Books.FieldPlaces;
using static AstroLedger.Reduction.Books.FieldPurpose;
using static AstroLedger.Reduction.Books.Notations;

namespace AstroLedger.Reduction.Instruments;

/// <summary>The header keys and columns of a theodolite.</summary>
public static class TheodoliteFields
{
    // Header keys.
    public static readonly Field<VerticalCircle> Circle = new("vertical circle", Header, Words(Circles))
    { Note = "zenith if empty; or altitude or altitude right or half-angle" };
    public static readonly Field<Angle> ZenithPlace = new("zenith place", Changing, AnyAngle)
    { Purpose = Measurement, Note = "The index error of the vertical circle: 0 00 12.5" };
    public static readonly Field<Angle> Collimation = new("collimation", Changing, SmallAngle(-1, 1))
    { Purpose = Measurement, Note = "Found from the marks on both faces if empty: 0 00 03.5" };
    public static readonly Field<Angle> LevelValue = new("level value", Header, SmallAngle(0, 0.1))
    { Purpose = Measurement, Note = "The angle of one division of the level: 0 00 02.1" };
    public static readonly Field<LevelScale> LevelZero = new("level zero", Header, Words(LevelScales))
    { Note = "Where the level is numbered from: centre if empty; or end" };
    public static readonly Field<Angle> MicrometerValue = new("micrometer value", Header, SmallAngle(-1, 1))
    { Purpose = Measurement, Note = "The angle of one turn of the eyepiece micrometer: 0 01 55.3" };
    public static readonly Field<double> MicrometerCentre = new("micrometer centre", Header, Number(-10_000, 10_000))
    { Purpose = Measurement, Note = "What the micrometer reads on the line of sight: 10" };

    // Columns of the sights.
    public static readonly Field<Angle> Horizontal = new("horizontal", Sights, Angle(0, 360))
    { Purpose = Measurement, Note = "The horizontal circle: 241 41 54.4 or 268.5538 gon" };
    public static readonly Field<Angle> Vertical = new("vertical", Sights, Angle(-90, 360))
    { Purpose = Measurement, Note = "The vertical circle: 62 17 26.0" };
    public static readonly Field<Angle> Tilt = new("tilt", Sights, SmallAngle(-1, 1))
    { Purpose = Measurement, Note = "Of the horizontal axis and positive when its left end is high: 0 00 02.5" };
    public static readonly Field<double> LevelLeft = new("level left", Sights, Number(-1000, 1000))
    { Purpose = Measurement, Note = "The left end of the bubble in divisions. Give the ends or the tilt: 12.4" };
    public static readonly Field<double> LevelRight = new("level right", Sights, Number(-1000, 1000))
    { Purpose = Measurement, Note = "The right end of the bubble in divisions: 11.8" };
    public static readonly Field<double> ReversedLeft = new("reversed left", Sights, Number(-1000, 1000))
    { Purpose = Measurement, Note = "The left end of the bubble with the level reversed: 12.1" };
    public static readonly Field<double> ReversedRight = new("reversed right", Sights, Number(-1000, 1000))
    { Purpose = Measurement, Note = "The right end of the bubble with the level reversed: 12.0" };
    public static readonly Field<double> Micrometer = new("micrometer", Sights, Number(-10_000, 10_000))
    {
        Purpose = Measurement,
        Note = "The eyepiece micrometer in turns. A further setting needs no circle reading: 10.482",
    };

    // Columns of the zenith place: the vertical circle on each face.
    public static readonly Field<Angle> Left = new("left", FieldPlaces.ZenithPlace, Angle(-90, 360))
    { Purpose = Measurement };
    public static readonly Field<Angle> Right = new("right", FieldPlaces.ZenithPlace, Angle(-90, 360))
    { Purpose = Measurement };

    internal static readonly Field[] All =
    [
        Circle, ZenithPlace, Collimation, LevelValue, LevelZero, MicrometerValue, MicrometerCentre,
        Horizontal, Vertical, Tilt, LevelLeft, LevelRight, ReversedLeft, ReversedRight, Micrometer,
        Left, Right,
    ];

    private static Word<VerticalCircle>[] Circles =>
    [
        new(VerticalCircle.Zenith, "zenith"),
        new(VerticalCircle.Altitude, "altitude"),
        new(VerticalCircle.AltitudeRight, "altitude right"),
        new(VerticalCircle.HalfAngle, "half-angle", "half angle"),
    ];

    private static Word<LevelScale>[] LevelScales =>
        [new(LevelScale.Centre, "centre", "center"), new(LevelScale.End, "end")];
}
