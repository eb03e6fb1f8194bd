using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;
using static AstroLedger.Reduction.Books.FieldPlaces;
using static AstroLedger.Reduction.Books.FieldPurpose;
using static AstroLedger.Reduction.Books.Notations;

namespace AstroLedger.Reduction.Books;

/// <summary>The header keys and columns that any book may have. Each instrument's model adds its own.</summary>
public static class Fields
{
    private const int LongestRemark = 2000;

    // Who observed, and where.
    public static readonly Field Method = new("method", Header, Term(MethodNames.Parse));
    public static readonly Field Session = new("session", Header, Text()) { Purpose = Label };
    public static readonly Field Station = new("station", Header, Text())
    { Purpose = Label, Note = "Its name. Books with the same name are combined." };
    public static readonly Field StationId = new("station id", Header, Text())
    { Purpose = Label, Note = "The station's number in a register. It tells stations of one name apart." };
    public static readonly Field Observer = new("observer", Header, Text()) { Purpose = Label, Note = "Who observed." };
    public static readonly Field Instrument = new("instrument", Header, Text())
    { Purpose = Label, Note = "Make and serial number." };
    public static readonly Field Chronometer = new("chronometer", Header, Text()) { Purpose = Label };
    public static readonly Field<Angle> Latitude = new("latitude", Header, NorthOrSouth)
    { Note = "Known or roughly guessed: 57 29 05 N" };
    public static readonly Field<Angle> Longitude = new("longitude", Header, EastOrWest)
    { Note = "Known or roughly guessed: 29 36 14 E or 1h58m24.9s E" };
    public static readonly Field<double> Height = new("height", Header, Measure(-500, 10_000, Units.Height))
    { Note = "Above the sea: 120 m" };
    public static readonly Field<Angle> PositionSigma = new("position sigma", Header, SmallAngle(0, 5));

    // Marks, centring and the map.
    public static readonly Field Mark = new("mark", Header, Text())
    { Note = "The name of the terrestrial target. Add a line for each further mark." };
    public static readonly Field<double> MarkDistance =
        new("mark distance", Header | FieldPlaces.Mark, Distance(1, 500_000));
    public static readonly Field<Angle> ApproximateAzimuth =
        new("approximate azimuth", Header | FieldPlaces.Mark, AnyAngle)
        { Note = "Of the mark above and from a map or earlier work. It checks the date: 275 14 20" };
    public static readonly Field<double> MarkOffset = new("mark offset", Header | FieldPlaces.Mark, Distance(0, 1000))
    { Purpose = Measurement };
    public static readonly Field<Angle> MarkOffsetAngle = new("mark offset angle", Header | FieldPlaces.Mark, AnyAngle)
    { Purpose = Measurement };
    public static readonly Field<double> StationOffset = new("station offset", Header, Distance(0, 1000))
    { Purpose = Measurement };
    public static readonly Field<Angle> StationOffsetAngle = new("station offset angle", Header, AnyAngle)
    { Purpose = Measurement };
    public static readonly Field<Angle> StationOffsetAzimuth = new("station offset azimuth", Header, AnyAngle)
    { Purpose = Measurement };
    public static readonly Field<Angle> GeodeticLatitude = new("geodetic latitude", Header, NorthOrSouth)
    { Note = "Only for the Laplace correction: 57 29 27.1 N" };
    public static readonly Field<Angle> GeodeticLongitude = new("geodetic longitude", Header, EastOrWest)
    { Note = "Only for the Laplace correction: 29 36 20.4 E" };
    public static readonly Field Datum = new("datum", Header, Text())
    { Note = "That of the geodetic coordinates: WGS 84 or EPSG:4258" };
    public static readonly Field Grid = new("grid", Header, Term(GridNames.Standardise))
    { Note = "Only for a grid bearing: UTM 35N or Gauss-Kruger 5 or Gauss-Kruger 3 degree zone 4 or EPSG:27700" };
    public static readonly Field Ellipsoid = new("ellipsoid", Header, EllipsoidName);

    // The date and the clock.
    public static readonly Field<WrittenDate> Date = new("date", Changing | TimeSignals | Abstract, TimeNotations.Date)
    { Note = "By the clock at the first timed sight: 1984-06-08" };
    public static readonly Field<bool> IsJulian = new("calendar", Header, Words(Spellings.IsJulian));
    public static readonly Field<int> DayStartsHour = new("day starts", Header, Words(Spellings.DayStartsHour));
    public static readonly Field ClockKeeps = new("clock keeps", Header, Term(text => TimeScale.Named(text).Name))
    { Note = "UTC if empty; or UTC+4 or Europe/Kyiv or local mean or local sidereal" };
    public static readonly Field SignalsKeep =
        new("signals keep", Header, Term(text => TimeScale.OfSignals(text).Name))
        { Note = "The time of the signals if it is not the clock's: UTC or UT1 or UT2" };
    public static readonly Field<double> SignalDelay = new("signal delay", Header, TimeNotations.Delay)
    { Purpose = Measurement, Note = "The signals' travel time: 0.0278s" };
    public static readonly Field TimeService = new("time service", Header, Text()) { Purpose = Label };
    public static readonly Field<double> ClockCorrection =
        new("clock correction", Changing, TimeNotations.Duration(Days.Seconds))
        { Purpose = Measurement, Note = "What is added to a reading to give the true time: -14.0s" };
    public static readonly Field<double> ClockRate = new("clock rate", Header, TimeNotations.Rate)
    { Purpose = Measurement };
    public static readonly Field<double> ClockSigma = new("clock sigma", Header, TimeNotations.Duration(3600))
    { Note = "How far the corrected clock may be out: 0.02s" };
    public static readonly Field<double> Ut1MinusUtc = new("ut1-utc", Header, TimeNotations.Duration(100));
    public static readonly Field<ClockReading> StopwatchStart = new("stopwatch start", Changing, TimeNotations.Clock)
    { Purpose = Measurement };
    public static readonly Field<double> ShipTime = new("ship time", Header, TimeNotations.ShipTime);

    // The errors that the observer expects.
    public static readonly Field<Angle> DirectionSigma = new("direction sigma", Header, SmallAngle(0, 2));
    public static readonly Field<Angle> AltitudeSigma = new("altitude sigma", Header, SmallAngle(0, 2));
    public static readonly Field<Angle> CommonSigma = new("common sigma", Header, SmallAngle(0, 2))
    { Note = "The likely error that all the altitudes share: 0.7'" };

    // What the adjustment solves for, beyond its method's own unknowns.
    public static readonly Field<Refinements> Refine = new("refine", Header, RefinementWords.Notation)
    { Purpose = Measurement, Note = "What else to solve for: micrometer value or refraction or axis error" };

    // The vessel and her run.
    public static readonly Field Vessel = new("vessel", Header, Text()) { Purpose = Label, Note = "Her name." };
    public static readonly Field<Angle> Course = new("course", Changing, Angle(0, 360))
    { Purpose = Measurement, Note = "True and over the ground: 245" };
    public static readonly Field<double> Speed = new("speed", Changing, Measure(0, 700, Units.Knots))
    { Purpose = Measurement, Note = "Over the ground: 6.5 kn" };
    public static readonly Field<double> LogCorrection = new("log correction", Header, Measure(-50, 50, Units.Percent))
    { Purpose = Measurement };
    public static readonly Field<ClockReading> FixTime = new("fix time", Header, TimeNotations.Clock)
    { Note = "The clock reading for which the result is wanted. The last sight's if empty." };

    // What was published at the time.
    public static readonly Field<Angle> PublishedLatitude = new("published latitude", Header, NorthOrSouth)
    { Note = "As printed: 57 29 30.2 N" };
    public static readonly Field<Angle> PublishedLongitude = new("published longitude", Header, EastOrWest)
    { Note = "As printed: 29 36 13.5 E" };
    public static readonly Field<Angle> PublishedAzimuth = new("published azimuth", Header | FieldPlaces.Mark, AnyAngle)
    { Note = "Of the mark above: 275 14 21.6" };
    public static readonly Field<Angle> PublishedSigma = new("published sigma", Header, SmallAngle(0, 2))
    { Note = "The error that is printed with the values: 0 00 00.3" };
    public static readonly Field PublishedIn = new("published in", Header, Text())
    { Purpose = Label, Note = "The book or report that gives the values." };
    public static readonly Field<bool> AzimuthsFromSouth = new("azimuths from", Header, Words(Spellings.IsFromSouth))
    { Note = "north if empty; or south" };
    public static readonly Field<Angle> LongitudesFrom = new("longitudes from", Header, PrimeMeridians.Notation)
    { Note = "Greenwich if empty; or Paris or Pulkovo or Ferro" };

    // The weather.
    public static readonly Field<double> Temperature = new("temperature", Changing, Measure(-90, 60, Units.Celsius))
    { Note = "At the instrument: 10.5 C or 51 F" };
    public static readonly Field<double> Pressure = new("pressure", Changing, Measure(0, 1100, Units.Hectopascals))
    { Note = "At the instrument and not reduced to sea level: 981.3 hPa or 736 mmHg" };
    public static readonly Field<double> Humidity = new("humidity", Changing, Measure(0, 100, Units.Percent));

    // The columns of the sights that are written before the instrument's readings.
    public static readonly Field Set = new("set", Sights | Abstract, Text())
    { Purpose = Label, Note = "Any label. Rows with the same label make one set." };
    public static readonly Field Target = new("target", Sights | FieldPlaces.ZenithPlace | Abstract, Text())
    { Note = "A mark or Sun or Moon or a planet or a star: Arcturus or alpha Boo or HIP 69673" };
    public static readonly Field<Limb> Limb = new("limb", Sights, Words(Spellings.Limbs))
    { Note = "As in the sky: upper or lower or left or right or a pair such as lower left. Empty for the centre." };
    public static readonly Field<Face> Face = new("face", Sights, Words(Spellings.Faces)) { Note = "L or R" };
    public static readonly Field<ClockReading> Clock =
        new("clock", Sights | TimeSignals | FieldPlaces.ZenithPlace | Abstract, TimeNotations.Clock)
        { Note = "What the clock showed: 13:56:12.5" };
    public static readonly Field<double> Stopwatch = new("stopwatch", Sights, TimeNotations.Duration(Days.Seconds))
    { Purpose = Measurement };

    // Those that are written after them.
    public static readonly Field<Side> Side = new("side", Sights, Words(Spellings.Sides))
    { Note = "east or west of the meridian; or north or south of the zenith. Seldom needed." };
    public static readonly Field<double> Log = new("log", Sights, Measure(0, 1_000_000, Units.NauticalMiles))
    { Purpose = Measurement };
    public static readonly Field<Verdict> Verdict = new("verdict", Sights | Abstract, Words(Spellings.Verdicts));
    public static readonly Field Remark = new("remark", Tables, Text(LongestRemark))
    { Purpose = Label, Note = "Anything worth keeping." };

    // The time signals and the almanac.
    public static readonly Field<ClockReading> Signal = new("signal", TimeSignals, TimeNotations.Clock)
    {
        Purpose = Measurement,
        Note = "The true time of a signal: 13:00:00. Signals take the place of the clock correction.",
    };
    public static readonly Field<double> SignalCorrection = new("correction", TimeSignals, TimeNotations.Duration(5))
    { Purpose = Measurement, Note = "From the time service's bulletin. It is added to the signal: +0.059s" };
    public static readonly Field Body = new("body", FieldPlaces.Almanac, Text());
    public static readonly Field<(WrittenDate Date, double Seconds)> Ut =
        new("ut", FieldPlaces.Almanac, TimeNotations.DateAndTime);
    public static readonly Field<Angle> Ra = new("ra", FieldPlaces.Almanac | Abstract | Catalogue, Angle(0, 360))
    { Note = "The right ascension: 12h44m46.924s" };
    public static readonly Field<Angle> Sha = new("sha", FieldPlaces.Almanac, Angle(0, 360));
    public static readonly Field<Angle> Gha = new("gha", FieldPlaces.Almanac, Angle(0, 720));
    public static readonly Field<Angle> GhaRate = new("gha rate", FieldPlaces.Almanac, Angle(14, 16));
    public static readonly Field<Angle> Declination =
        new("declination", FieldPlaces.Almanac | Abstract | Catalogue | Zones, NorthOrSouth)
        { Note = "North is positive: -59 24 56.55" };
    public static readonly Field<Angle> DeclinationRate =
        new("declination rate", FieldPlaces.Almanac, SmallAngle(-1, 1));
    public static readonly Field<Angle> Semidiameter = new("semidiameter", FieldPlaces.Almanac, Angle(0, 0.5));
    public static readonly Field<Angle> Parallax = new("parallax", FieldPlaces.Almanac, Angle(0, 1.5));

    /// <summary>The fields that a book lists before those of the instruments, in that order.</summary>
    internal static readonly Field[] Leading =
    [
        Method, Session, Station, StationId, Observer, Instrument, Chronometer,
        Latitude, Longitude, Height, PositionSigma,
        Mark, MarkDistance, ApproximateAzimuth, MarkOffset, MarkOffsetAngle,
        StationOffset, StationOffsetAngle, StationOffsetAzimuth,
        GeodeticLatitude, GeodeticLongitude, Datum, Grid, Ellipsoid, .. ModelFields.Keys,
        Date, IsJulian, DayStartsHour, ClockKeeps, TimeService, ClockCorrection, ClockRate, ClockSigma, Ut1MinusUtc,
        SignalsKeep, SignalDelay, StopwatchStart, ShipTime,
        Set, Target, Limb, Face, Clock, Stopwatch,
    ];

    /// <summary>The fields that a book lists after those of the instruments, in that order.</summary>
    internal static readonly Field[] Trailing =
    [
        DirectionSigma, AltitudeSigma, CommonSigma, Refine,
        Vessel, Course, Speed, LogCorrection, FixTime,
        PublishedLatitude, PublishedLongitude, PublishedAzimuth, PublishedSigma, PublishedIn,
        AzimuthsFromSouth, LongitudesFrom, .. ArchiveFields.Keys,
        Temperature, Pressure, Humidity,
        ArchiveFields.Value, ArchiveFields.Weight, ArchiveFields.Star,
        Side, Log, Verdict, Remark,
        Signal, SignalCorrection,
        Body, Ut, Ra, Sha, Gha, GhaRate, Declination, DeclinationRate, Semidiameter, Parallax,
        ArchiveFields.RaMotion, ArchiveFields.DeclinationMotion,
        ArchiveFields.RaCorrection, ArchiveFields.DeclinationCorrection,
    ];

    public static FieldPlaces PlaceOf(Table table) => (FieldPlaces)(1 << (int)table);
}
