using AstroLedger.Testing;

namespace AstroLedger.Tests.Cli;

[Trait("Needs", "nothing")]
public sealed class SkyCommandTests
{
    [Fact]
    public async Task Places_agree_with_Skyfield()
    {
        var lines = File.ReadAllLines(Repository.Case("sky/places.csv"));
        foreach (var row in lines.Skip(1).Select(line => lines[0].Split(',').Zip(line.Split(',')).ToDictionary()))
        {
            double Expected(string column) => double.Parse(row[column]);
            var run = await Run.CommandAsync(
                "sky", row["hip"] == "" ? row["body"] : "HIP " + row["hip"], "--at", row["instant"], "--json",
                "--latitude", row["latitude_deg"], "--longitude", row["longitude_deg"], "--height", row["height_m"]);
            var tolerance = Expected("tolerance_arcsec");
            void Agrees(string member, string column, double scale = 1) =>
                Assert.Equal(
                    0, Math.IEEERemainder(run.Number(member) - Expected(column), 360) * 3600 * scale, tolerance);

            Agrees("raDegrees", "ra_deg", double.CosPi(Expected("dec_deg") / 180));
            Agrees("ghaDegrees", "gha_deg", double.CosPi(Expected("dec_deg") / 180));
            Agrees("declinationDegrees", "dec_deg");
            Agrees("azimuthDegrees", "azimuth_deg", double.SinPi(Expected("zenith_distance_deg") / 180));
            Agrees("zenithDistanceDegrees", "zenith_distance_deg");
            if (row["hip"] == "")
            {
                Assert.Equal(Expected("semidiameter_arcsec"), run.Number("semidiameterArcsec"), 0.001);
                Assert.Equal(Expected("horizontal_parallax_arcsec"), run.Number("parallaxArcsec"), 0.001);
            }
        }
    }

    [Fact]
    public async Task A_negative_angle_is_a_value_and_not_an_option()
    {
        var signed = await Run.CommandAsync(
            "sky", "alpha", "Cru", "--at", "2025-03-01T22:00+11:00", "--latitude", "-33 52", "--longitude", "-0.5");
        var lettered = await Run.CommandAsync(
            "sky", "Акрукс", "--at", "2025-03-01T22:00+11:00", "--latitude", "33 52 S", "--longitude", "0 30 W");
        Assert.Contains("zenith distance", signed.Output);
        Assert.Equal(lettered, signed);
    }

    [Theory]
    [InlineData("Sun", "1931-09-14T12:00", "taken as UT1")]
    [InlineData("Sun", "2027-03-01T12:00", "predictions")]
    [InlineData("Moon", "2060-01-01T12:00", "may cost 14″")]
    [InlineData("Rigil Kentaurus", "2020-01-01T12:00", "12.0″")]
    public async Task What_had_to_be_assumed_is_said(string body, string instant, string caveat) =>
        Assert.Contains(caveat, (await Run.CommandAsync("sky", body, "--at", instant)).Output);

    [Fact]
    public async Task Within_the_tables_there_is_nothing_to_say() =>
        Assert.Empty((await Run.CommandAsync("sky", "Sun", "--at", "1984-06-08T09:55", "--json")).Json
            .GetProperty("findings")
            .EnumerateArray());

    [Theory]
    [InlineData("Sun --at 1700-01-01", "1700-01-01 lies outside")]
    [InlineData("Sun --at tomorrow", "is not an instant")]
    [InlineData("Arcturos --at 2020-01-01", "Did you mean 'Arcturus'?")]
    [InlineData("Sun --at 2020-01-01 --latitude 10", "longitude is missing")]
    [InlineData("Sun", "at is missing")]
    [InlineData("Sun --at 2020-01-01 --latitude 100 --longitude 0", "is not between")]
    [InlineData("Sun --at 2020-01-01 --constants fk4", "They are: default")]
    public async Task What_cannot_be_computed_is_refused(string line, string cause) =>
        (await Run.CommandAsync(["sky", .. line.Split(' ')])).AssertRefused(cause);
}
