using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Tests;

/// <summary>Readings that contradict each other are named, and no value claims more than they show.</summary>
public class ContradictionTests
{
    [Fact]
    public void A_split_that_four_readings_on_each_face_agree_on_is_the_zenith_place_and_costs_nothing()
    {
        var result = Books.Reduce(Books.Text("geodetic/pandul-latitude"));

        Assert.Contains("8′05″", result.Finding("face-split").Message);
        Assert.InRange(result.Latitude.TotalSigmaArcsec, 1, 2);
    }

    [Fact]
    public void One_noon_sight_across_four_of_the_morning_is_named_as_unchecked()
    {
        var lines = Books.Text("simulated/sextant-sun-run-4-noise").Split('\n');
        var fifthSight = Array.IndexOf(lines, "[sights]") + 7;
        var result = Books.Reduce(string.Join('\n', lines[..fifthSight]));

        Assert.Equal([fifthSight], result.Finding("unchecked").Lines);
    }

    [Theory]
    [InlineData("05:21:05", "05:22:05")]
    [InlineData("05:23:22", "05:24:22")]
    [InlineData("05:25:33", "05:26:33")]
    public void A_wrong_minute_in_any_of_three_lines_is_within_the_error_of_the_fix(string read, string booked)
    {
        var book = Books.Text("simulated/sextant-under-way-4-noise").Without("05:28:14");
        var sound = Books.Reduce(book);
        var result = Books.Reduce(book.Changed(read, booked));

        Assert.All(result.Estimates().Zip(sound.Estimates()), pair =>
        {
            var value = pair.First.Value;
            Assert.InRange(value.ArcsecFrom(pair.Second.Value.Degrees) / value.TotalSigmaArcsec, -2, 2);
        });
    }

    [Theory]
    [InlineData("habits/gps-time", "Sun,left,R", "Sun,right,R")]
    [InlineData("habits/gps-time", "Sun,left,R", "Sun,,R")]
    [InlineData("habits/no-pressure-at-height", "Sun,upper,R", "Sun,lower,R")]
    public void A_wrong_limb_on_one_face_of_every_set_is_not_taken_for_the_instrument(
        string name, string taken, string booked)
    {
        var truth = Books.Reduce(Books.Text(name)).Estimates().Single().Value;
        var result = Books.Reduce(Books.Text(name).Changed(taken, booked));
        var value = result.Estimates().Single().Value;

        Assert.Contains("another limb", result.Finding("face-split").Message);
        Assert.InRange(Math.Abs(value.ArcsecFrom(truth.Degrees)) / value.TotalSigmaArcsec, 0.9, 1.1);
    }

    [Theory]
    [InlineData("azimuth-altitude-stars", 4, 2, true, 60)]
    [InlineData("longitude-stars", 2, 1, true, -20)]
    [InlineData("latitude-stars", 2, 0, true, 40)]
    [InlineData("elongation", 8, 6, false, 20)]
    [InlineData("azimuth-polaris", 4, 1, false, 40)]
    public void A_small_misreading_in_the_only_set_is_named_and_covered_by_the_error(
        string name, int rows, int row, bool isVertical, double arcsec)
    {
        var book = SpoiledBooks.Simulated(name).FirstRows(rows);
        var column = isVertical ? TheodoliteFields.Vertical : TheodoliteFields.Horizontal;

        var result = book.Misread(row, column, arcsec).Reduce();

        Assert.Contains(result.Alarms(), alarm => alarm.Lines.Contains(book.Sights()[row].Line));
        Assert.InRange(result.TotalErrorsFrom(book.Reduce()), 0, 2);
    }

    [Fact]
    public void The_readings_that_nothing_checks_are_named()
    {
        var book = SpoiledBooks.Simulated("azimuth-polaris").FirstRows(2);

        Assert.Equal(book.Sights().Select(row => row.Line), book.Reduce().Finding("unchecked").Lines);
    }

    [Fact]
    public void Two_slips_among_four_sextant_stars_widen_the_errors()
    {
        var book = SpoiledBooks.Simulated("sextant-stars").FirstRows(4);

        var result = book.Misread(0, SextantFields.Altitude, -3600).Misread(3, SextantFields.Altitude, 600).Reduce();

        Assert.Contains(result.Alarms(), alarm => alarm.Code == "sights-disagree");
        Assert.InRange(result.TotalErrorsFrom(book.Reduce()), 0, 2);
    }

    [Fact]
    public void Half_a_turn_does_not_hide_twenty_seconds()
    {
        var book = SpoiledBooks.Simulated("position-stars").FirstRows(8);

        var result = book
            .Misread(2, TheodoliteFields.Vertical, 180 * 3600)
            .Misread(6, TheodoliteFields.Vertical, 20)
            .Reduce();

        var lines = result.Alarms().SelectMany(alarm => alarm.Lines);
        Assert.Equal([book.Sights()[2].Line, book.Sights()[6].Line], lines);
    }

    /// <summary>The same seven sets over and over make their chance pattern look sure.</summary>
    [Fact]
    public void A_slight_pattern_in_a_long_session_is_no_slip_in_the_header()
    {
        var book = SpoiledBooks.Simulated("azimuth-polaris");
        var sights = book.Sights();
        var repeated = Enumerable.Range(0, 50 * sights.Count).Select(index =>
            sights[index % sights.Count].With(Fields.Set.Name, Fields.Set.Read($"{index / 4 + 1}")) with
            {
                Line = sights[0].Line + index,
            });
        var spoiled = Enumerable.Range(0, 25)
            .Aggregate(book.Only(repeated), (whole, slip) => whole.Misread(53 * slip, TheodoliteFields.Horizontal, 20));

        Assert.DoesNotContain(spoiled.Reduce().Findings, finding => finding.Severity == Severity.Error);
    }

    [Theory]
    [InlineData(180, "high")]
    [InlineData(-240, "low")]
    public void An_error_common_to_a_sextants_altitudes_is_named(double arcsec, string sense)
    {
        var book = SpoiledBooks.Simulated("sextant-stars");
        var spoiled = Enumerable.Range(0, book.Sights().Count)
            .Aggregate(book, (whole, row) => whole.Misread(row, SextantFields.Altitude, arcsec));

        var finding = spoiled.Reduce().Finding("common-error");

        Assert.Equal(Severity.Warning, finding.Severity);
        Assert.Contains($"too {sense}", finding.Message);
        Assert.Contains("common sigma", finding.Message);
    }

    [Fact]
    public void A_running_fix_that_passes_a_night_is_offered_the_next_date()
    {
        var result = Books.Reduce("""
            method,position
            latitude,31 46.6 N
            longitude,13 20.2 W
            date,2023-04-03
            eye height,3 m
            course,220
            speed,5 kn

            [sights]
            target,limb,clock,altitude
            Sun,lower,15:40:12,41 44.4
            Sun,lower,09:10:31,31 19.5
            Sun,lower,12:30:07,63 08.3
            """);

        Assert.Equal([new Amendment(12, "date", Key: null, "2023-04-04")], result.Finding("header-slip").Amendments);
    }

    [Fact]
    public void A_fix_by_Polaris_alone_does_not_converge_and_says_so()
    {
        var book = Books.Text("simulated/latitude-polaris-4-noise").Changed("method,latitude", "method,position");

        Assert.Equal(Severity.Error, Books.Reduce(book).Finding("no-convergence").Severity);
    }
}
