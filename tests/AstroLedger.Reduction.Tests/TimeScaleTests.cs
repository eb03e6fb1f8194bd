using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Tests;

public class TimeScaleTests
{
    [Theory]
    [InlineData("ZD +5", "UTC-5")]
    [InlineData("zd−10", "UTC+10")]
    [InlineData("ZD -9 1/2", "UTC+9:30")]
    [InlineData("zone description -5:45", "UTC+5:45")]
    [InlineData("ZD 0", "UTC")]
    [InlineData("Zulu", "UTC")]
    [InlineData("UTC+5.5", "UTC+5:30")]
    [InlineData("UTC - 0330", "UTC-3:30")]
    [InlineData("GMT+1", "UTC+1")]
    [InlineData("GPS time", "GPS")]
    public void A_scale_is_stored_under_one_name(string written, string name) =>
        Assert.Equal(name, TimeScale.Named(written).Name);

    [Theory]
    [InlineData("ZD 5")]
    [InlineData("+5")]
    [InlineData("zone +5")]
    [InlineData("UTC 5")]
    public void An_offset_whose_sense_is_open_is_refused_with_both_readings(string written) =>
        Assert.Contains("UTC-5 or ZD +5", Assert.Throws<RefusalException>(() => TimeScale.Named(written)).Message);

    /// <summary>GPS time was 17 s ahead of UTC until the leap second that ended 2016, and 18 s after it.</summary>
    [Theory]
    [InlineData("GPS", "2016-12-31", "23:00:17", "2016-12-31", "23:00:00")]
    [InlineData("GPS", "2017-01-01", "0:00:10", "2016-12-31", "23:59:53")]
    [InlineData("GPS", "2017-01-01", "1:00:18", "2017-01-01", "1:00:00")]
    [InlineData("TAI", "2017-01-01", "1:00:37", "2017-01-01", "1:00:00")]
    public void An_atomic_clock_is_ahead_of_UTC_by_the_leap_seconds(
        string keeps, string date, string clock, string utcDate, string utc)
    {
        static double Day(string scale, string on, string at) => Books.Reduce(
            $"method,compass\nlatitude,51\nlongitude,0\ndate,{on}\nclock keeps,{scale}\n"
            + $"[sights]\ntarget,clock,bearing\nPolaris,{at},0").Sights[0].Mjd.Value;

        Assert.Equal(0, (Day(keeps, date, clock) - Day("UTC", utcDate, utc)) * 86_400, 0.01);
    }

    /// <summary>Adding 0.6 s to every time moves a longitude 9″ to the west.</summary>
    [Fact]
    public void The_original_computation_is_repeated_with_the_UT1_that_its_authors_booked()
    {
        var book = Books.Text("geodetic/pandul-longitude").Without("published");
        var asRecorded = Books.Under("as-recorded");
        var without = Books.Reduce(book, asRecorded).Longitude.Degrees;
        var booked = book.WithHeader("ut1-utc,+0.6s");
        Assert.Equal(-9, Books.Reduce(booked, asRecorded).Longitude.ArcsecFrom(without), 0.02);

        var published = Books.Reduce(booked.WithHeader($"published longitude,{without - 9 / 3600.0:0.000000}"));
        Assert.DoesNotContain(published.Findings, finding => finding.Code == "published-differs");
    }

    /// <summary>UT1 − UTC was +0.13 s on 7 June 1984.</summary>
    [Theory]
    [InlineData("+0.1s", false)]
    [InlineData("-0.4s", true)]
    public void A_booked_UT1_that_the_IERS_contradicts_is_noted(string booked, bool isNoted)
    {
        var result = Books.Reduce(Books.Text("geodetic/pandul-longitude").WithHeader($"ut1-utc,{booked}"));
        Assert.Equal(isNoted, result.Findings.Any(found => found is { Code: "ut1-differs", Severity: Severity.Note }));
    }
}
