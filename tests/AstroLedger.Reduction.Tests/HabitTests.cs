using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Tests;

/// <summary>The neighbours of the books in tests/cases/habits: other spellings, signs, zones and hemispheres.</summary>
public class HabitTests
{
    /// <summary>The bearing of that case's mark on EPSG:31467, by PROJ.</summary>
    private const double GermanGridDegrees = 122.870630;

    [Theory]
    [InlineData("36-07-12 N", 36.12)]
    [InlineData("36-07-12S", -36.12)]
    [InlineData("S 36-07-12", -36.12)]
    [InlineData("36-07-12-S", -36.12)]
    [InlineData("-36-07-12", -36.12)]
    [InlineData("-0-30-00", -0.5)]
    [InlineData("36 - 07 - 13.8", 36.1205)]
    [InlineData("36–07.2 N", 36.12)]
    public void Hyphens_may_join_the_places_of_an_angle(string text, double degrees) =>
        Assert.Equal(degrees, Fields.Latitude.Value(Fields.Latitude.Read(text)).Degrees, 9);

    [Theory]
    [InlineData("36-71-12")]
    [InlineData("36-07-12-05")]
    [InlineData("36.5-07")]
    [InlineData("36--07")]
    [InlineData("36 07 -12")]
    public void Hyphens_elsewhere_are_refused(string text) => Assert.Null(Fields.Latitude.TryRead(text));

    [Theory]
    [InlineData("4.2' on", -4.2)]
    [InlineData("4.2' off", 4.2)]
    [InlineData("4.2′ ON THE ARC", -4.2)]
    [InlineData("4'.2 off arc", 4.2)]
    [InlineData("on 4.2'", -4.2)]
    [InlineData("\"4,2'on\"", -4.2)]
    [InlineData("0 04 12 off", 4.2)]
    public void An_index_error_on_the_arc_is_taken_off(string text, double minutes) => Assert.Equal(
        minutes,
        Books.Read($"method,longitude\nindex correction,{text}").Get(SextantFields.IndexCorrection).Value.Degrees * 60,
        9);

    [Theory]
    [InlineData("-4.2' on")]
    [InlineData("+4.2' off")]
    [InlineData("4.2 on")]
    [InlineData("on 4.2' off")]
    [InlineData("0.04 gon on off")]
    public void An_index_error_that_is_in_doubt_is_refused(string text) =>
        Assert.Null(SextantFields.IndexCorrection.TryRead(text));

    [Theory]
    [InlineData("angles,packed", "clock", "14.3620", 52_580)]
    [InlineData("angles,packed", "clock", "14.362", 52_580)]
    [InlineData("angles,packed", "clock", "14.36205", 52_580.5)]
    [InlineData("angles,packed", "clock", "0.35", 2100)]
    [InlineData("angles,packed", "clock", "14", 50_400)]
    [InlineData("angles,packed", "clock", "14:36:20", 52_580)]
    [InlineData("", "clock (hh.mmss)", "14.3620", 52_580)]
    public void A_packed_time_is_hours_minutes_and_seconds(string key, string column, string text, double seconds)
    {
        var book = Books.Read($"method,latitude\n{key}\n[sights]\ntarget,{column}\nSun,{text}");
        Assert.Equal(seconds, book.Rows[0].Get(Fields.Clock).Value.Seconds);
    }

    [Theory]
    [InlineData("angles,packed", "14.7620", "76 minutes")]
    [InlineData("angles,packed", "0.5104167", "two ways")]
    [InlineData("", "14.3620", "angles,packed")]
    public void A_time_that_may_not_be_packed_is_refused(string key, string text, string cause) => Assert.Contains(
        cause,
        Assert.Throws<BookException>(() => Books.Read($"method,latitude\n{key}\n[sights]\ntarget,clock\nSun,{text}"))
            .Message);

    [Theory]
    [InlineData("UTM 32V", "UTM 32N")]
    [InlineData("utm zone 56 h", "UTM 56S")]
    [InlineData("UTM 33 North", "UTM 33N")]
    [InlineData("UTM 19 south International", "UTM 19S International")]
    [InlineData("UTM 32 Bessel", "UTM 32 Bessel")]
    [InlineData("3-degree Gauss-Krüger zone 4", "Gauss-Kruger 3° zone 4")]
    [InlineData("GK 4 (3°) Bessel", "Gauss-Kruger 3° zone 4 Bessel")]
    [InlineData("Gauss-Kruger 3 degree zone 100", "Gauss-Kruger 3° zone 100")]
    [InlineData("Gauss-Kruger 3", "Gauss-Kruger 3")]
    public void A_grid_has_one_standard_spelling(string text, string standard)
    {
        Assert.Equal(standard, Fields.Grid.Read(text).Term);
        Assert.Equal(standard, Fields.Grid.Read(standard).Term);
    }

    [Fact]
    public void A_zone_that_is_said_to_be_three_degrees_wide_gives_its_own_bearing()
    {
        var result = Books.Reduce(
            Books.Text("habits/gauss-kruger-3-degree").Changed("Gauss-Kruger 3", "Gauss-Kruger 3° zone 3"));
        Assert.Equal(GermanGridDegrees, result.Azimuths[0].GridDegrees.Value, 2 / 3600.0);
        Assert.Empty(result.Alarms());
    }

    [Theory]
    [InlineData("Gauss-Kruger 2", true)]
    [InlineData("Gauss-Kruger 6° zone 2", false)]
    [InlineData("Gauss-Kruger 3° zone 2", false)]
    [InlineData("Gauss-Kruger 3° zone 4", true)]
    public void At_seven_degrees_east_both_kinds_of_zone_two_fit(string grid, bool isDoubted)
    {
        var text = Books.Text("habits/utm-band-letter").Changed("5 16 12.0 E", "7 E").Changed("UTM 32V", grid);
        Assert.Equal(isDoubted, Books.Reduce(text).Findings.Any(finding => finding.Code == "grid-zone"));
    }

    [Theory]
    [InlineData("UTM 32V", false)]
    [InlineData("UTM 32", false)]
    [InlineData("UTM 32H", true)]
    public void A_band_of_the_other_hemisphere_gets_a_note(string grid, bool isNoted) => Assert.Equal(
        isNoted,
        Books.Reduce(Books.Text("habits/utm-band-letter").Changed("UTM 32V", grid))
            .Findings.Any(finding => finding.Code == "grid-hemisphere"));

    /// <summary>North of the tropics the Sun moves to the right, and south of them to the left.</summary>
    [Theory]
    [InlineData("41 16 12.0 N", "trailing edge", "left")]
    [InlineData("41 16 12.0 N", "leading", "right")]
    [InlineData("41 16 12.0 S", "trailing", "right")]
    [InlineData("41 16 12.0 S", "Leading limb", "left")]
    [InlineData("41 16 12.0 S", "lower trailing", "lower right")]
    public void The_trailing_limb_is_the_one_behind_in_azimuth(string latitude, string limb, string same)
    {
        var text = Books.Text("habits/trailing-edge").Changed("41 16 12.0 N", latitude);
        Assert.Equal(
            Books.Reduce(text.Changed("trailing", same)).Azimuths[0].Degrees,
            Books.Reduce(text.Changed("trailing", limb)).Azimuths[0].Degrees);
    }

    [Fact]
    public void A_Sun_that_climbs_straight_up_has_no_certain_trailing_limb()
    {
        var text = Books.Text("habits/trailing-edge").Changed("41 16 12.0 N", "1 30 N");
        Assert.Equal(Severity.Warning, Books.Reduce(text).Finding("doubtful-limb").Severity);
    }

    [Fact]
    public void A_trailing_limb_is_refused_for_an_altitude() => Assert.Contains(
        "upper or lower",
        Assert.Throws<BookException>(
            () => Books.Reduce(Books.Text("habits/index-on-the-arc").Changed("lower", "trailing"))).Message);

    [Theory]
    [InlineData("741.4 hPa", false)]
    [InlineData("715 hPa", false)]
    [InlineData("770 hPa", false)]
    [InlineData("0 hPa", false)]
    [InlineData("760 mmHg", true)]
    [InlineData("556 hPa", true)]
    public void A_pressure_is_judged_by_the_height(string pressure, bool isDoubted) => Assert.Equal(
        isDoubted,
        Books.Reduce(Books.Text("habits/sea-level-pressure").Changed("30.08 inHg", pressure))
            .Findings.Any(finding => finding.Code == "impossible-pressure"));

    [Fact]
    public void The_total_error_covers_what_a_sea_level_pressure_does()
    {
        var latitude = Books.Reduce(Books.Text("habits/sea-level-pressure")).Latitude;
        Assert.InRange(Math.Abs(latitude.ArcsecFrom(39.62)), 10, 1.5 * latitude.TotalSigmaArcsec);
    }

    [Fact]
    public void A_missing_pressure_is_assumed_with_a_note_and_its_cost_in_the_budget()
    {
        // The refraction is about 75″ at this zenith distance and height.
        var result = Books.Reduce(Books.Text("habits/no-pressure-at-height"));
        Assert.Empty(result.Alarms());
        Assert.Contains("783 hPa, as is usual at 2100 m", result.Finding("no-weather").Message);
        Assert.InRange(result.Latitude.Budget.Single(item => item.Source == "refraction").Arcsec, 2, 2.5);
    }
}
