using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Refraction;

namespace AstroLedger.Sky.Tests;

public class RefractionTests
{
    private static readonly Site Shore = new(Angle.FromDegrees(45), Angle.Zero);

    // An independent ray trace for 10 °C, 1010 hPa, dry air, 0.574 µm and 6.5 K/km.
    [Theory]
    [InlineData(70, 157.93)]
    [InlineData(75, 213.02)]
    [InlineData(80, 317.63)]
    [InlineData(83, 441.71)]
    [InlineData(85, 588.62)]
    [InlineData(87, 857.20)]
    [InlineData(89, 1441.71)]
    [InlineData(90, 2028.22)]
    public void Refraction_holds_down_to_the_horizon(double z, double arcsec) =>
        Assert.Equal(
            arcsec,
            RefractionModel.RayTrace.In(Weather.Standard, Shore).AtObserved(Angle.FromDegrees(z)).Arcseconds,
            0.02);

    [Theory]
    [InlineData(0.001)]
    [InlineData(45)]
    [InlineData(89.9)]
    [InlineData(90.5)]
    public void The_observed_place_is_found_again_from_the_airless_one(double degrees)
    {
        var (z, weather) = (Angle.FromDegrees(degrees), new Weather(31, 1004, 0.9));
        var airless = z + RefractionModel.RayTrace.In(weather, Shore).AtObserved(z);
        Assert.Equal(z.Arcseconds, RefractionModel.RayTrace.In(weather, Shore).Observed(airless).Arcseconds, 0.001);
    }

    // Steep rays take a series, those beyond 1.3 radians a sum over heights, and beyond 1.5 one over zenith distances.
    [Theory]
    [InlineData(10, 1010, 0, 0)]
    [InlineData(-45, 1060, 0, -400)]
    [InlineData(45, 1000, 1, 0)]
    [InlineData(-20, 500, 0.5, 5500)]
    public void Refraction_has_no_seam(double celsius, double hectopascals, double humidity, double metres)
    {
        var air = RefractionModel.RayTrace.In(
            new Weather(celsius, hectopascals, humidity), Shore with { HeightMetres = metres });
        foreach (var (seam, toleranceArcsec) in new[] { (1.3, 1e-5), (1.5, 1e-4) })
        {
            Assert.Equal(
                air.AtObserved(new Angle(seam)).Arcseconds,
                air.AtObserved(new Angle(Math.BitDecrement(seam))).Arcseconds,
                toleranceArcsec);
        }
    }

    [Fact]
    public void No_pressure_means_no_refraction() =>
        Assert.All(RefractionModel.All, model =>
            Assert.Equal(Angle.Zero, model.In(new Weather(10, 0, 0.5), Shore).AtObserved(Angle.FromDegrees(80))));

    [Theory]
    [InlineData("bennett", 80, 317.63 + 6, 0.6)]
    [InlineData("two-term", 45, 58, 0.3)]
    [InlineData("two-term", 70, 158, 0.6)]
    public void The_older_formulas_give_their_published_values(string name, double z, double arcsec, double rounding) =>
        Assert.Equal(arcsec, RefractionModel.All.Single(model => model.Name == name)
            .In(Weather.Standard, Shore).AtObserved(Angle.FromDegrees(z)).Arcseconds, rounding);
}
