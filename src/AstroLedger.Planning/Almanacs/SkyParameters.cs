using NodaTime;
using static AstroLedger.Reduction.Notations;

namespace AstroLedger.Reduction;

/// <summary>What the almanac can be told. Values are written as in a field book, and no name may ever change.</summary>
internal static class SkyParameters
{
    public static readonly Parameter<Angle> Latitude = new(
        "latitude", "ANGLE", "Astronomic, north positive: 57 29 05 N.", Angle(-90, 90, Hemispheres.NorthSouth));

    public static readonly Parameter<Angle> Longitude = new(
        "longitude", "ANGLE", "Astronomic, east positive: 29 36 14 E.", Angle(-360, 360, Hemispheres.EastWest));

    public static readonly Parameter<double> Height = new("height", "M", "Of the site, in metres.", Length(-500, 10_000));

    public static readonly Parameter<LocalDate> Date = new("date", "DATE", "Gregorian: 2026-03-20.", ReadDate);

    public static readonly Parameter<UtcInstant> At = new("at", "INSTANT", "ISO 8601; UTC unless it has an offset.", InstantText.Parse);

    public static readonly Parameter<ClockReading> Clock = new("clock", "TIME", "A time of day: 18:40:12.5.", ClockText.ParseReading);

    public static readonly Parameter<string> ClockKeeps = new(
        "clock-keeps", "SCALE", "UTC by default; or UTC+4, Europe/Kyiv, UT1, local mean, local apparent, local sidereal.", ScaleName);

    public static readonly Parameter<string> Zone = new(
        "zone", "ZONE", "The zone to convert to: UTC-5, Europe/Kyiv. By default the nautical zone of the longitude.", ZoneName);

    public static readonly Parameter<double> EyeHeight = new(
        "eye-height", "M", "Above the water, in metres, for the dip of the sea horizon.", Length(0, 10_000));

    public static readonly Parameter<Angle> Altitude = new("altitude", "ANGLE", "Above the level: 25 25.", Angle(-90, 90));

    public static readonly Parameter<Angle> Bearing = new("bearing", "ANGLE", "From north through east: 137.", Angle(0, 360));

    public static readonly Parameter<Angle> CompassCorrection = new(
        "compass-correction", "ANGLE", "Added to the bearing to make it true; east positive.", Angle(-180, 180, Hemispheres.EastWest));

    public static readonly Parameter<double> Magnitude = new("magnitude", "V", "Of the faintest body to consider.", Number(-5, 15));

    public static Site SiteOf(Inquiry inquiry) => new(inquiry.Require(Latitude), inquiry.Require(Longitude), inquiry.Get(Height, 0));

    public static Body BodyNamed(string name, SkyModel sky) =>
        sky.Find(name) ?? throw new RefusalException(Names.Same(name, "Aries")
            ? "Aries is no body. Its hour angle is the sidereal time, which 'sky time' and 'sky page' give."
            : $"'{Spelling.Quotable(name)}' is not a known body.{Spelling.Suggest(name, sky.Names)}");

    private static Notation<double> Length(int least, int most) => Measure(least, most, [.. Metres, ("", metres => metres)]);

    private static string ScaleName(string text) => TimeScale.Named(text).Name;

    private static string ZoneName(string text) =>
        TimeScale.Named(text) is { FollowsUtc: true } zone
            ? zone.Name
            : throw new RefusalException("is not a zone, like UTC-5 or Europe/Kyiv");

    private static LocalDate ReadDate(string text) =>
        TimeNotations.Date.Value(TimeNotations.Date.Read(text)) is var (year, month, day)
        && year < 9000 && day <= CalendarSystem.Iso.GetDaysInMonth(year, month)
            ? new LocalDate(year, month, day)
            : throw new RefusalException("is not a day of the calendar");
}
