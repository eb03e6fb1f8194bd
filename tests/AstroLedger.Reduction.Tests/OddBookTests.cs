using System.Text.RegularExpressions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Tests;

/// <summary>Books that are unusual but legitimate, made from cases whose truth is known.</summary>
public class OddBookTests
{
    private const double Beacon = 245.45864516;
    private const string LastSignal = "00:14:27.58,00:15:00";
    private static readonly string Polaris = Books.Text("simulated/azimuth-polaris-1");

    private static string Replaced(string text, string pattern, string replacement) =>
        Regex.Replace(text, pattern, replacement, RegexOptions.Multiline);

    private static SessionResult Rejecting(string text, string row) =>
        Reducer.Reduce(
            Books.Read(text).WithRow(text.LineOf(row), booked => booked with { Verdict = Verdict.Rejected }),
            Books.Default);

    private static void AssertSoundBeacon(SessionResult result)
    {
        Assert.Equal(0, result.Azimuths[0].ArcsecFrom(Beacon), 0.05);
        Assert.Empty(result.Alarms());
    }

    /// <summary>A suggestion searches every name, so that one for each of 20,000 targets would take long.</summary>
    [Fact]
    public void Of_thousands_of_misspelt_targets_only_the_first_are_searched_for()
    {
        var sights = Enumerable.Range(0, 2000).Select(number => $"1,Polaris{number:x},L,22:50:00,212.73110");
        var book = Books.Read($"{Polaris.TrimEnd()}\n{string.Join('\n', sights)}");

        var refusal = Assert.Throws<BookException>(() => Reducer.Reduce(book, Books.Default));

        Assert.Equal(2000, refusal.Problems.Count);
        Assert.Equal(50, refusal.Problems.Count(problem => problem.Message.Contains("Did you mean 'Polaris'?")));
    }

    [Theory]
    [InlineData("")]
    [InlineData("22:45:27.29,22:46:00")]
    public void One_comparison_with_a_time_signal_gives_the_correction(string repeated) =>
        AssertSoundBeacon(Books.Reduce(Polaris.Changed(LastSignal, repeated)));

    [Theory]
    [InlineData("1,Mast,,L,,212.73110", "1,Mast,,R,,212.73110")]
    [InlineData("1,Cairn,,L,,311.58836", "1,Cairn,,R,,311.58836")]
    public void The_wrong_face_on_a_marks_first_reading_is_blamed_on_that_reading_alone(string right, string wrong)
    {
        var book = Books.Text("simulated/azimuth-sun-4-noise");
        var alarm = Assert.Single(Books.Reduce(book.Changed(right, wrong)).Alarms());
        Assert.Equal(("face", book.LineOf(right)), (alarm.Cause, alarm.Lines[0]));
    }

    [Fact]
    public void The_other_face_is_offered_before_half_a_turn_that_would_leave_a_set_on_one_face() => Assert.Equal(
        new Amendment(36, "face", null, "L"),
        Assert.Single(Books.Reduce(Books.Text("simulated/azimuth-polaris-5-blunder")).Finding("blunder").Amendments));

    [Fact]
    public void A_rejected_time_signal_is_not_used() =>
        AssertSoundBeacon(Rejecting(Polaris.Changed(LastSignal, $"23:28:27.4,23:30:00\n{LastSignal}"), "23:28:27.4"));

    [Fact]
    public void A_rejected_sight_with_a_wrong_hour_does_not_move_the_others_to_the_next_day() =>
        AssertSoundBeacon(Rejecting(Polaris.Changed("23:09:02.1", "03:09:02.1"), "03:09:02.1"));

    [Fact]
    public void A_compass_bearing_noted_beside_the_circle_does_not_hide_a_blunder()
    {
        var book = Replaced(Polaris.Changed("horizontal,tilt", "horizontal,tilt,bearing"), "\"$", "\",1")
            .Changed("320 35 40", "320 36 40");
        Assert.Equal([book.LineOf("320 36 40")], Books.Reduce(book).Finding("blunder").Lines);
    }

    [Fact]
    public void A_blunder_is_found_in_sets_that_lack_the_first_mark()
    {
        var book = Replaced(Polaris.Changed("mark,Beacon", "mark,Beacon\nmark,Tower"), "^([5-8]),Beacon", "$1,Tower");
        var result = Books.Reduce(book.Changed("208 20 26", "208 21 26"));
        Assert.Equal([book.LineOf("208 20 26")], result.Finding("blunder").Lines);
        Assert.All(result.Azimuths, azimuth => Assert.Equal(0, azimuth.ArcsecFrom(Beacon), 0.02));
    }

    [Fact]
    public void A_mark_read_on_one_face_needs_the_collimation()
    {
        var book = Replaced(Polaris, "^.,Beacon,R.*\n", "");
        Assert.Equal(Severity.Warning, Books.Reduce(book).Finding("face-imbalance").Severity);
        AssertSoundBeacon(Books.Reduce(book.WithHeader("collimation,-6.8\"")));
    }

    /// <summary>
    /// At the equinox the declination changes by 24′ a day, so a transit of the wrong day would show.
    /// </summary>
    [Theory]
    [InlineData("noon", "1985-03-21")]
    [InlineData("noon", "1985-09-21")]
    [InlineData("previous noon", "1985-03-21")]
    [InlineData("previous noon", "1985-09-21")]
    public void A_noon_sight_bears_the_civil_date_in_the_astronomical_and_the_nautical_day(string starts, string date)
    {
        var civil =
            $"method,latitude\nlatitude,40\nlongitude,-30\ndate,{date}\n[sights]\ntarget,side,altitude\nSun,south,50";
        var expected = Books.Reduce(civil).Latitude.Degrees;
        Assert.Equal(0, Books.Reduce(civil.WithHeader($"day starts,{starts}")).Latitude.ArcsecFrom(expected), 0.01);
    }

    /// <summary>The Sun crosses Greenwich's lower meridian within half a minute of 0h UT on 14 June.</summary>
    [Fact]
    public void Equal_altitudes_of_an_evening_and_the_next_morning_give_the_longitude_by_midnight()
    {
        var result = Books.Reduce("""
            method,longitude by equal altitudes
            latitude,50
            longitude,0 01 E
            date,2001-06-13
            [sights]
            target,clock,vertical
            Sun,16:00:00,53 30
            Sun,32:00:00,53 30
            """);
        Assert.Equal(0, result.Longitude.Degrees, 0.125);
    }

    [Fact]
    public void A_position_by_a_local_clock_gives_the_latitude_and_no_longitude()
    {
        var book = Books.Text("simulated/position-stars-1");
        var byZone = Books.Reduce(book);
        var toLocal = ClockText.Duration(41.17 + byZone.Longitude.Angle.TimeSeconds, 2);
        var result =
            Books.Reduce(book.Changed("clock keeps,UTC", "clock keeps,local mean").Changed("+41.17s", toLocal));
        Assert.Equal(0, result.Latitude.ArcsecFrom(byZone.Latitude.Degrees), 0.1);
        Assert.Null(result.Longitude);
        Assert.Equal(Severity.Note, result.Finding("local-clock").Severity);
    }

    [Fact]
    public void A_horizontal_reading_beside_a_compass_bearing_changes_nothing()
    {
        const string book =
            "method,compass\nlatitude,50\nlongitude,0\ndate,2000-06-01\n[sights]\ntarget,clock,bearing\nSun,6:00:00,75";
        var noted = book.Changed("bearing", "bearing,horizontal") + ",10";
        Assert.Equal(Books.Reduce(book).CompassCorrection.Budget, Books.Reduce(noted).CompassCorrection.Budget);
        Assert.Single(Reducer.Working(Books.Read(noted), Books.Default));
    }

    /// <summary>Out for half an hour and back for half an hour, so that both sights are from one place.</summary>
    [Fact]
    public void A_timed_row_with_a_new_course_turns_the_track_between_two_sights()
    {
        const string book =
            "method,position\nlatitude,30\nlongitude,0\ndate,2000-01-01\n[sights]\ntarget,limb,clock,altitude,course\n"
                + "Sun,lower,11:00:00,34 40,\n,,11:30:00,,180\nSun,lower,12:00:00,36 45,";
        var still = Books.Reduce(book.Changed(",,11:30:00,,180\n", ""));
        var turned = Books.Reduce(book.WithHeader("course,0\nspeed,10 kn"));
        Assert.Equal(0, turned.Latitude.ArcsecFrom(still.Latitude.Degrees), 0.01);
        Assert.Equal(0, turned.Longitude.ArcsecFrom(still.Longitude.Degrees), 0.01);
        Assert.Equal(2, turned.Sights.Count);
    }
}
