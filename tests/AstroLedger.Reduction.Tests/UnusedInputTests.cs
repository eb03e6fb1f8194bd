using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Tests;

/// <summary>How a value that the reduction does not consume is graded.</summary>
public class UnusedInputTests
{
    private const string Latitude = "habits/no-pressure-at-height";
    private const string Azimuth = "habits/hyphenated-angles";
    private const string Fix = "simulated/sextant-stars-1";
    private const string Sextant = "habits/index-on-the-arc";

    [Theory]
    [InlineData(Latitude, "index correction,-1.2'", Severity.Warning)]
    [InlineData(Latitude, "micrometer value,78.9\"", Severity.Warning)]
    [InlineData(Latitude, "eye height,1.5 m", Severity.Warning)]
    [InlineData(Sextant, "zenith place,12\"", Severity.Warning)]
    [InlineData(Sextant, "shore distance,2 nmi", Severity.Warning)]
    [InlineData(Sextant, "stopwatch start,04:00:00", Severity.Warning)]
    [InlineData(Fix, "course,245", Severity.Warning)]
    [InlineData(Latitude, "index correction,0'", Severity.Note)]
    [InlineData(Latitude, "grid,UTM 12N", Severity.Note)]
    [InlineData(Latitude, "ut1-utc,+0.1s", Severity.Note)]
    [InlineData(Azimuth, "temperature,12 C", Severity.Note)]
    [InlineData(Azimuth, "level value,2\"", Severity.Note)]
    public void A_key_that_is_not_used_gets_one_finding_on_its_line(string name, string line, Severity severity)
    {
        var text = Books.Text(name).WithHeader(line);
        var finding = Books.Reduce(text).Finding(UnusedInput.Code);
        Assert.Equal(severity, finding.Severity);
        Assert.Equal([text.LineOf(line)], finding.Lines);
        Assert.Contains(line.Split(',')[0], finding.Message);
    }

    [Theory]
    [InlineData(Azimuth, "pressure,0 hPa")]
    [InlineData(Latitude, "pressure,0 hPa")]
    [InlineData(Fix, "speed,0 kn")]
    public void No_refraction_and_no_run_are_never_doubted(string name, string line)
    {
        var text = Books.Text(name).WithHeader(line);
        Assert.DoesNotContain(Books.Reduce(text).Findings, finding => finding.Lines.Contains(text.LineOf(line)));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("fix time,13:00:00", false)]
    public void A_course_on_the_last_row_counts_only_for_a_later_fix(string fixTime, bool isUnused)
    {
        var text = Books.Text("habits/overnight-running-fix")
            .Without("15:40:12")
            .Changed("2023-04-03", "2023-04-04")
            .WithHeader(fixTime)
            .Changed("clock,altitude", "clock,altitude,course")
            .Changed("63 08.3", "63 08.3,130");
        var named = Books.Reduce(text).Findings.Where(finding => finding.Code == UnusedInput.Code);
        Assert.Equal(isUnused ? [text.LineOf("63 08.3")] : [], named.SelectMany(finding => finding.Lines));
    }

    [Fact]
    public void An_eye_height_that_a_measured_dip_replaces_gets_a_note()
    {
        var finding = Books.Reduce(Books.Text(Sextant).WithHeader("dip,3.1'")).Finding(UnusedInput.Code);
        Assert.Equal(Severity.Note, finding.Severity);
        Assert.Equal("Not used: the header's eye height. The dip is used instead.", finding.Message);
    }

    [Theory]
    [InlineData("level left,level right", "12.1,11.0")]
    [InlineData("tilt", "3\"")]
    [InlineData("micrometer", "10.4")]
    public void A_level_or_a_micrometer_on_a_row_with_no_circle_reading_gets_a_warning(string columns, string cells)
    {
        var text = Books.Text(Sextant)
            .Changed("clock,altitude", $"clock,altitude,{columns}")
            .Changed("39 12.5", $"39 12.5,{cells}");
        var finding = Books.Reduce(text).Finding(UnusedInput.Code);
        Assert.Equal(Severity.Warning, finding.Severity);
        Assert.Equal([text.LineOf(cells)], finding.Lines);
    }

    [Fact]
    public void A_total_stations_other_circle_gets_only_a_note()
    {
        var text = Books.Text(Azimuth)
            .Changed("clock,horizontal", "clock,horizontal,vertical")
            .Changed("350-43-03", "350-43-03,58-10-00");
        Assert.Equal(Severity.Note, Books.Reduce(text).Finding(UnusedInput.Code).Severity);
    }

    [Fact]
    public void The_headers_position_sigma_is_unused_once_the_station_gives_the_position()
    {
        var text = Books.Text(Azimuth).WithHeader("position sigma,30\"");
        Assert.DoesNotContain(Books.Reduce(text).Findings, finding => finding.Code == UnusedInput.Code);

        var observations = KnownMethods.Read(Books.Read(text));
        var known = KnownPosition.Exactly(observations.HeaderPosition);
        var atStation = Reducer.Finish(new SolvedSession(observations, Books.Default, journal: null, known));
        Assert.Equal([text.LineOf("position sigma")], atStation.Finding(UnusedInput.Code).Lines);
    }

    [Fact]
    public void A_headers_latitude_that_the_stations_overrules_gets_a_note()
    {
        var text = Books.Text(Azimuth);
        var observations = KnownMethods.Read(Books.Read(text));
        var header = observations.HeaderPosition;
        var known = KnownPosition.Exactly(header with { Latitude = header.Latitude + Angle.FromArcminutes(1) });
        var atStation = Reducer.Finish(new SolvedSession(observations, Books.Default, journal: null, known));
        Assert.Equal([text.LineOf("latitude")], atStation.Finding(UnusedInput.Code).Lines);
    }

    [Fact]
    public void A_zone_that_tells_which_noon_is_meant_is_used() => Assert.DoesNotContain(
        Books.Reduce(Books.Text("habits/noon-beyond-date-line")).Findings, finding => finding.Code == UnusedInput.Code);

    [Fact]
    public void Published_values_are_not_under_way_for_having_a_speed()
    {
        var result = Books.Reduce("method,published\ndate,1884-07-15\npublished latitude,57 29 30 N\nspeed,5 kn");
        Assert.Null(result.FixTime);
        Assert.Equal([4], result.Finding(UnusedInput.Code).Lines);
    }
}
