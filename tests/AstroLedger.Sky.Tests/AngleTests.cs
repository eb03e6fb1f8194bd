using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;
using CsCheck;

namespace AstroLedger.Sky.Tests;

public class AngleTests
{
    [Fact]
    public void A_minus_sign_on_zero_degrees_belongs_to_the_whole_angle() =>
        Assert.Equal(-0.5, AngleText.Parse("-0 30").Degrees, 1e-12);

    [Theory]
    [InlineData("57 29 05.2", 206_945_200_000)]
    [InlineData("57°29'05.2\"", 206_945_200_000)]
    [InlineData("57° 29′ 05.2″", 206_945_200_000)]
    [InlineData("57:29:05.2", 206_945_200_000)]
    [InlineData("24 08.5", 86_910_000_000)]
    [InlineData("57.4848", 206_945_280_000)]
    [InlineData("0.9'", 54_000_000)]
    [InlineData("−12.8\"", -12_800_000)]
    [InlineData("1h58m26.5s", 106_597_500_000)]
    [InlineData("1h58m26.5s W", -106_597_500_000)]
    [InlineData("W 29 36", -106_560_000_000)]
    [InlineData("63.8721 gon", 206_945_604_000)]
    [InlineData("15'46.8\"", 946_800_000)]
    public void An_angle_is_read_to_the_exact_microarcsecond(string text, long microarcseconds) =>
        Assert.Equal(microarcseconds, AngleText.ParseMicroarcseconds(text, Hemispheres.EastWest));

    [Theory]
    [InlineData("117 69 43.8", "69 minutes")]
    [InlineData("117 39 73.8", "73.8 seconds")]
    [InlineData("57.5 29", "not an angle")]
    [InlineData("57 29 05 12", "not an angle")]
    [InlineData("57 2O 05", "not an angle")]
    [InlineData("57 -29", "not an angle")]
    [InlineData("1e5", "not an angle")]
    [InlineData("57 29 E", "only be N or S")]
    [InlineData("-57 29 S", "both a sign and a hemisphere")]
    public void A_doubtful_angle_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<RefusalException>(() => AngleText.Parse(text, Hemispheres.NorthSouth)).Message);

    [Fact]
    public void Rounding_carries_into_minutes_and_degrees()
    {
        Assert.Equal("45°00′00.0″ N", AngleFormat.Latitude(AngleText.Parse("44 59 59.97")));
        Assert.Equal("0°00′00.0″", AngleFormat.Direction(AngleText.Parse("359 59 59.97")));
        Assert.Equal("179°59′00.0″ W", AngleFormat.Longitude(AngleText.Parse("180 01")));
    }

    [Fact]
    public void Directions_on_both_sides_of_north_average_to_north() =>
        Assert.Equal(0, Angle.Mean([359.0, 1], degrees => Angle.FromDegrees(degrees)).Value.Signed().Degrees, 1e-12);

    [Fact]
    public void A_written_angle_reads_back_the_same() =>
        Gen.Long[-1_296_000_000, 1_296_000_000].Sample(
            mas => AngleText.ParseMicroarcseconds(
                AngleFormat.Sexagesimal(Angle.FromMicroarcseconds(mas * 1000), 3)) == mas * 1000,
            seed: "0000000000a1", iter: 2000, threads: 1);

    [Fact]
    public void Any_text_is_read_or_refused() =>
        Gen.String[Gen.Char["0123456789 .:+-°'\"hmsgonNSEW"], 0, 30].Sample(
            text => Assert.All(
                new Action[]
                {
                    () => AngleText.Parse(text, Hemispheres.NorthSouth),
                    () => ClockText.ParseReading(text),
                    () => ClockText.ParseDuration(text),
                },
                read => Assert.True(Record.Exception(read) is null or RefusalException)),
            seed: "0000000000a2", iter: 3000, threads: 1);
}
