using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.TotalStations;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Tests;

public class InstrumentTests
{
    /// <summary>Two sets on a spire and the Sun, the circle turned by 100 gon between them. Nothing is timed.</summary>
    internal const string Gsi = """
        110001+000SPIRE 21.322+00001000 22.322+09990000
        110002+00000S01 21.322+02770839 22.322+07299429
        110003+00000S02 21.322+22863559 22.322+32675626
        110004+000SPIRE 21.322+20001200 22.322+30010000
        110005+000SPIRE 21.322+30001100 22.322+30010000
        110006+00000S02 21.322+32991872 22.322+32563189
        110007+00000S01 21.322+12899940 22.322+07411800
        110008+000SPIRE 21.322+10000900 22.322+09990000
        """;

    internal const string Nikon = """
        CO,Nikon RAW data format V2.00
        CO,Angle Units: DDDMMSS
        CO,Zero VA: Zenith
        ST,1,,,,1.400,0.0000,0.0000
        F1,SPIRE,1.500,,0.0010,89.5950,21:10:02
        SS,Polaris,0.000,,329.1428,42.3005,21:12:40,STAR
        SS,Polaris,0.000,,149.14,317.2,STAR
        """;

    private const string Header =
        "method,azimuth by hour angle\nmark,Spire\n[points]\npoint,target,limb\nS01,Sun,left\nS02,Sun,right";

    internal static BookInFile Join(string file, string header = Header, string times = null, params string[] keys) =>
        InstrumentFiles.Read(new("job.gsi", Bytes(file)), new InstrumentFileSupplement
        {
            Header = new("header.csv", Bytes(header)),
            Times = times is null ? null : new("times.csv", Bytes(times)),
            Keys = keys,
        });

    private static string Refused(Func<BookInFile> read) => Assert.ThrowsAny<RefusalException>(read).Message;

    [Theory]
    [InlineData("110001+0000000A 21.322+13750000 22.322+10000000")]
    [InlineData("110001+0000000A 21.323+12375000 22.323+09000000 ")]
    [InlineData("*110001+000000000000000A 21.024+0000000012345000 22.024+0000000009000000 51..1.+00000008+0000000")]
    [InlineData("*11....+000000000000000A 21.325+0000000022000000 22.325+0000000016000000\r")]
    public void Each_GSI_word_names_its_own_unit(string block)
    {
        var sight = Assert.Single(Join(block).Book.Rows);
        Assert.Equal(123.75, sight.Get(TheodoliteFields.Horizontal).Value.Degrees, 9);
        Assert.Equal((Face.Left, "A"), (sight.Get(Fields.Face), sight.Text(Fields.Target)));
    }

    [Theory]
    [InlineData("18....+25201250 19....+08211529", 55_760.125)]
    [InlineData("560..6+00152920 561..6+00082100 562...+00002025", 55_760)]
    public void A_GSI_stamp_gives_the_time_and_the_date(string words, double seconds)
    {
        var book = Join($"110001+00000S01 21.322+02770839 22.322+07299429 {words}").Book;
        Assert.Equal(seconds, book.Rows[0].Get(Fields.Clock).Value.Seconds);
        Assert.Equal(new WrittenDate(2025, 8, 21), book.Get(Fields.Date).Value);
    }

    [Fact]
    public void A_stamp_to_the_minute_is_no_time() =>
        Assert.False(
            Join("110001+00000S01 21.322+02770839 22.322+07299429 19....+08211529").Book.Rows[0].Has(Fields.Clock));

    [Theory]
    [InlineData("clock\n15:30:00.5\n15:31:20\n15:36:00\n15:37:20")]
    [InlineData("Point;Time\nS01;15:30:00,5\nS01;15:37:20\nS02;15:31:20\nS02;15:36:00")]
    [InlineData("set,clock\n1,15:30:00.5\n1,15:31:20\n2,15:36:00\n2,15:37:20")]
    public void An_instruments_file_a_header_and_a_log_make_the_book_that_could_have_been_typed(string log) =>
        AssertSame(
            Read("""
                method,azimuth by hour angle
                mark,Spire
                date,2025-08-21
                [sights]
                set,target,limb,face,clock,horizontal,vertical
                1,SPIRE,,L,,0.01 gon,99.9 gon
                1,Sun,left,L,15:30:00.5,27.70839 gon,72.99429 gon
                1,Sun,right,R,15:31:20,228.63559 gon,326.75626 gon
                1,SPIRE,,R,,200.012 gon,300.1 gon
                2,SPIRE,,R,,300.011 gon,300.1 gon
                2,Sun,right,R,15:36:00,329.91872 gon,325.63189 gon
                2,Sun,left,L,15:37:20,128.9994 gon,74.118 gon
                2,SPIRE,,L,,100.009 gon,99.9 gon
                """).Book,
            Join(Gsi, times: log, keys: "date=2025-08-21").Book);

    [Theory]
    [InlineData(
        "clock\n15:30:00\n15:31:20\n15:36:00",
        "times.csv:2: The log has 3 rows, but the instrument stored 8 pointings, 4 of")]
    [InlineData(
        "point,clock\nS01,15:30:00", "times.csv:2: The log has 1 rows for point 'S01', but the instrument stored 2")]
    public void A_log_with_a_row_missing_is_refused(string log, string message) =>
        Assert.StartsWith(message, Refused(() => Join(Gsi, times: log)));

    [Fact]
    public void A_header_line_knows_its_own_file()
    {
        var found = Join(Gsi, keys: "method=azimuth by altitude");
        Assert.Equal(["header.csv:2", "--key method"], found.Book.Header.Select(line => found.PlaceOfLine(line.Line)));
        Assert.Equal("job.gsi:8", found.PlaceOfLine(found.Book.Rows[^1].Line));
    }

    [Fact]
    public void Nikons_packed_angles_are_unpacked_and_a_damaged_record_is_left_out_with_a_warning()
    {
        var found = Join(Nikon);
        Assert.Equal([5, 6], found.Book.Rows.Select(row => row.Line));
        Assert.Equal(Arcseconds(329, 14, 28), found.Book.Rows[1].Get(TheodoliteFields.Horizontal).Value.Arcseconds, 6);
        Assert.Equal(76_360, found.Book.Rows[1].Get(Fields.Clock).Value.Seconds);
        Assert.Equal([7], Assert.Single(found.Notes, note => note.Severity == Severity.Warning).Lines);
    }

    [Fact]
    public void Nikons_gon_are_gon() =>
        Assert.Equal(
            296.22852,
            Join(Nikon.Replace("DDDMMSS", "Gons")).Book.Rows[1].Get(TheodoliteFields.Horizontal).Value.Degrees,
            9);

    [Theory]
    [InlineData(Nikon + "\nST,2\nSS,A,0,,1.0000,90.0000,22:00:00", "(--lines): 5-6 or 9-9.")]
    [InlineData(
        "CO,Nikon RAW data format V2.00\nSS,A,0,,1.0000,90.0000,21:12:40", "job.gsi:2: No remark 'CO,Angle Units:'")]
    [InlineData(Nikon + "\nCO,Zero VA: Horizon", "Give the key 'vertical circle'")]
    [InlineData("110001+0000000A 21.322+13750000 22.322+100000", "job.gsi:1: '22.322+100000' is not a GSI word")]
    [InlineData("110001+0000000A 21.320+13750000", "not one of an angle")]
    public void What_an_instruments_file_leaves_in_doubt_is_refused(string file, string cause) =>
        Assert.Contains(cause, Refused(() => Join(file)));
}
