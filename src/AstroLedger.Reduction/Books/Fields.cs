using static AstroLedger.Reduction.Notations;
using static AstroLedger.Reduction.Places;

namespace AstroLedger.Reduction;

/// <summary>Every header key and column of a field book. Their names are stored in the ledger, so none may ever change.</summary>
public static class Fields
{
    private static readonly List<Field> Known = [];

    // Who and where.
    public static readonly Field Method = Add("method", Header, Term(text => Methods.Named(text).Name));
    public static readonly Field Session = Add("session", Header, Text());
    public static readonly Field Station = Add("station", Header, Text());
    public static readonly Field Observer = Add("observer", Header, Text());
    public static readonly Field Instrument = Add("instrument", Header, Text());
    public static readonly Field Chronometer = Add("chronometer", Header, Text());
    public static readonly Field<Angle> Latitude = Add("latitude", Header, Angle(-90, 90, Hemispheres.NorthSouth));
    public static readonly Field<Angle> Longitude = Add("longitude", Header, Angle(-360, 360, Hemispheres.EastWest));
    public static readonly Field<double> Height = Add("height", Header, Measure(-500, 10_000, [.. Metres, ("", m => m)]));
    public static readonly Field<Angle> PositionSigma = Add("position sigma", Header, SmallAngle(0, 5));

    // Marks, centring and the map.
    public static readonly Field Mark = Add("mark", Header, Text());
    public static readonly Field<double> MarkDistance = Add("mark distance", Header | Places.Mark, Measure(1, 500_000, Metres));
    public static readonly Field<double> MarkOffset = Add("mark offset", Header | Places.Mark, Measure(0, 1000, Metres));
    public static readonly Field<Angle> MarkOffsetAngle = Add("mark offset angle", Header | Places.Mark, Angle(-360, 360));
    public static readonly Field<double> StationOffset = Add("station offset", Header, Measure(0, 1000, Metres));
    public static readonly Field<Angle> StationOffsetAngle = Add("station offset angle", Header, Angle(-360, 360));
    public static readonly Field<Angle> StationOffsetAzimuth = Add("station offset azimuth", Header, Angle(-360, 360));
    public static readonly Field<Angle> GeodeticLatitude = Add("geodetic latitude", Header, Angle(-90, 90, Hemispheres.NorthSouth));
    public static readonly Field<Angle> GeodeticLongitude = Add("geodetic longitude", Header, Angle(-360, 360, Hemispheres.EastWest));
    public static readonly Field Grid = Add("grid", Header, Term(text => MapGrid.Parse(text).ToString()));
    public static readonly Field Ellipsoid = Add("ellipsoid", Header, Term(text => Reduction.Ellipsoid.Named(text).Name));

    // Time.
    public static readonly Field<WrittenDate> Date = Add("date", Changing | TimeSignals, TimeNotations.Date);
    public static readonly Field<bool> IsJulian = Add("calendar", Header, Words(
        ("gregorian|new style", false), ("julian|old style", true)));

    public static readonly Field<int> DayStartsHour = Add("day starts", Header, Words(
        ("midnight", 0), ("noon", 12), ("previous noon", -12)));

    public static readonly Field ClockKeeps = Add("clock keeps", Header, Term(text => TimeScale.Named(text).Name));
    public static readonly Field TimeService = Add("time service", Header, Text());
    public static readonly Field<double> ClockCorrection = Add("clock correction", Changing, TimeNotations.Duration(Days.Seconds));
    public static readonly Field<double> ClockRate = Add("clock rate", Header, TimeNotations.Rate);
    public static readonly Field<double> ClockSigma = Add("clock sigma", Header, TimeNotations.Duration(3600));
    public static readonly Field<double> Ut1MinusUtc = Add("ut1-utc", Header, TimeNotations.Duration(100));
    public static readonly Field<ClockReading> StopwatchStart = Add("stopwatch start", Changing, TimeNotations.Clock);
    public static readonly Field<double> ShipTime = Add("ship time", Header, TimeNotations.ShipTime);

    // The theodolite.
    public static readonly Field<VerticalCircle> Circle = Add("vertical circle", Header, Words(
        ("zenith", VerticalCircle.Zenith), ("altitude", VerticalCircle.Altitude),
        ("altitude right", VerticalCircle.AltitudeRight), ("half-angle|half angle", VerticalCircle.HalfAngle)));

    public static readonly Field<Angle> ZenithPlace = Add("zenith place", Changing, Angle(-360, 360));
    public static readonly Field<Angle> Collimation = Add("collimation", Changing, SmallAngle(-1, 1));
    public static readonly Field<Angle> LevelValue = Add("level value", Header, SmallAngle(0, 0.1));
    public static readonly Field<LevelScale> LevelZero = Add("level zero", Header, Words(
        ("centre|center", LevelScale.Centre), ("end", LevelScale.End)));

    public static readonly Field<Angle> MicrometerValue = Add("micrometer value", Header, SmallAngle(-1, 1));
    public static readonly Field<double> MicrometerCentre = Add("micrometer centre", Header, Number(-10_000, 10_000));
    public static readonly Field<Angle> DirectionSigma = Add("direction sigma", Header, SmallAngle(0, 2));
    public static readonly Field<Angle> AltitudeSigma = Add("altitude sigma", Header, SmallAngle(0, 2));
    public static readonly Field<Angle> CommonSigma = Add("common sigma", Header, SmallAngle(0, 2));

    // The sextant and the ship.
    public static readonly Field<HorizonKind> Horizon = Add("horizon", Changing, Words(
        ("sea", HorizonKind.Sea), ("artificial", HorizonKind.Artificial), ("bubble", HorizonKind.Bubble), ("shore", HorizonKind.Shore),
        ("back", HorizonKind.Back), ("artificial back", HorizonKind.ArtificialBack), ("true", HorizonKind.True)));

    public static readonly Field<Angle> IndexCorrection = Add("index correction", Changing, SmallAngle(-5, 5));
    public static readonly Field<Angle> IndexOnArc = Add("index on arc", Changing, Angle(-5, 365));
    public static readonly Field<Angle> IndexOffArc = Add("index off arc", Changing, Angle(-5, 365));
    public static readonly Field<Angle> InstrumentCorrection = Add("instrument correction", Changing, SmallAngle(-1, 1));
    public static readonly Field Certificate = Add("certificate", Header, SextantCertificate.Read);
    public static readonly Field<WrittenDate> CertificateDate = Add("certificate date", Header, TimeNotations.Date);
    public static readonly Field<double> EyeHeight = Add("eye height", Changing, Measure(0, 10_000, Metres));
    public static readonly Field<Angle> Dip = Add("dip", Changing, SmallAngle(-1, 4));
    public static readonly Field<double> ShoreDistance = Add("shore distance", Changing, Measure(10, 500_000, Metres));
    public static readonly Field Vessel = Add("vessel", Header, Text());
    public static readonly Field<Angle> Course = Add("course", Changing, Angle(0, 360));
    public static readonly Field<double> Speed = Add("speed", Changing, Measure(
        0, 700, ("kn|kt|kts|knots", kn => kn), ("km/h", kmh => kmh / 1.852m), ("m/s", ms => ms * 3.6m / 1.852m)));

    public static readonly Field<double> LogCorrection = Add("log correction", Header, Measure(-50, 50, ("%", percent => percent)));
    public static readonly Field<ClockReading> FixTime = Add("fix time", Header, TimeNotations.Clock);

    // What was published at the time.
    public static readonly Field<Angle> PublishedLatitude = Add("published latitude", Header, Angle(-90, 90, Hemispheres.NorthSouth));
    public static readonly Field<Angle> PublishedLongitude = Add("published longitude", Header, Angle(-360, 360, Hemispheres.EastWest));
    public static readonly Field<Angle> PublishedAzimuth = Add("published azimuth", Header | Places.Mark, Angle(-360, 360));
    public static readonly Field<Angle> PublishedSigma = Add("published sigma", Header, SmallAngle(0, 2));
    public static readonly Field PublishedIn = Add("published in", Header, Text());
    public static readonly Field<bool> AzimuthsFromSouth = Add("azimuths from", Header, Words(("north", false), ("south", true)));
    public static readonly Field<Angle> LongitudesFrom = Add("longitudes from", Header, Meridians.Notation);

    // The air.
    public static readonly Field<double> Temperature = Add("temperature", Changing, Measure(
        -90, 60, ("C", c => c), ("F", f => (f - 32) / 1.8m), ("Ré|Re|R|Réaumur|Reaumur", r => r * 1.25m)));

    public static readonly Field<double> Pressure = Add("pressure", Changing, Measure(
        0, 1100, ("hPa|mbar|mb", hPa => hPa), ("mmHg|mm", mm => mm * 1.333224m), ("inHg|in|inches", inch => inch * 33.86389m),
        ("kPa", kPa => kPa * 10)));

    public static readonly Field<double> Humidity = Add("humidity", Changing, Measure(0, 100, ("%", percent => percent)));

    // The sights.
    public static readonly Field Set = Add("set", Sights, Text());
    public static readonly Field Target = Add("target", Sights | Places.ZenithPlace, Text());
    public static readonly Field<Limb> Limb = Add("limb", Sights, Words<Limb>(
        ("centre|center", new(0, 0)), ("upper", new(1, 0)), ("lower", new(-1, 0)), ("left", new(0, -1)), ("right", new(0, 1)),
        ("upper left|left upper", new(1, -1)), ("upper right|right upper", new(1, 1)),
        ("lower left|left lower", new(-1, -1)), ("lower right|right lower", new(-1, 1))));

    public static readonly Field<Face> Face = Add("face", Sights, Words(
        ("L|left|FL|КЛ", Reduction.Face.Left), ("R|right|FR|КП", Reduction.Face.Right)));

    public static readonly Field<ClockReading> Clock = Add("clock", Sights | TimeSignals | Places.ZenithPlace, TimeNotations.Clock);
    public static readonly Field<double> Stopwatch = Add("stopwatch", Sights, TimeNotations.Duration(Days.Seconds));
    public static readonly Field<Angle> Horizontal = Add("horizontal", Sights, Angle(0, 360));
    public static readonly Field<Angle> Vertical = Add("vertical", Sights, Angle(-90, 360));
    public static readonly Field<Angle> Tilt = Add("tilt", Sights, SmallAngle(-1, 1));
    public static readonly Field<double> LevelLeft = Add("level left", Sights, Number(-1000, 1000));
    public static readonly Field<double> LevelRight = Add("level right", Sights, Number(-1000, 1000));
    public static readonly Field<double> ReversedLeft = Add("reversed left", Sights, Number(-1000, 1000));
    public static readonly Field<double> ReversedRight = Add("reversed right", Sights, Number(-1000, 1000));
    public static readonly Field<double> Micrometer = Add("micrometer", Sights, Number(-10_000, 10_000));
    public static readonly Field<Side> Side = Add("side", Sights, Words(
        ("east|E", Reduction.Side.East), ("west|W", Reduction.Side.West),
        ("north|N", Reduction.Side.North), ("south|S", Reduction.Side.South)));

    public static readonly Field<Angle> Altitude = Add("altitude", Sights, Angle(-5, 360));
    public static readonly Field<Angle> Bearing = Add("bearing", Sights, Angle(0, 360));
    public static readonly Field<Crossing> Event = Add("event", Sights, Words(("rising", Crossing.Rising), ("setting", Crossing.Setting)));
    public static readonly Field<double> Log = Add("log", Sights, Measure(0, 1_000_000, ("nmi|nm|", miles => miles)));
    public static readonly Field<Verdict> Verdict = Add("verdict", Sights, Words(
        ("rejected", Reduction.Verdict.Rejected), ("reinstated", Reduction.Verdict.Reinstated)));

    public static readonly Field Remark = Add("remark", Sights | TimeSignals | Places.ZenithPlace | Places.Almanac, Text(2000));

    // The other tables.
    public static readonly Field<ClockReading> Signal = Add("signal", TimeSignals, TimeNotations.Clock);
    public static readonly Field<Angle> Left = Add("left", Places.ZenithPlace, Angle(-90, 360));
    public static readonly Field<Angle> Right = Add("right", Places.ZenithPlace, Angle(-90, 360));
    public static readonly Field Body = Add("body", Places.Almanac, Text());
    public static readonly Field<(WrittenDate Date, double Seconds)> Ut = Add("ut", Places.Almanac, TimeNotations.DateAndTime);
    public static readonly Field<Angle> Ra = Add("ra", Places.Almanac, Angle(0, 360));
    public static readonly Field<Angle> Sha = Add("sha", Places.Almanac, Angle(0, 360));
    public static readonly Field<Angle> Gha = Add("gha", Places.Almanac, Angle(0, 720));
    public static readonly Field<Angle> GhaRate = Add("gha rate", Places.Almanac, Angle(14, 16));
    public static readonly Field<Angle> Declination = Add("declination", Places.Almanac, Angle(-90, 90, Hemispheres.NorthSouth));
    public static readonly Field<Angle> DeclinationRate = Add("declination rate", Places.Almanac, SmallAngle(-1, 1));
    public static readonly Field<Angle> Semidiameter = Add("semidiameter", Places.Almanac, Angle(0, 0.5));
    public static readonly Field<Angle> Parallax = Add("parallax", Places.Almanac, Angle(0, 1.5));

    public static IEnumerable<Field> In(Places place) => Known.Where(field => (field.Places & place) != 0);

    public static Places PlaceOf(Table table) => (Places)(1 << (int)table);

    /// <summary>The field of that name, or a refusal that names the nearest one.</summary>
    public static Field Named(string name, Places place) =>
        Find(name, place) ?? throw new RefusalException(
            $"'{Spelling.Quotable(name)}' is not a {(place == Header ? "header key" : "column of this table")}."
            + Spelling.Suggest(name, In(place).Select(field => field.Name)));

    public static Field? Find(string name, Places place)
    {
        var key = Names.Key(name.Replace('_', ' '));
        return In(place).FirstOrDefault(field => field.Name.Equals(key, StringComparison.OrdinalIgnoreCase));
    }

    private static Field Add(string name, Places places, Func<string, Reading> notation) => Keep(new Field(name, places, notation));

    private static Field<T> Add<T>(string name, Places places, Notation<T> notation)
        where T : struct => Keep(new Field<T>(name, places, notation));

    private static T Keep<T>(T field)
        where T : Field
    {
        Known.Add(field);
        return field;
    }
}
