using AstroLedger.FieldBooks.Files;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Results;

namespace AstroLedger.FieldBooks.Tests;

public class LayoutTests
{
    [Fact]
    public void Lines_are_the_files_own_with_remarks_and_empty_lines_counted()
    {
        var book =
            Read("# A \"remark, with a "
                + "quote\nmethod,latitude\n\n[sights]\ntarget,remark\nSun,\"two\nlines\"\n# out\nMoon").Book;
        Assert.Equal([2, 6, 9], book.Header.Select(line => line.Line).Concat(book.Rows.Select(row => row.Line)));
    }

    [Fact]
    public void A_bare_quote_is_the_seconds_sign() =>
        Assert.Equal(
            2.5, Sight("target,tilt,vertical\nSun,2.5\",37°39'43.8\"").Get(TheodoliteFields.Tilt).Value.Arcseconds, 6);

    [Fact]
    public void An_empty_cell_is_absent_and_so_is_a_dash() =>
        Assert.Equal(["target"], Sight("target,limb,clock,vertical\nSun,,—").Cells.Keys);

    [Fact]
    public void All_of_a_files_faults_are_told_at_once_with_the_nearest_known_names() => Assert.Equal(
        [
            "book.csv:2: 'lattitude' is not a header key. Did you mean 'latitude'?",
            "book.csv:3: method is already given on line 1.",
            "book.csv:4: [time signls] is not a table. Did you mean 'time signals'?",
            "book.csv:6: 'verticle' is not a column of this table. Did you mean 'vertical'? "
                + "To have a column passed over, begin its name with #.",
            "book.csv:6: Two columns hold the clock: numbers 2 and 5.",
            "book.csv:7: clock '13:76:00' has 76 minutes.",
            "book.csv:7: horizontal '117 69 43.8' has 69 minutes.",
        ],
        Refusal("""
            method,latitude
            lattitude,57 N
            method,longitude
            [time signls]
            [sights]
            target,clock,horizontal,verticle,time
            Sun,13:76:00,117 69 43.8
            """).Split('\n'));

    [Theory]
    [InlineData("latitude,57 79 N", "latitude")]
    [InlineData("date,03/04/2024", "date")]
    [InlineData("angles,radians", "angles")]
    [InlineData("[sights]\ntarget,Hz\nSun,117 69 43.8", "horizontal")]
    public void A_refusal_names_the_key_or_column_at_fault(string text, string field) =>
        Assert.Equal(field, Assert.Throws<BookException>(() => Read($"method,latitude\n{text}")).Field);

    [Fact]
    public void Each_mark_has_a_distance_of_its_own()
    {
        Assert.Equal(4, Read("mark,A\nmark distance,1 km\nmark,B\nmark distance,2 km").Book.Header.Count);
        Assert.Contains(
            ":3: mark distance is already given", Refusal("mark,A\nmark distance,1 km\nmark distance,2 km"));
        Assert.Contains(":3: mark distance belongs to a mark", Refusal("mark,A\nmark,\nmark distance,2 km"));
    }

    [Theory]
    [InlineData("latitude,48,2085", "write 48.2085")]
    [InlineData("temperature,1,1 C", "write 1.1 C")]
    [InlineData("date,June 8, 1984", "Put a value that holds a comma in quotes")]
    [InlineData("station,Pillar 10, north", "'north' is a surplus field")]
    [InlineData("[sights]\ntarget,vertical\nSun,37 39 43,8", "write 37 39 43.8")]
    [InlineData("[sights]\ntarget,vertical,,\nSun,37,39,", "write 37.39")]
    [InlineData("[sights]\ntarget,clock,horizontal\nSun,9:32:03.5,241 41 54.4\nSun,9:34:52,5,", "write 9:34:52.5")]
    public void A_value_that_a_comma_has_split_is_refused(string text, string advice) =>
        Assert.Contains(advice, Refusal(text));

    [Theory]
    [InlineData("target,clock,horizontal\nSun,9:32:03.5,241 41 54.4\nSun,9:34:52,5")]
    [InlineData("target,altitude,min,remark\nSun,37,12.5,haze\nSun,37,39,5")]
    public void A_fraction_that_fell_into_the_next_column_is_a_warning(string table)
    {
        var warning = Assert.Single(Read("[sights]\n" + table).Notes);
        Assert.Equal((Severity.Warning, 4), (warning.Severity, warning.Lines[0]));
    }

    [Fact]
    public void A_whole_bearing_after_a_whole_second_is_no_split_value() =>
        Assert.Empty(Read("[sights]\ntarget,clock,bearing\nSun,9:32:03,245,\nSun,9:34:52,246,").Notes);

    [Fact]
    public void Title_rows_are_passed_over_with_a_note()
    {
        var found = Read("Survey of the northern district\nSheet,4\n[Draft]\nLatitude\n\n" + Clean);
        AssertSame(Read(Clean).Book, found.Book);
        Assert.Equal(
            (Severity.Note, "1 2 3"), (Assert.Single(found.Notes).Severity, string.Join(' ', found.Notes[0].Lines)));
    }

    [Fact]
    public void A_mistyped_first_key_does_not_pass_for_a_title()
    {
        Assert.Contains(
            ":1: 'clock corection' is not a header key. Did you mean",
            Refusal("clock corection,-14.0s\nmethod,latitude"));
        Assert.Contains(
            Read("clock correction: -14.0s\nmethod,latitude").Notes, note => note.Severity == Severity.Warning);
    }

    [Theory]
    [InlineData("target,vertical deg,vertical min,vertical sec,clock h,clock m,clock s\nSun,37,39,43.8,13,56,12.5")]
    [InlineData("target,vertical (°),vertical ('),vertical (\"),clock,min,sec\nSun,37,39,43.8,13,56,12.5")]
    [InlineData("target,vertical,,,clock,,\n,°,',″,h,m,s\nSun,37,39,43.8,13,56,12.5")]
    [InlineData("target,vertical,,,clock,,\nSun,37,39,43.8,13,56,12.5")]
    [InlineData("clock s,clock m,clock h,V sec,V min,V deg,target\n12.5,56,13,43.8,39,37,Sun")]
    public void Degrees_minutes_and_seconds_may_stand_in_three_columns(string table)
    {
        var sight = Sight(table);
        Assert.Equal(Arcseconds(37, 39, 43.8), sight.Get(TheodoliteFields.Vertical).Value.Arcseconds, 6);
        Assert.Equal(
            (50_172.5, "37 39 43.8"), (sight.Get(Fields.Clock).Value.Seconds, sight.Cells["vertical"].Written));
    }

    [Theory]
    [InlineData("-0,30,0")]
    [InlineData("0,-30,0")]
    public void The_sign_of_a_split_angle_belongs_to_all_of_it(string parts) =>
        Assert.Equal(
            -0.5, Sight($"target,vertical,min,sec\nSun,{parts}").Get(TheodoliteFields.Vertical).Value.Degrees, 9);

    [Fact]
    public void Degrees_that_were_left_out_are_not_taken_as_zero() =>
        Assert.Contains("lacks a part", Refusal("[sights]\ntarget,vertical,min,sec\nSun,,39,43.8"));

    [Fact]
    public void A_header_value_may_be_spread_over_cells() =>
        AssertSame(
            Read("latitude,33 52 04.5 S\npressure,736 mmHg").Book,
            Read("latitude,33,52,04.5,S\npressure,736,mmHg,# aneroid").Book);

    [Fact]
    public void A_unit_in_a_heading_serves_for_bare_numbers_only()
    {
        var rows =
            Read("[sights]\ntarget,Hz [gon],temperature (F),tilt (sec)\nSun,100,50,3\nSun,45°,10 C,1'").Book.Rows;
        Assert.Equal([90, 45], rows.Select(row => Math.Round(row.Get(TheodoliteFields.Horizontal).Value.Degrees, 9)));
        Assert.Equal([10, 10], rows.Select(row => row.Get(Fields.Temperature).Value));
        Assert.Equal([3, 60], rows.Select(row => Math.Round(row.Get(TheodoliteFields.Tilt).Value.Arcseconds, 6)));
    }

    [Fact]
    public void A_time_scale_in_a_heading_must_be_the_one_that_the_clock_keeps()
    {
        Assert.True(Sight("target,Time (UTC)\nSun,13:56:12").Has(Fields.Clock));
        Assert.True(Sight("target,Time UTC+4\nSun,13:56:12", "clock keeps,UTC+04:00").Has(Fields.Clock));
        Assert.Contains("'clock keeps,UTC+4'", Refusal("[sights]\ntarget,Time (UTC+4)\nSun,13:56:12"));
    }

    [Fact]
    public void A_ditto_repeats_the_row_above() =>
        AssertSame(
            Read("[sights]\nset,target\n1,Sun\n1,Sun").Book, Read("[sights]\nset,target\n1,Sun\n-\"-,ditto").Book);

    [Fact]
    public void A_spreadsheets_error_in_the_first_column_is_not_a_remark() =>
        Assert.Contains(":3: set '#REF!' is a spreadsheet's error", Refusal("[sights]\nset,target\n#REF!,Sun"));

    [Fact]
    public void A_mark_may_be_called_by_a_number_sign() =>
        Assert.Equal("#3", Sight("set,target,face\n,#3,L").Text(Fields.Target));

    [Fact]
    public void A_quote_that_is_never_closed_does_not_swallow_the_rows_below()
    {
        Assert.Contains(":3: A field begins with a quote", Refusal("[sights]\ntarget,remark\nSun,\"haze\nSun,clear"));
        Assert.Equal(
            Severity.Warning,
            Assert.Single(Read("[sights]\ntarget,remark,tilt\nSun,\"haze,\nSun,,2\"").Notes).Severity);
    }

    [Fact]
    public void A_header_key_below_a_table_is_not_a_sight() =>
        Assert.Contains(":4: temperature is a header key", Refusal("[sights]\nset,target\n1,Sun\ntemperature,5 C"));

    [Theory]
    [InlineData("", "The file is empty")]
    [InlineData("name,price\napples,3", "No field book was found")]
    [InlineData("%PDF-1.7\n\u0001\0\0\0x", "neither text nor a workbook")]
    [InlineData("110001+00000001 21.322+03496940 ", "--header")]
    public void What_is_no_book_is_called_so(string text, string cause) => Assert.Contains(cause, Refusal(text));

    [Theory]
    [InlineData("night-1.CSV", true)]
    [InlineData("1984/season.xls", true)]
    [InlineData("1984/~$season.xlsx", false)]
    [InlineData("._night-1.csv", false)]
    [InlineData("scan.jpg", false)]
    public void Books_are_told_from_the_other_files_of_a_folder(string name, bool isBook) =>
        Assert.Equal(isBook, BookFiles.IsBook(name));
}
