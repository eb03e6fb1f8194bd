using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Tests;

/// <summary>The days on which readings are placed. Hours are counted from 0h on the header's date.</summary>
public class MidnightTests
{
    private const int HeaderDay = 60_370;

    [Theory]
    [InlineData("0:05 0:50", "23:45 1:00", "-0.25 1")]
    [InlineData("0:05 0:50", "1:00 23:45", "-0.25 1")]
    [InlineData("0:05 0:50", "22:00 23:45", "-2 -0.25")]
    [InlineData("23:05 23:50", "0:15", "24.25")]
    [InlineData("23:05 0:50", "3:00 21:00", "21 27")]
    [InlineData("23:05 0:50", "0:00 22:00 2:00", "22 24 26")]
    [InlineData("8:00 9:00", "6:00 23:00", "6 23")]
    [InlineData("23:05 0:50", "20:00 7:00 21:00", "20 31 45")]
    [InlineData("6:00 6:10 6:20 19:00", "20:00", "20")]
    public void Undated_signals_lie_nearest_to_the_sights_in_any_order(string sights, string signals, string hours)
    {
        var rows = signals.Split(' ').Select(time => $"{time}:00,{time}:00");
        Assert.Equal(hours, HoursOf(TimeSignal.ReadAll(Books.Read(Book(sights, string.Join('\n', rows))))));
    }

    [Fact]
    public void Corrections_that_fit_only_one_order_decide_it()
    {
        var book = Book("23:05 0:50", "20:00:00,20:00:00\n6:59:49,7:00:00\n20:59:59,21:00:00");
        Assert.Equal("20 21 31", HoursOf(TimeSignal.ReadAll(Books.Read(book))));
    }

    [Theory]
    [InlineData("23:30 0:15 23:45 0:30", "23.5 24.25 23.75 24.5")]
    [InlineData("0:15 0:30 23:30 23:45", "0.25 0.5 -0.5 -0.25")]
    [InlineData("0:15 24:15", "0.25 24.25")]
    [InlineData("4:00 22:00", "4 22")]
    public void Sights_on_both_sides_of_midnight_stay_one_night_in_any_order(string sights, string hours)
    {
        var days = Books.Reduce(Book(sights, signals: "")).Sights.OrderBy(sight => sight.Line);
        Assert.Equal(hours, string.Join(' ', days.Select(sight => Hours(sight.Mjd.Value))));
    }

    [Fact]
    public void Signals_that_are_dated_a_day_from_the_sights_are_warned_of()
    {
        var book = Book("0:05 0:50", "2024-03-01,23:50:03,23:50:00").Changed("clock,signal", "date,clock,signal");
        var finding = Books.Reduce(book).Finding("signals-far");

        Assert.Equal(Severity.Warning, finding.Severity);
        Assert.Contains(book.LineOf("date,2024"), finding.Lines);
    }

    /// <summary>On Tonga and on Attu the civil date is that of the other side of the 180th meridian.</summary>
    [Theory]
    [InlineData("174 12.6 W", "clock keeps,UTC+13", "2024-03-24")]
    [InlineData("174 12.6 W", "clock keeps,Pacific/Tongatapu", "2024-03-24")]
    [InlineData("174 12.6 W", "clock keeps,ZD -13", "2024-03-24")]
    [InlineData("174 12.6 W", "ship time,12:40 ZD -13", "2024-03-24")]
    [InlineData("174 12.6 W", "clock keeps,ZD +12", "2024-03-25")]
    [InlineData("174 12.6 W", "clock keeps,UTC", "2024-03-25")]
    [InlineData("185 47.4 E", "clock keeps,UTC", "2024-03-24")]
    [InlineData("173 00 E", "clock keeps,America/Adak", "2024-03-26")]
    public void An_untimed_noon_is_that_of_the_date_by_the_clocks_zone(string longitude, string zone, string utDate)
    {
        var result = Books.Reduce(
            $"method,latitude\nlatitude,18 28.2 S\nlongitude,{longitude}\ndate,2024-03-25\n{zone}\neye height,3 m\n"
            + "[sights]\ntarget,limb,side,altitude\nSun,lower,north,69 15.2");
        Assert.Equal(utDate, Days.Text(result.Sights[0].Mjd.Value));
    }

    /// <summary>At 170° E, noon falls at 0:46 UT, so the noon after a sight at 23:50 UT has the next date.</summary>
    [Fact]
    public void An_untimed_noon_after_a_timed_sight_is_the_noon_next_to_it()
    {
        var result = Books.Reduce(
            "method,latitude\nlatitude,18 S\nlongitude,170 E\ndate,2024-03-24\neye height,3 m\n"
            + "[sights]\ntarget,limb,clock,side,altitude\nSun,lower,23:50:00,,65 35\nSun,lower,,north,69 55");
        Assert.Equal("2024-03-25", Days.Text(result.Sights[1].Mjd.Value));
    }

    private static string Book(string sights, string signals) =>
        $"method,compass\nlatitude,51\nlongitude,0\ndate,2024-03-01\n[time signals]\nclock,signal\n{signals}\n"
        + $"[sights]\ntarget,clock,bearing\n{string.Concat(sights.Split(' ').Select(at => $"Polaris,{at}:00,0\n"))}";

    private static string HoursOf(IEnumerable<TimeSignal> signals) =>
        string.Join(' ', signals.Select(signal => Hours(signal.Day)));

    private static double Hours(double day) => Math.Round((day - HeaderDay) * 24, 2);
}
