using System.Text.Json;
using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Tests;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Planning.Tests.Almanacs;

public class PrintedTimeTests
{
    public static TheoryData<string, int> Intervals =>
        PrintedValue.ListCases("mean-to-sidereal", "sidereal-to-mean", "time-to-arc", "arc to time");

    public static TheoryData<string, int> Instants =>
        PrintedValue.ListCases("sidereal-time", "mean-sidereal-time", "equation of time", "Julian date");

    public static TheoryData<string, int> Zones => PrintedValue.ListCases("zone of longitude");

    public static TheoryData<string, int> LocalTimes =>
        PrintedValue.ListCases("local mean time to zone time", "local mean time on another meridian");

    public static TheoryData<string, int> SiderealTimes => PrintedValue.ListCases("sidereal-to-local-mean");

    public static TheoryData<string, int> Events => PrintedValue.ListCases("event");

    [Theory, MemberData(nameof(Intervals))]
    public void Intervals_convert_as_in_the_tables(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        printed.AssertMatches(kind switch
        {
            "mean-to-sidereal" => printed.Number("seconds") * Days.SiderealPerMean,
            "sidereal-to-mean" => printed.Number("seconds") / Days.SiderealPerMean,
            "time-to-arc" => FromTimeSeconds(printed.Number("seconds")).Degrees,
            _ => SkyParameters.Longitude.Parse(printed["angle"]).TimeSeconds,
        });
    }

    [Theory, MemberData(nameof(Instants))]
    public void An_instant_has_the_printed_sidereal_time_equation_of_time_and_Julian_date(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        var times =
            TimeConversion.Convert(Books.Default.Sky.At(printed.Ut1), printed.Site.Longitude, null, Books.Default);
        printed.AssertMatches(kind switch
        {
            "sidereal-time" => Seconds(times.LocalSidereal),
            "mean-sidereal-time" => Seconds(times.LocalMeanSidereal),
            "equation of time" => -times.EquationOfTimeSeconds,
            _ => times.JulianDate,
        });
    }

    [Theory, MemberData(nameof(Zones))]
    public void The_nautical_zone_is_that_of_the_nearest_fifteenth_meridian(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        printed.AssertMatches(double.Parse(Convert("1985-05-15 12:00:00", "UTC", printed["longitude"]).Zone[3..]));
    }

    [Theory, MemberData(nameof(LocalTimes))]
    public void Local_mean_time_is_carried_to_a_zone_or_another_meridian(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        var times = Convert(printed["local mean time"], "local mean", printed["longitude"], printed["zone"]);
        var there = printed["to longitude"] is { } other
            ? Convert($"{times.Ut1}", "UT1", other).LocalMean
            : times.ZoneTime;
        printed.AssertMatches(DateTime.Parse($"{there}"));
    }

    [Theory, MemberData(nameof(SiderealTimes))]
    public void The_printed_mean_time_has_the_mean_sidereal_time_that_it_came_from(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        var times = Convert(
            $"{printed["date"]} {ClockText.Reading(double.Parse(printed.Value), 2)}",
            "local mean",
            printed["longitude"]);
        Assert.Equal(printed.Number("siderealSeconds"), Seconds(times.LocalMeanSidereal), printed.Tolerance);
    }

    [Fact]
    public void Every_scale_converts_back_to_the_same_instant()
    {
        var times = Convert("2024-07-01 23:30:00", "Europe/Kyiv", "30.5");
        Assert.Equal(new ShownTime("2024-07-01", "20:30:00.00"), times.Utc);
        (string Keeps, string Shown)[] scales =
        [
            ("local apparent", $"{times.LocalApparent}"), ("local mean", $"{times.LocalMean}"),
            ("local sidereal", $"{times.LocalMean.Date} {times.LocalSidereal}"),
            ("Greenwich sidereal", $"{times.LocalMean.Date} {times.GreenwichSidereal}"),
        ];
        Assert.All(
            scales,
            scale => Assert.Equal(
                times.JulianDate, Convert(scale.Shown, scale.Keeps, "30.5").JulianDate, 0.006 / Days.Seconds));
    }

    [Theory, MemberData(nameof(Events))]
    public void Transits_risings_and_twilights_fall_as_printed(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        var sky = new LocalSky(Books.Default, printed.Site, SkyParameters.Date.Parse(printed["date"]), printed["zone"]);
        double SecondsAt(string altitude)
        {
            var name = altitude switch
            {
                null or "-0 50.3" => printed["event"].Replace(' ', '-'),
                "-6" => "civil-dusk",
                _ => "nautical-dawn",
            };
            return Seconds(BodyEvents.Find(
                Books.Default.Sky.Find(printed["body"]), sky).Events.Single(found => found.Event == name).Clock);
        }

        var altitudes = printed["midway between"] is { } two
            ? JsonSerializer.Deserialize<string[]>(two)
            : [printed["centre altitude"]];
        printed.AssertMatches(DateTime.Parse(printed["date"]).AddSeconds(altitudes.Average(SecondsAt)));
    }

    [Theory]
    [InlineData("Moon", "1985-05-04", 0, "upper-transit", "just before this date")]
    [InlineData("Sun", "2024-06-21", 78, "setting", "stays above the horizon")]
    [InlineData("Sun", "2024-06-21", -78, "rising", "stays below the horizon")]
    [InlineData("Sun", "2024-06-21", 57, "nautical-dusk", "stays above -12°")]
    [InlineData("Sirius", "2024-06-21", 57, "east-elongation", "does not pass between the zenith and the pole")]
    public void No_event_is_an_answer(string body, string date, double latitude, string missing, string reason)
    {
        var day = EventsOf(body, date, latitude);
        Assert.DoesNotContain(day.Events, found => found.Event == missing);
        Assert.Contains(reason, day.NoEvents.Single(none => none.Event == missing).Reason);
    }

    [Fact]
    public void A_star_transits_twice_on_one_date_of_the_year() =>
        Assert.Single(Enumerable.Range(20, 11), day => EventsOf("Arcturus", $"2023-04-{day}", 50)
            .Events.Count(found => found.Event == "upper-transit") == 2);

    [Theory]
    [InlineData("Kochab", 57)]
    [InlineData("Miaplacidus", -35)]
    public void The_elongations_that_are_searched_for_lie_where_the_triangle_puts_them(string star, double latitude)
    {
        var declination =
            Books.Default.Sky.Place(Books.Default.Sky.Find(star), Books.Default.Sky.At(InstantText.Parse("2024-03-01")))
                .Declination;
        var fromPole = Asin(Cos(declination) / Cos(FromDegrees(latitude))).Degrees;
        var east = EventsOf(star, "2024-03-01", latitude).Events.First(found => found.Event == "east-elongation");
        Assert.Equal(latitude > 0 ? fromPole : 180 - fromPole, east.AzimuthDegrees, 0.001);
    }

    private static BodyEvents EventsOf(string body, string date, double latitude) => BodyEvents.Find(
        Books.Default.Sky.Find(body),
        new LocalSky(Books.Default, new Site(FromDegrees(latitude), Zero), SkyParameters.Date.Parse(date)));

    private static double Seconds(string clock) => ClockText.ParseReading(clock).Seconds;

    private static TimeConversion Convert(string dateAndClock, string keeps, string longitude, string zone = null)
    {
        Dictionary<string, string> given = new()
        {
            ["date"] = dateAndClock[..10],
            ["clock"] = dateAndClock[11..],
            ["clock-keeps"] = keeps,
            ["longitude"] = longitude,
            ["zone"] = zone,
        };
        return TimeConversion.Convert(new ParameterValues(given.GetValueOrDefault), Books.Default);
    }
}
