using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Tests;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Planning.Tests.Almanacs;

public class PrintedPlaceTests
{
    public static TheoryData<string, int> Nautical => PrintedValue.ListCases("almanac");

    public static TheoryData<string, int> Geodetic => PrintedValue.ListCases(
        "sun-declination",
        "sun-declination-rate",
        "sun-hour-angle",
        "sun-semidiameter",
        "sun-parallax",
        "star-declination",
        "star-right-ascension");

    public static TheoryData<string, int> Settings =>
        PrintedValue.ListCases("altitude and azimuth", "working-ephemeris-azimuth", "working-ephemeris-altitude");

    public static TheoryData<string, int> PolarisTable => PrintedValue.ListCases("polaris-table-azimuth");

    public static TheoryData<string, int> Elongations =>
        PrintedValue.ListCases("elongation-hour-angle", "elongation-zenith-distance", "elongation-azimuth");

    public static TheoryData<string, int> Unknown => PrintedValue.ListCases("identification");

    [Theory, MemberData(nameof(Nautical))]
    public void The_nautical_almanac_of_1985_is_repeated(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        var place = printed.Sky.Place(Books.Default.Sky.Find(printed["body"]) ?? SolarSystemBody.Sun, printed.Ut1);
        var gha = printed["body"] == "Aries" ? place.SiderealTime : place.Gha;
        if (printed.Want is "semidiameter" or "parallax")
        {
            printed.AssertMatches((printed.Want == "parallax" ? place.Parallax : place.Semidiameter).Arcseconds / 60);
            return;
        }

        printed.AssertMatches(printed.Want switch
        {
            "gha" => gha,
            "lha" => gha + printed.Site.Longitude,
            "ra" => place.RightAscension,
            "sha" => -place.RightAscension,
            _ => place.Declination,
        });
    }

    [Theory, MemberData(nameof(Geodetic))]
    public void The_astronomical_yearbooks_are_repeated(string kind, int index)
    {
        const double irradiationArcsec = 1.55;
        var printed = PrintedValue.Find(kind, index);
        GeocentricPlace After(double seconds) =>
            printed.Sky.Place(Books.Default.Sky.Find(printed["star"] ?? "Sun"), printed.Ut1.Plus(seconds));
        printed.AssertMatches(kind switch
        {
            "sun-declination-rate" => (After(1800).Declination - After(-1800).Declination).Arcseconds,
            "sun-hour-angle" => (After(0).Gha + printed.Site.Longitude).Positive().Degrees,
            "sun-semidiameter" => After(0).Semidiameter.Arcseconds + irradiationArcsec,
            "sun-parallax" => After(0).Parallax.Arcseconds * Sin(FromDegrees(printed.Number("zenithDistance"))),
            "star-right-ascension" => After(0).RightAscension.TimeSeconds,
            _ => After(0).Declination.Degrees,
        });
    }

    [Theory, MemberData(nameof(Settings))]
    public void A_star_stands_where_the_globe_or_the_working_ephemeris_has_it(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        var view = printed.Sky.Direction(Books.Default.Sky.Find(printed["body"] ?? "Polaris"), printed.Ut1);
        printed.AssertMatches(
            (printed.Want ?? kind).EndsWith("azimuth", StringComparison.Ordinal) ? view.Azimuth : view.Altitude);
    }

    [Theory, MemberData(nameof(PolarisTable))]
    public void The_table_of_Polaris_by_sidereal_time_is_repeated(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        var hourAngle = FromTimeSeconds(printed.Number("siderealSeconds")) - FromDegrees(printed.Number("ra"));
        var place = default(GeocentricPlace).MovedTo(hourAngle, FromDegrees(printed.Number("declination")));
        printed.AssertMatches(Books.Default.Sky.HorizonOf(printed.Site).See(place, default).Azimuth);
    }

    [Theory, MemberData(nameof(Elongations))]
    public void Kutseribs_table_of_elongations_is_repeated(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        var place = ElongationPlace.Find(printed.Site.Latitude, FromDegrees(printed.Number("declination"))).Value;
        printed.AssertMatches(kind switch
        {
            "elongation-hour-angle" => place.HourAngle.TimeSeconds,
            "elongation-azimuth" => place.FromPole.Degrees,
            _ => place.ZenithDistance.Degrees,
        });
    }

    [Theory, MemberData(nameof(Unknown))]
    public void A_body_is_named_from_its_altitude_and_compass_bearing(string kind, int index)
    {
        var printed = PrintedValue.Find(kind, index);
        var found = Identification.Identify(
            new ParameterValues(name => printed[name == "at" ? "ut" : name.Replace('-', ' ')]), Books.Default);
        Assert.Equal(printed.Value, found.Candidates[0].Body);
        Assert.Empty(found.Findings);
    }

    [Fact]
    public void Castor_and_Pollux_cannot_be_told_apart_by_a_sight_midway_between_them()
    {
        var sky = new LocalSky(Books.Default, new Site(FromDegrees(50), Zero), new(2024, 1, 15));
        var when = sky.Noon.Plus(8 * 3600);
        var castor = sky.Direction(Books.Default.Sky.Find("Castor"), when);
        var pollux = sky.Direction(Books.Default.Sky.Find("Pollux"), when);
        var found = Identification.Identify(
            sky, when, (castor.Altitude + pollux.Altitude) / 2, (castor.Azimuth + pollux.Azimuth) / 2);
        Assert.Equal(["Castor", "Pollux"], found.Candidates.Take(2).Select(entry => entry.Body).Order());
        Assert.Equal("two-bodies", Assert.Single(found.Findings).Code);
    }

    [Fact]
    public void The_page_for_12_May_1985_has_the_yearbooks_hours()
    {
        var page = AlmanacPage.Compute(new NodaTime.LocalDate(1985, 5, 12), Books.Default);
        AlmanacHour At(string body, int hour) => page.Bodies.Single(column => column.Body == body).Hours[hour];
        Assert.Equal(145 + 1.9 / 60, At("Venus", 19).GhaDegrees, 0.1 / 60);
        Assert.Equal(-(16 + 32.5 / 60), At("Jupiter", 18).DeclinationDegrees.Value, 0.1 / 60);
        Assert.Equal(258 + 52.9 / 60, page.Stars.Single(star => star.Body == "Sirius").ShaDegrees, 0.1 / 60);
    }

    [Theory]
    [InlineData("Mars", 2003, 8, 28, -2.9)]
    [InlineData("Jupiter", 2022, 9, 26, -2.9)]
    [InlineData("Venus", 2020, 3, 24, -4.4)]
    [InlineData("Moon", 2024, 1, 25, -12.6)]
    public void A_planet_is_as_bright_as_at_a_well_known_apparition(
        string body, int year, int month, int day, double magnitude) =>
        Assert.Equal(magnitude, AlmanacPage.Compute(new NodaTime.LocalDate(year, month, day), Books.Default)
            .Bodies.Single(entry => entry.Body == body).Magnitude.Value, 0.3);
}
