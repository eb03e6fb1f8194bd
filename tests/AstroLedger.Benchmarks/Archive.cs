using System.Text;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Refraction;
using AstroLedger.Sky.Time;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Benchmarks;

/// <summary>
/// Field books from a seed: four sessions of fifty pointings at each station, on dates spread evenly over sixty years.
/// </summary>
internal sealed class Archive
{
    public const int SessionsAtStation = 4;
    public const int PointingsInSession = 50;
    public const int Days = 60 * 365;

    /// <summary>1965-01-01.</summary>
    public const int FirstDay = 38_761;

    private const double NoiseArcsec = 1.5;

    private static readonly SkyModel Model = ReferenceLibrary.Shared.Load(BuiltInConstants.Default).Sky;
    private static readonly Star[] Bright =
        [.. Model.Stars.Where(star => star is { Magnitude: < 3.5, MotionDoubtMasPerYear: 0, Hip: not 71_683 })];

    private readonly Random random;
    private readonly int station;
    private readonly int firstDay;
    private readonly Site site;
    private readonly double markAzimuth;

    public Archive(int station, int stations)
    {
        (this.station, random) = (station, new Random(unchecked(station * -1_640_531_535)));
        firstDay = FirstDay + (int)((station + 0.5) / stations * Days);
        site = new Site(FromDegrees(Between(10, 45) * (station % 3 == 0 ? -1 : 1)), FromDegrees(Between(-170, 170)));
        markAzimuth = Between(0, 360);
    }

    public static string NameOf(int station) => $"Station {station}";

    public static void Write(string folder, int stations)
    {
        Directory.CreateDirectory(folder);
        Parallel.For(0, stations, station =>
        {
            var books = new Archive(station, stations);
            for (var session = 0; session < SessionsAtStation; session++)
            {
                File.WriteAllText(Path.Combine(folder, $"{station:00000}-{session}.csv"), books.Book(session));
            }
        });
    }

    /// <summary>
    /// Latitude and longitude by stars, then an azimuth by stars and one by the Sun, on successive days.
    /// </summary>
    public string Book(int session)
    {
        var method = session switch { 0 => "latitude", 1 => "longitude", _ => "azimuth by hour angle" };
        var (day, isAzimuth) = (firstDay + session, session > 1);
        var weather = new Weather(random.Next(-10, 30), random.Next(900, 1030), 0);
        var (air, horizon) = (RefractionModel.RayTrace.In(weather, site), Model.HorizonOf(site));
        var zone = (int)Math.Round(site.Longitude.Degrees / 15);
        var clock = session == 3 ? 9.25 * 3600 : 21 * 3600;
        var book = new StringBuilder($"""
            method,{method}
            station,{NameOf(station)}
            observer,Observer {(char)('A' + station % 26)}
            instrument,T2 {station % 40}
            chronometer,{1000 + station % 50}
            {(isAzimuth ? "mark,Mast" : "#")}
            latitude,{site.Latitude.Degrees + Between(-0.005, 0.005):0.0000}
            longitude,{site.Longitude.Degrees + Between(-0.005, 0.005):0.0000}
            date,{AstroLedger.Sky.Time.Days.Text(day)}
            clock keeps,UTC{zone:+0;-0}
            temperature,{weather.Celsius} C
            pressure,{weather.Hectopascals} hPa
            [time signals]
            clock,signal
            {ClockText.Reading(clock - 600, 1)},{ClockText.Reading(clock - 600, 0)}
            {ClockText.Reading(clock + 4200, 1)},{ClockText.Reading(clock + 4200, 0)}
            [sights]
            set,target,limb,face,clock,{(isAzimuth ? "horizontal" : "vertical")}

            """);
        Moment At(double reading) =>
            Model.At(InstantText.FromLabel(0, day * AstroLedger.Sky.Time.Days.Seconds + reading - zone * 3600, false));
        string Circle(double degrees) => AngleFormat.Booked(FromDegrees(degrees + Noise() / 3600).Positive(), 1);
        for (var (set, left) = (1, PointingsInSession); left > 0; set++)
        {
            var (count, north) = (set == 1 ? 6 : 4, Between(0, 360));
            Body body = session == 3 ? SolarSystemBody.Sun : Pick(session, set % 2 * 2 - 1, At(clock));
            book.Append(isAzimuth ? $"{set},Mast,,L,,{Circle(north + markAzimuth)}\n" : "");
            for (var at = 0; at < count; at++, left--)
            {
                clock += random.Next(400, 800) / 10.0;
                var (moment, isLeft, limb) = (At(clock), at < count / 2, session == 3 ? at % 2 * 2 - 1 : 0);
                var seen = horizon.See(Model.Place(body, moment), moment.Pole);
                var azimuth = seen.Azimuth + Asin(Sin(seen.Semidiameter) / Sin(seen.ZenithDistance)) * limb;
                var reading = isAzimuth
                    ? north + azimuth.Degrees + (isLeft ? 0 : 180)
                    : air.Observed(seen.ZenithDistance).Degrees * (isLeft ? 1 : -1);
                book.Append(
                    $"{set},{body.Name},{(limb == 0 ? "" : limb > 0 ? "right" : "left")},{(isLeft ? 'L' : 'R')},")
                    .Append($"{ClockText.Reading(clock, 1)},{Circle(reading)}\n");
            }

            book.Append(isAzimuth ? $"{set},Mast,,R,,{Circle(north + markAzimuth + 180)}\n" : "");
        }

        return book.ToString();
    }

    /// <summary>By its rough place: near the meridian, near the prime vertical, or low.</summary>
    private Star Pick(int session, int side, Moment moment)
    {
        var local = Model.SiderealTime(moment) + site.Longitude;
        return Bright.MaxBy(star =>
        {
            var (hour, declination) = (local - star.RightAscension, star.Declination);
            var up = Sin(site.Latitude) * Sin(declination) + Cos(site.Latitude) * Cos(declination) * Cos(hour);
            var east = -Cos(declination) * Sin(hour);
            var north = Cos(site.Latitude) * Sin(declination) - Sin(site.Latitude) * Cos(declination) * Cos(hour);
            return up is < 0.35 or > 0.92
                ? -9
                : session == 2 ? -up : side * (session == 0 ? north : east) / double.Hypot(north, east);
        });
    }

    private double Between(double least, double most) => least + (most - least) * random.NextDouble();

    private double Noise() =>
        NoiseArcsec * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
}
