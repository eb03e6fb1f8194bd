using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;

namespace AstroLedger.FieldBooks.Tests;

public class ValueTests
{
    [Theory]
    [InlineData("date;1984/06/08")]
    [InlineData("date;19840608")]
    [InlineData("date;8 June 1984")]
    [InlineData("date;Friday, June 8th, 1984")]
    [InlineData("date;08-Jun-1984")]
    [InlineData("date;8. Juni 1984")]
    [InlineData("date;8.VI.1984")]
    [InlineData("date;8 червня 1984 р.")]
    [InlineData("date;1984-06-08 00:00:00")]
    [InlineData("date;08.06.1984\ndate order;day first")]
    [InlineData("date order;MM/DD/YY\ncentury;1900\ndate;6/8/84")]
    public void A_date_may_be_spelled_in_any_usual_way(string lines) => Assert.Equal("1984-06-08", Key(lines).Term);

    [Theory]
    [InlineData("25/06/1984")]
    [InlineData("6/25/1984")]
    public void A_day_past_the_twelfth_needs_no_order(string date) =>
        Assert.Equal("1984-06-25", Key($"date,{date}").Term);

    [Theory]
    [InlineData("date,03/04/2024", "'date order,day first'")]
    [InlineData("date,8 June 84", "'century,1900'")]
    [InlineData("date,30841", "1984-06-08")]
    [InlineData("date order,day first\ndate,6/25/1984", "not a day of the year")]
    [InlineData("date,1984-06-08 13:00", "holds a time")]
    public void A_date_that_can_be_read_two_ways_is_refused_with_the_remedy(string lines, string remedy) =>
        Assert.Contains(remedy, Refusal(lines));

    [Theory]
    [InlineData("1:56:12.5 PM", 50_172.5)]
    [InlineData("10:45:00 nachm.", 81_900)]
    [InlineData("12:05:00 a.m.", 300)]
    [InlineData("13.56.12", 50_172)]
    [InlineData("13ʰ56ᵐ12.5ˢ", 50_172.5)]
    [InlineData("0.580700231481481", 50_172.5)]
    public void A_clock_reading_may_be_spelled_as_a_spreadsheet_leaves_it(string written, double seconds) =>
        Assert.Equal(seconds, Sight($"target,clock\nSun,{written}").Get(Fields.Clock).Value.Seconds);

    [Theory]
    [InlineData("7.1081103E+01", 71.081103)]
    [InlineData("5E-05", 0.00005)]
    [InlineData("\"2,5e-03\"", 0.0025)]
    public void A_number_may_have_a_spreadsheets_exponent(string written, double degrees) =>
        Assert.Equal(
            degrees, Sight($"target,horizontal\nSun,{written}").Get(TheodoliteFields.Horizontal).Value.Degrees, 1e-9);

    [Fact]
    public void Minutes_and_seconds_whose_hours_a_spreadsheet_dropped_are_refused() =>
        Assert.Contains("has no hours", Refusal("[sights]\ntarget,clock\nSun,10:29.5"));

    [Fact]
    public void A_date_in_the_clocks_cell_is_the_rows_date() =>
        AssertSame(
            Read("[sights]\ntarget,date,clock\nSun,1984-06-08,13:56:12.5").Book,
            Read("[sights]\ntarget,clock\nSun,1984-06-08T13:56:12.5").Book);

    [Theory]
    [InlineData("mark distance;1 250,5 m", 1250.5)]
    [InlineData("mark distance;1,250.5 m", 1250.5)]
    [InlineData("mark distance;1.250,5 m", 1250.5)]
    [InlineData("mark distance;12,500 m\nheight;10,5", 12.5)]
    [InlineData("mark distance;12.500 m", 12.5)]
    [InlineData("mark distance;1,25 км", 1250)]
    public void Thousands_are_told_from_fractions(string lines, double metres) =>
        Assert.Equal(metres, Read("mark;Hill\n" + lines).Book.Get(Fields.MarkDistance));

    [Theory]
    [InlineData("pressure,\"1,013 hPa\"")]
    [InlineData("temperature;1,5 C\npressure;1.013 hPa")]
    public void A_sign_before_three_figures_is_refused_where_the_file_does_not_settle_it(string lines) =>
        Assert.Contains("write 1013 hPa or 1.0130 hPa", Refusal(lines));

    [Theory]
    [InlineData("117.39438", 117, 39, 43.8)]
    [InlineData("117.3", 117, 30, 0)]
    [InlineData("117.5°", 117, 30, 0)]
    [InlineData("117 39 43.8", 117, 39, 43.8)]
    public void Packed_angles_are_read_so_when_declared(string written, int degrees, int minutes, double seconds)
    {
        var sight = Sight($"target,vertical\nSun,{written}", "angles,DDD.MMSS");
        Assert.Equal(Arcseconds(degrees, minutes, seconds), sight.Get(TheodoliteFields.Vertical).Value.Arcseconds, 6);
        Assert.Equal(written, sight.Cells["vertical"].Written);
    }

    [Fact]
    public void Decimal_degrees_do_not_pass_for_packed_ones() =>
        Assert.Contains("'48.2085', read as 48 20 85, has 85 seconds", Refusal("angles,packed\nlatitude,48.2085"));

    [Fact]
    public void A_latitude_stays_in_degrees_in_a_book_of_gon()
    {
        var book = Read("angles,gon\nlatitude,48.5\n[sights]\ntarget,horizontal\nSun,100").Book;
        Assert.Equal(48.5, book.Get(Fields.Latitude).Value.Degrees, 9);
        Assert.Equal(90, book.Rows[0].Get(TheodoliteFields.Horizontal).Value.Degrees, 9);
    }

    [Fact]
    public void Angles_that_all_look_packed_are_a_warning_until_declared()
    {
        const string Sights =
            "[sights]\ntarget,vertical\nSun,117.3943\nSun,117.3953\nSun,117.5544\nSun,62.3203\nSun,62.1726";
        Assert.Equal("angles-look-packed", Assert.Single(Read(Sights).Notes).Code);
        Assert.Empty(Read("angles,degrees\n" + Sights).Notes);
        Assert.Empty(Read(Sights + "\nSun,62.1776").Notes);
    }

    [Theory]
    [InlineData("33d52m30s S")]
    [InlineData("33° 52′ 30″ South")]
    [InlineData("S 33°52′.5")]
    [InlineData("33 52 30 пд. ш.")]
    [InlineData("–33 52 30")]
    public void A_southern_latitude_is_negative_in_any_spelling(string written) =>
        Assert.Equal(-33.875, Fields.Latitude.Value(Key($"latitude,{written}")).Degrees, 9);

    [Fact]
    public void A_longitude_in_time_may_be_written_in_Russian() =>
        Assert.Equal(-22.5, Fields.Longitude.Value(Key("longitude;1ч30м00,0с з.д.")).Degrees, 9);

    [Theory]
    [InlineData("II", Face.Right)]
    [InlineData("Face left", Face.Left)]
    [InlineData("1", Face.Left)]
    [InlineData("п", Face.Right)]
    public void Faces_go_by_several_names(string written, Face face) =>
        Assert.Equal(face, Sight($"target,face\nSun,{written}").Get(Fields.Face));

    [Fact]
    public void An_index_error_is_not_taken_for_an_index_correction() =>
        Assert.Contains("is not a header key. Give the index correction", Refusal("method,position\nindex error,1.2'"));
}
