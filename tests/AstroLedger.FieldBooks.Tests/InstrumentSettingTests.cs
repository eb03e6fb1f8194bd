using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.TotalStations;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.FieldBooks.Writing;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky;
using AstroLedger.Testing;
using static AstroLedger.FieldBooks.Tests.InstrumentTests;
using static AstroLedger.FieldBooks.Tests.SokkiaAndCarlsonTests;

namespace AstroLedger.FieldBooks.Tests;

/// <summary>The records and settings of a total station that change what its readings mean.</summary>
public class InstrumentSettingTests
{
    private const string TwoSettings = """
        JB,NMsun,DT08-21-2023,TM15:28:09
        MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0
        BK,OP1,BPSPIRE,BS0.0000,BC0.0000
        BD,OP1,FPSPIRE,AR0.0000,ZE90.0000
        FD,OP1,FPS01,AR24.5615,ZE65.4141
        BK,OP1,BPSPIRE,BS0.0000,BC90.0000
        FD,OP1,FPS01,AR115.5615,ZE65.4141
        BD,OP1,FPSPIRE,AR90.0000,ZE90.0000
        """;

    [Theory]
    [InlineData("nikon-f1-control.raw", null)]
    [InlineData("nikon-f1-differs.raw", null)]
    [InlineData("sdr-control.sdr", "polaris-times.csv")]
    [InlineData("sdr-angles-left.sdr", "polaris-times.csv")]
    [InlineData("sdr-from-horizon.sdr", "polaris-times.csv")]
    public void The_marks_azimuth_is_the_same_whatever_the_instruments_settings(string file, string? times)
    {
        var found = InstrumentFiles.Read(
            Case(file), new() { Header = Case("polaris-header.csv"), Times = times is null ? null : Case(times) });

        // An import records the transcript, so that is what must give the azimuth.
        var transcript = Read(BookWriter.ToCsv(found.Book)).Book;
        var result = Reducer.Reduce(transcript, ReferenceLibrary.Shared.Load(BuiltInConstants.Default));
        Assert.Equal(Arcseconds(50, 29), Assert.Single(result.Azimuths).Degrees * 3600, 1.0);
    }

    [Fact]
    public void A_backsight_that_was_oriented_after_its_reading_warns_and_names_both_records() =>
        Assert.Equal([5, 6], Assert.Single(Warnings(Join(Text("nikon-f1-differs.raw")))).Lines);

    [Fact]
    public void A_backsight_is_oriented_even_if_the_chosen_lines_begin_below_its_station()
    {
        var supplement = new InstrumentFileSupplement { Header = Case("polaris-header.csv"), Lines = (6, 8) };
        var backsight = InstrumentFiles.Read(Case("nikon-f1-differs.raw"), supplement).Book.Rows[0];
        Assert.Equal(Arcseconds(49, 43, 23), backsight.Get(TheodoliteFields.Horizontal).Value.Arcseconds, 1e-3);
    }

    [Fact]
    public void A_later_pointing_on_the_backsight_can_show_that_the_circle_was_not_turned()
    {
        var found = Join(Text("nikon-f1-differs.raw") + "SS,MARK,0.000,,180.0004,270.0000,01:48:00,");
        Assert.Equal(0, found.Book.Rows[0].Get(TheodoliteFields.Horizontal).Value.Degrees);
    }

    [Theory]
    [InlineData("CO,HA Raw data: HA zero to BS")]
    [InlineData("CO,Client:")]
    public void Two_backsight_angles_are_refused_where_the_file_does_not_say_which_holds(string setting)
    {
        var file = Text("nikon-f1-differs.raw").Replace("CO,HA Raw data: Azimuth", setting);
        Assert.Matches("F1 on line 6 .* ST on line 5", Assert.ThrowsAny<RefusalException>(() => Join(file)).Message);
    }

    [Fact]
    public void Repeated_backsights_and_foresights_are_pointings()
    {
        var found = InstrumentFiles.Read(Case("tds-repeats.rw5"), new() { Header = Case("tds-header.csv") });
        Assert.Equal(["Spire", "Sun", "Sun", "Spire", "Spire"], found.Book.Rows.Select(row => row.Text(Fields.Target)));
    }

    [Theory]
    [InlineData(TwoSettings, "1122")]
    [InlineData(Sdr + "\n07TP              P1           SPIRE0.00000000      0.00000000\n"
        + "09F1              P1             S01                65.00000000     25.00000000", "1112")]
    [InlineData(Nikon + "\nCO,BS Check HA:0.0031 Reset to 0.0000\nSS,SPIRE,0,,0.0000,90.0000,22:00:00", "112")]
    public void A_set_begins_where_the_file_records_that_the_circle_was_set(string file, string sets) =>
        Assert.Equal(sets, string.Concat(Join(file).Book.Rows.Select(row => row.Text(Fields.Set))));

    [Fact]
    public void A_log_that_keeps_two_settings_of_the_circle_in_one_set_is_doubted()
    {
        var found = Join(TwoSettings, times: "set,clock\n1,\n1,15:30:00\n1,15:35:00\n1,");
        Assert.Equal([7], Assert.Single(Warnings(found)).Lines);
    }

    [Theory]
    [InlineData(Rw5 + "\nOF,AR10.0000,ZE90.0000", 8, "record 'OF'")]
    [InlineData(Rw5 + "\nMO,AU0,XY1", 8, "field 'XY' of record MO")]
    [InlineData(Rw5 + "\nSS,OPP1,FPA,AR1.0000,ZE90.0000,QQ5", 8, "field 'QQ' of record SS")]
    [InlineData(Sdr + "\n57NM1", 7, "record '57NM'")]
    [InlineData(Sdr + "\n09MC              P1           SPIRE", 7, "record '09MC'")]
    [InlineData(Nikon + "\nSO,7,,1.5,10.0,1.0000,90.0000,22:00:00", 8, "record 'SO'")]
    [InlineData(Nikon + "\nCO,HA Direction: Left", 8, "setting 'HA Direction'")]
    [InlineData("110001+0000000A 21.322+13750000 22.322+10000000 25.342+00001000", 1, "word 25")]
    public void What_a_reader_does_not_know_is_counted_in_a_warning(string file, int line, string what)
    {
        var warning = Assert.Single(Warnings(Join(file)), finding => finding.Code == "record-passed-over");
        Assert.Equal([line], warning.Lines);
        Assert.Contains($"{what} (1 line)", warning.Message);
    }

    [Theory]
    [InlineData("sdr-control.sdr", "113111", "113113", "does not end in 1")]
    [InlineData("sdr-control.sdr", "00000031", "00000039", "Column 51")]
    [InlineData("nikon-f1-control.raw", "data: Azimuth", "data: Other", "'HA Raw data: Other'")]
    public void A_setting_with_an_unknown_value_is_refused(string file, string known, string unknown, string cause) =>
        Assert.Contains(
            cause, Assert.ThrowsAny<RefusalException>(() => Join(Text(file).Replace(known, unknown))).Message);

    [Fact]
    public void A_pointing_that_is_stamped_on_another_day_is_refused()
    {
        const string TwoDays = """
            110001+00000S01 21.322+02770839 22.322+07299429 18....+25201250 19....+08211529
            110002+00000S01 21.322+02770839 22.322+07299429 18....+25201250 19....+08221535
            """;
        Assert.StartsWith("job.gsi:2:", Assert.ThrowsAny<RefusalException>(() => Join(TwoDays)).Message);
    }

    [Theory]
    [InlineData("-- A controller's own format\n-- Version 2\n" + Rw5, "SPIRE")]
    [InlineData("CO,Maker Raw data\nCO,Angle Units: Gons\nCO,VA: Zenith\nSS,A,0,,1.0,99.0, 15:34:26,", "A")]
    [InlineData("CO,Nikon RAW\nCO,Angle Units: Gons\nST,1,,,,1.4,0.0,0.0\nF1,,1.5,,0.0,110.5,13:47:08", "backsight")]
    public void Remarks_above_the_job_another_maker_and_an_unnamed_backsight_are_read(string file, string first) =>
        Assert.Equal(first, Join(file).Book.Rows[0].Text(Fields.Target));

    private static IEnumerable<Finding> Warnings(BookInFile found) =>
        found.Notes.Where(note => note.Severity == Severity.Warning);

    private static string Text(string name) => File.ReadAllText(Repository.Case($"instruments/{name}"));

    private static NamedFile Case(string name) => new(name, Bytes(Text(name)));
}
