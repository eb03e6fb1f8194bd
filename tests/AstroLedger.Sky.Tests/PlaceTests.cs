using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;
using AstroLedger.Testing;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Sky.Tests;

public class PlaceTests
{
    private static readonly string[] Lines = File.ReadAllLines(Repository.Case("sky/places.csv"));
    private static readonly SkyModel Sky = ShippedSky.Model;

    public static TheoryData<string> Eras => ["before-1962", "1962-1971", "1972-on", "finals", "future"];

    [Theory, MemberData(nameof(Eras))]
    public void Places_agree_with_Skyfield(string era)
    {
        var rows = Lines.Where(line => line.StartsWith(era + ",", StringComparison.Ordinal))
            .Select(line => Lines[0].Split(',').Zip(line.Split(',')).ToDictionary()).ToList();
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            double Number(string column) => double.Parse(row[column]);
            var moment = ShippedSky.At(row["instant"]);
            var place = Sky.Place(Sky.Find(row["hip"] == "" ? row["body"] : "HIP " + row["hip"]), moment);
            var site =
                new Site(FromDegrees(Number("latitude_deg")), FromDegrees(Number("longitude_deg")), Number("height_m"));
            var seen = Sky.HorizonOf(site).See(place, moment.Pole);
            void Agrees(string column, Angle actual, double scale = 1) =>
                Assert.Equal(
                    0, (actual - FromDegrees(Number(column))).Signed().Arcseconds * scale, Number("tolerance_arcsec"));

            Agrees("ra_deg", place.RightAscension, Cos(place.Declination));
            Agrees("gha_deg", place.Gha, Cos(place.Declination));
            Agrees("dec_deg", place.Declination);
            Agrees("azimuth_deg", seen.Azimuth, Sin(seen.ZenithDistance));
            Agrees("zenith_distance_deg", seen.ZenithDistance);
            Assert.Equal(Number("tt_ut1_s"), moment.DeltaTSeconds, row["scale"] == "UT1" ? 1e-3 : 2e-6);
            Assert.Equal(Number("xp_arcsec"), moment.Pole.X.Arcseconds, 2e-6);
            Assert.Equal(Number("yp_arcsec"), moment.Pole.Y.Arcseconds, 2e-6);
            if (row["hip"] == "")
            {
                Assert.Equal(Number("semidiameter_arcsec"), place.Semidiameter.Arcseconds, 0.001);
                Assert.Equal(Number("horizontal_parallax_arcsec"), place.Parallax.Arcseconds, 0.001);
                Assert.Equal(Number("topocentric_semidiameter_arcsec"), seen.Semidiameter.Arcseconds, 0.001);
            }
        });
    }

    [Theory]
    [InlineData("1985-03-01", 0.01)]
    [InlineData("2025-03-01", 0.06)]
    [InlineData("1750-06-01", 0.28)]
    public void The_1976_models_turn_the_sky_away_from_the_2006_ones_with_the_centuries(string date, double arcsec)
    {
        var (moment, old) = (ShippedSky.At(date), Sky with { Precession = PrecessionNutation.Iau1976 });
        static Site Below(GeocentricPlace place) => new(place.Declination, place.Gha);
        var turn =
            Sky.Stars.Max(star => Below(Sky.Place(star, moment)).DistanceTo(Below(old.Place(star, moment))).Arcseconds);
        Assert.Equal(arcsec, turn, 0.015);
    }

    [Theory]
    [InlineData("1700-01-01")]
    [InlineData("2150-01-01")]
    public void An_instant_outside_the_tables_is_refused_with_their_span(string date) =>
        Assert.Matches(
            "covers 174[89]-.* to 210[12]-", Assert.Throws<RefusalException>(() => ShippedSky.At(date)).Message);

    [Theory]
    [InlineData("1931-09-14", OrientationSource.BeforeTables)]
    [InlineData("2026-09-01", OrientationSource.Measured)]
    [InlineData("2027-03-01", OrientationSource.Predicted)]
    [InlineData("2040-01-01", OrientationSource.AfterTables)]
    public void A_moment_says_what_is_known_of_the_Earths_orientation(string date, OrientationSource source) =>
        Assert.Equal(source, ShippedSky.At(date).Source);
}
