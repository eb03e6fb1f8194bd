using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Tests;

public class TimeTests
{
    [Fact]
    public void A_leap_second_lasts_one_second() =>
        Assert.Equal(2, Elapsed("2016-12-31T23:59:59", "2017-01-01T00:00:00"), 1e-5);

    [Fact]
    public void A_leap_second_is_found_in_zone_time() =>
        Assert.Equal(1.5, Elapsed("2016-12-31T23:59:59Z", "2017-01-01T02:59:60.5+03:00"), 1e-5);

    [Theory]
    [InlineData("2017-12-31T23:59:60")]
    [InlineData("2016-12-31T12:00:60")]
    [InlineData("1965-06-30T23:59:60.2")]
    [InlineData("1950-06-30T23:59:60")]
    public void A_sixtieth_second_that_never_was_is_refused(string instant) =>
        Assert.Contains("60 seconds", Assert.Throws<RefusalException>(() => ShippedSky.At(instant)).Message);

    [Theory]
    [InlineData("08/06/1984")]
    [InlineData("1984-02-30")]
    [InlineData("1984-06-08T25:00")]
    public void Only_ISO_instants_are_read(string text) =>
        Assert.Throws<RefusalException>(() => InstantText.Parse(text));

    [Theory]
    [InlineData("13:56:12.5", 50172.5)]
    [InlineData("13h56m12.5s", 50172.5)]
    [InlineData("24:40:01", 88801)]
    [InlineData("19:40", 70800)]
    public void A_clock_reading_is_exact(string text, double seconds) =>
        Assert.Equal(seconds, ClockText.ParseReading(text).Seconds);

    [Theory]
    [InlineData("13:61:00")]
    [InlineData("13:56:63.5")]
    [InlineData("13.56")]
    [InlineData("-1:00:00")]
    [InlineData("56:12.5")]
    [InlineData("51:00:00")]
    public void An_impossible_clock_reading_is_refused(string text) =>
        Assert.Throws<RefusalException>(() => ClockText.ParseReading(text));

    [Theory]
    [InlineData("-14.0s", -14)]
    [InlineData("-0m14.0s", -14)]
    [InlineData("+1m38.6s", 98.6)]
    [InlineData("-2h01m18.5s", -7278.5)]
    [InlineData("+98.6 s", 98.6)]
    public void A_durations_sign_belongs_to_the_whole(string text, double seconds) =>
        Assert.Equal(seconds, ClockText.ParseDuration(text).TotalSeconds);

    [Theory]
    [InlineData("14")]
    [InlineData("4:58")]
    public void A_duration_without_units_is_refused(string text) =>
        Assert.Throws<RefusalException>(() => ClockText.ParseDuration(text));

    [Theory]
    [InlineData(-7278.5, "-2h01m18.50s")]
    [InlineData(59.999, "+1m00.00s")]
    [InlineData(-0.001, "+0.00s")]
    [InlineData(14, "+14.00s")]
    public void A_duration_is_written_in_the_places_it_needs(double seconds, string text) =>
        Assert.Equal(text, ClockText.Duration(seconds));

    private static double Elapsed(string from, string to) =>
        (ShippedSky.At(to).Tt.DaysSinceJ2000 - ShippedSky.At(from).Tt.DaysSinceJ2000) * 86400;
}
