using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;
using static AstroLedger.Reduction.Books.FieldPlaces;
using static AstroLedger.Reduction.Books.FieldPurpose;
using static AstroLedger.Reduction.Books.Notations;

namespace AstroLedger.Reduction.Instruments;

/// <summary>What a sextant's altitude is measured from.</summary>
public enum HorizonKind
{
    Sea,

    /// <summary>A level reflecting surface: the reading is twice the altitude.</summary>
    Artificial,
    Bubble,

    /// <summary>A shoreline that is nearer than the sea horizon.</summary>
    Shore,

    /// <summary>The sea horizon opposite the body: the reading is 180° less the altitude.</summary>
    Back,

    /// <summary>A back sight in a reflecting surface: the reading is 180° less twice the altitude.</summary>
    ArtificialBack,

    /// <summary>The altitude is already corrected: it is that of the body's centre, from the Earth's.</summary>
    True,
}

/// <summary>A body's crossing of the visible horizon.</summary>
public enum Crossing
{
    Rising,
    Setting,
}

/// <summary>The header keys and columns of a sextant and its horizon.</summary>
public static class SextantFields
{
    // Header keys.
    public static readonly Field<HorizonKind> Horizon = new("horizon", Changing, Words(Horizons))
    { Note = "sea if empty; or artificial or bubble or shore or back" };
    public static readonly Field<Angle> IndexCorrection = new("index correction", Changing, IndexNotation.Correction)
    { Purpose = Measurement, Note = "Added to each reading: -1.2'. The same is 1.2' on the arc." };
    public static readonly Field<Angle> IndexOnArc = new("index on arc", Changing, Angle(-5, 365))
    { Purpose = Measurement };
    public static readonly Field<Angle> IndexOffArc = new("index off arc", Changing, Angle(-5, 365))
    { Purpose = Measurement };
    public static readonly Field<Angle> InstrumentCorrection =
        new("instrument correction", Changing, SmallAngle(-1, 1)) { Purpose = Measurement };
    public static readonly Field Certificate = new("certificate", Header, SextantCertificate.Read)
    { Purpose = Measurement };
    public static readonly Field<WrittenDate> CertificateDate = new("certificate date", Header, TimeNotations.Date);
    public static readonly Field<double> EyeHeight = new("eye height", Changing, Distance(0, 10_000))
    { Purpose = Measurement, Note = "Above the water: 3.5 m or 12 ft" };
    public static readonly Field<Angle> Dip = new("dip", Changing, SmallAngle(-1, 4)) { Purpose = Measurement };
    public static readonly Field<double> ShoreDistance = new("shore distance", Changing, Distance(10, 500_000))
    { Purpose = Measurement };

    // Columns of the sights.
    public static readonly Field<Angle> Altitude = new("altitude", Sights, Angle(-5, 360))
    { Purpose = Measurement, Note = "The sextant's reading with no correction applied: 24 08.5" };
    public static readonly Field<Crossing> Event = new("event", Sights, Words(Crossings))
    { Purpose = Measurement, Note = "rising or setting if the limb was on the horizon" };

    internal static readonly Field[] All =
    [
        Horizon, IndexCorrection, IndexOnArc, IndexOffArc, InstrumentCorrection, Certificate, CertificateDate,
        EyeHeight, Dip, ShoreDistance,
        Altitude, Event,
    ];

    private static Word<HorizonKind>[] Horizons =>
    [
        new(HorizonKind.Sea, "sea"),
        new(HorizonKind.Artificial, "artificial"),
        new(HorizonKind.Bubble, "bubble"),
        new(HorizonKind.Shore, "shore"),
        new(HorizonKind.Back, "back"),
        new(HorizonKind.ArtificialBack, "artificial back"),
        new(HorizonKind.True, "true"),
    ];

    private static Word<Crossing>[] Crossings => [new(Crossing.Rising, "rising"), new(Crossing.Setting, "setting")];
}
