using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Tests.Trials;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Tests;

public class FindingTests
{
    private const double Beacon = 245.45864516;
    private static readonly string Polaris = Books.Text("simulated/azimuth-polaris-1");
    private static readonly string Latitude = Books.Text("geodetic/pandul-latitude");

    private static SessionResult WithVerdict(string text, string row, Verdict verdict) =>
        Reducer.Reduce(
            Books.Read(text).WithRow(text.LineOf(row), booked => booked with { Verdict = verdict }), Books.Default);

    [Fact]
    public void Among_eight_sights_a_misread_circle_is_left_out_and_its_amendment_offered_but_not_applied()
    {
        var book = Latitude.Changed("117 39 53.8", "117 49 53.8");
        var result = Books.Reduce(book);
        var line = book.LineOf("117 49 53.8");
        Assert.Equal([new Amendment(line, "vertical", null, "117 39 53.8")], result.Finding("blunder").Amendments);
        Assert.Equal([line], result.Sights.Where(sight => !sight.Used).Select(sight => sight.Line));
        Assert.Equal(0, result.Latitude.ArcsecFrom(57.4918454), 2.0);
    }

    [Fact]
    public void Panduls_misprinted_minute_is_named()
    {
        var finding = Books.Reduce(Books.Text("geodetic/pandul-longitude-as-printed")).Finding("blunder");
        Assert.Equal(("clock", "8:12:20.5"), (finding.Cause, finding.Amendments[0].Value));
    }

    [Fact]
    public void A_set_that_loses_a_face_is_left_out_whole()
    {
        var result = WithVerdict(Polaris, "320 35 40.318", Verdict.Rejected);
        Assert.All(result.Sights, sight => Assert.Equal(sight.Set != "1", sight.Used));
        Assert.False(result.Sets[0].Used);
        Assert.Empty(result.Alarms());
    }

    [Fact]
    public void A_reinstated_sight_is_used_whatever_the_test_says()
    {
        var book = Polaris.Changed("320 35 40.318", "320 36 40.318");
        var tested = Books.Reduce(book);
        var overruled = WithVerdict(book, "320 36 40.318", Verdict.Reinstated);
        Assert.Equal(0, tested.Azimuths[0].ArcsecFrom(Beacon), 0.02);
        Assert.Equal(-30.0 / overruled.Sets.Count, overruled.Azimuths[0].ArcsecFrom(Beacon), 0.02);
        Assert.Equal(Severity.Note, overruled.Finding("doubted-sight").Severity);
    }

    [Fact]
    public void A_misread_mark_is_told_from_the_reading_on_its_other_face()
    {
        var book = Polaris.Changed("184 41 32.465", "184 51 32.465");
        var result = Books.Reduce(book);
        Assert.Equal(
            [new Amendment(book.LineOf("184 51"), "horizontal", null, "184 41 32.465")],
            result.Finding("blunder").Amendments);
        Assert.Equal(0, result.Azimuths[0].ArcsecFrom(Beacon), 0.02);
    }

    [Fact]
    public void Nothing_is_left_out_among_four_sights_whose_faces_are_far_apart()
    {
        var four = Latitude.Without("upper").Changed("117 39 53.8", "117 49 53.8");
        var result = Books.Reduce(four);
        Assert.All(result.Sights, sight => Assert.True(sight.Used));
        Assert.Contains(four.LineOf("117 49"), result.Finding("doubted-sight").Lines);
    }

    [Fact]
    public void Among_four_sights_the_other_face_tells_which_has_a_gross_error()
    {
        var sound = Latitude.Changed("zenith place,0 07 48.9", "zenith place,0 11 51.0").Without("upper");
        var four = sound.Changed("117 39 53.8", "117 49 53.8");
        var result = Books.Reduce(four);
        Assert.Equal([four.LineOf("117 49")], result.Finding("blunder").Lines);
        Assert.Equal(0, result.Latitude.ArcsecFrom(Books.Reduce(sound).Latitude.Degrees), 1.0);
    }

    [Fact]
    public void A_misread_mark_is_told_from_its_closing_reading_by_the_other_face()
    {
        var book = Books.Text("geodetic/pandul-azimuth-hour-angle").Changed("60 21 31.0", "60 31 31.0");
        var result = Books.Reduce(book);
        Assert.Equal([book.LineOf("60 31 31.0")], result.Finding("blunder").Lines);
        Assert.Equal(0, result.Azimuths[0].ArcsecFrom(275.2396222), 1.0);
    }

    /// <summary>The faces were 87″ apart, and are now 513″ the other way. Their mean is out by half of that.</summary>
    [Fact]
    public void Where_nothing_tells_which_face_is_wrong_both_are_named_and_the_error_covers_either()
    {
        var book = Books.Text("geodetic/bilokrynytskyi-polaris").Changed("20 26 20", "20 36 20");
        var result = Books.Reduce(book);
        Assert.Equal([book.LineOf("20 36 20"), book.LineOf("200 27 30")], result.Finding("face-split").Lines);
        Assert.Equal(
            513 / 2.0, result.Azimuths[0].Budget.Single(item => item.Source == "doubted readings").Arcsec, 0.5);
    }

    [Fact]
    public void A_fix_whose_remaining_sights_are_in_one_azimuth_is_refused_with_the_unknowns_by_name()
    {
        const string book = """
            method,position
            latitude,50
            longitude,0
            date,2001-06-13
            [sights]
            set,target,face,clock,vertical
            1,Vega,L,22:00:00,35 00
            1,Vega,R,22:01:00,325 10
            2,Arcturus,L,22:05:00,34 00
            2,Arcturus,R,,326 00
            """;
        var refusal = Assert.Throws<BookException>(() => Books.Reduce(book));
        Assert.Contains("cannot separate these unknowns: latitude, longitude", refusal.Message);
    }

    [Theory]
    [InlineData("latitude", "date,1984-06-08", "date,1984-06-09", "date", "1984-06-08")]
    [InlineData("latitude", "clock keeps,UTC+4", "clock keeps,UTC+3", "zone", "UTC+4")]
    [InlineData("longitude", "1h58m26.5s E", "1h58m26.5s W", "east-west", "29 36 37.50 E")]
    public void A_slip_in_the_header_is_an_error_on_its_line(
        string method, string right, string wrong, string cause, string offered)
    {
        var book = Books.Text($"geodetic/pandul-{method}").Changed(right, wrong);
        var finding = Books.Reduce(book).Finding("header-slip");
        Assert.Equal((Severity.Error, cause, offered), (finding.Severity, finding.Cause, finding.Amendments[0].Value));
        Assert.Equal([book.LineOf(wrong)], finding.Lines);
    }

    [Fact]
    public void An_error_of_the_latitude_that_parts_morning_from_evening_makes_no_blunders()
    {
        var truth = new Simulation(4, "longitude by the Sun");
        truth.Shots.RemoveAll(shot => shot.Set > truth.Shots[^1].Set / 2 + 1);
        truth.Guess = truth.Guess with { Latitude = truth.Guess.Latitude + Angle.FromArcseconds(80) };
        Assert.All(Books.Reduce(truth.Text()).Sights, sight => Assert.True(sight.Used));
    }

    [Theory]
    [InlineData(
        "simulated/azimuth-polaris-1",
        "00:14:27.58,00:15:00",
        "23:30:31.0,23:31:00\n00:14:27.58,00:15:00",
        "erratic-clock",
        Severity.Note)]
    [InlineData("simulated/longitude-sun-1", "18:31:24.72", "18:31:28.72", "erratic-clock", Severity.Warning)]
    [InlineData(
        "simulated/longitude-sun-1",
        "00:31:23.62,00:30:00\n01:01:23.53,01:00:00\n",
        "",
        "signals-far",
        Severity.Warning)]
    [InlineData("geodetic/pandul-azimuth-hour-angle", "60 21 32.8", "60 21 42.8", "mark-closure", Severity.Warning)]
    [InlineData("geodetic/pandul-azimuth-hour-angle", "240 21 4", "240 21 5", "collimation", Severity.Warning)]
    [InlineData("geodetic/pandul-latitude", "22 50 38.5 N", "22 51 38.5 N", "almanac", Severity.Warning)]
    [InlineData(
        "geodetic/pandul-latitude",
        "2,Sun,upper,R,14:11:12.0,",
        "2,Sun,upper,R,,",
        "incomplete-sight",
        Severity.Warning)]
    [InlineData(
        "geodetic/pandul-azimuth-equal-altitudes",
        "14:31:42.0,81 54",
        "14:31:42.0,81 55",
        "unpaired-sight",
        Severity.Warning)]
    [InlineData("geodetic/pandul-longitude", "1984-06-07\n", "1984-06-07\n", "side-imbalance", Severity.Note)]
    [InlineData("simulated/sextant-stars-1", "eye height,8.5 m", "", "no-dip", Severity.Warning)]
    [InlineData("nautical/krasavtsev-67-two-stars", "20:21 UTC-3", "20:21 UTC-4", "ship-time", Severity.Warning)]
    [InlineData("nautical/krasavtsev-70-sun-run-sun", "39.7", "49.7", "log-against-speed", Severity.Warning)]
    public void A_broken_field_check_is_found(
        string name, string old, string replacement, string code, Severity severity) =>
        Assert.Equal(severity, Books.Reduce(Books.Text(name).Changed(old, replacement)).Finding(code).Severity);

    [Fact]
    public void One_face_alone_is_a_warning_and_enters_the_budget()
    {
        var result = Books.Reduce(Books.Text("geodetic/pandul-longitude").Without(",R,"));
        Assert.Equal(Severity.Warning, result.Finding("face-imbalance").Severity);
        Assert.Contains(result.Longitude.Budget, item => item.Source == "one face" && item.Arcsec > 5);
    }

    /// <summary>
    /// The budget's clock item is the change that an error of its size makes, found here by making that error.
    /// </summary>
    [Theory]
    [InlineData("geodetic/pandul-azimuth-hour-angle", "+1.0s", "+1.3s", "clock")]
    [InlineData("geodetic/pandul-azimuth-hour-angle", "57 29 30 N", "57 29 35 N", "latitude")]
    [InlineData("geodetic/pandul-azimuth-altitude", "57 29 30 N", "57 29 35 N", "latitude")]
    [InlineData("geodetic/pandul-azimuth-altitude", "988.95 hPa", "998.84 hPa", "refraction")]
    [InlineData("geodetic/pandul-longitude", "+16.33s", "+16.63s", "clock")]
    [InlineData("nautical/krasavtsev-67-two-stars", "+0m38s", "+0m38.3s", "clock")]
    public void An_item_of_the_budget_is_what_its_error_would_do(string name, string right, string wrong, string source)
    {
        var value = Books.Reduce(Books.Text(name)).Estimates().Last().Value;
        var moved = Books.Reduce(Books.Text(name).Changed(right, wrong)).Estimates().Last().Value;
        Assert.Equal(
            Math.Abs(moved.ArcsecFrom(value.Degrees)), value.Budget.Single(item => item.Source == source).Arcsec, 0.03);
    }

    [Theory]
    [InlineData("method,latitude\n", "", "no method")]
    [InlineData("latitude,57 29 05 N\n", "", "no latitude")]
    [InlineData("date,1984-06-08\n", "", "no date")]
    [InlineData("date,1984-06-08", "date,1684-06-08", "lies outside")]
    [InlineData("2,Sun,lower,L,13:57", "2,Sunn,lower,L,13:57", "Sun")]
    [InlineData("2,Sun,lower,L,13:57", "2,Vega,lower,L,13:57", "has no limb")]
    [InlineData("2,Sun,lower,R,14:05:16.0,62 32 03.3", "2,Sun,lower,R,14:05:16.0,", "no circle reading")]
    public void A_book_that_cannot_be_reduced_is_refused_with_its_line_and_cause(
        string old, string replacement, string cause)
    {
        var problem = Assert.Throws<BookException>(() => Books.Reduce(Latitude.Changed(old, replacement))).Problems[0];
        Assert.NotNull(problem.Line);
        Assert.Contains(cause, problem.Message);
    }
}
