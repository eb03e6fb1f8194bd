using AstroLedger.FieldBooks.TotalStations;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;
using static AstroLedger.FieldBooks.Tests.InstrumentTests;

namespace AstroLedger.FieldBooks.Tests;

public class SokkiaAndCarlsonTests
{
    /// <summary>The last point's name touches its distance, as names are set right and numbers left.</summary>
    internal const string Sdr = """
        00NMSDR33  V04-04.34    21-Aug-23 15:28 111121
        02TP              P1100.00000000    200.00000000    30.00000000     1.50000000
        09F1              P1           SPIRE                89.91000000     0.00900000
        13TS21-Aug-23 15:30
        09F2              P1             S02                294.08050000    205.77200000    SUN
        09F2              P1           SPIRE812.40500000    270.09000000    180.01080000
        """;

    internal const string Rw5 = """
        JB,NMsun,DT08-21-2023,TM15:28:09
        MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0
        OC,OPP1,N 100.0000,E 200.0000,EL30.000,--pillar, north
        BD,OPP1,FPSPIRE,AR0.0032,ZE89.5436,SD812.405,--mark,AR1.0000
        --SS,OPP1,FPS01,AR24.0000,ZE65.0000
        OC,OPP1,N 100.0000,E 200.0000,EL30.000
        FR,OPP1,FPS02,AR205.4619,ZE294.045
        """;

    [Theory]
    [InlineData("111121", 205.772)]
    [InlineData("211121", 205.772 * 0.9)]
    [InlineData("311121", 205.772 * 360 / 6400)]
    public void Sokkias_angles_are_in_the_unit_that_its_header_ends_with(string settings, double degrees) =>
        Assert.Equal(
            degrees,
            Join(Sdr.Replace("111121", settings)).Book.Rows[1].Get(TheodoliteFields.Horizontal).Value.Degrees,
            1e-9);

    [Theory]
    [InlineData("", "")]
    [InlineData("\u0002\r\n", "\r\n\u000312345")]
    public void Sokkias_columns_are_told_apart_where_they_touch(string before, string after)
    {
        var rows = Join(before + Sdr + after).Book.Rows;
        Assert.Equal(["SPIRE", "Sun", "SPIRE"], rows.Select(row => row.Text(Fields.Target)));
        Assert.Equal(["L", "R", "R"], rows.Select(row => row.Text(Fields.Face)));
        Assert.Equal(270.09, rows[2].Get(TheodoliteFields.Vertical).Value.Degrees, 1e-9);
    }

    [Fact]
    public void Carlsons_packed_angles_are_unpacked_and_its_remarks_are_no_shots()
    {
        var rows = Join(Rw5).Book.Rows;
        Assert.Equal([4, 7], rows.Select(row => row.Line));
        Assert.Equal(32, rows[0].Get(TheodoliteFields.Horizontal).Value.Arcseconds, 1e-6);
        Assert.Equal(294 + 4 / 60.0 + 50 / 3600.0, rows[1].Get(TheodoliteFields.Vertical).Value.Degrees, 1e-9);
    }

    [Fact]
    public void Carlsons_gon_are_gon() =>
        Assert.Equal(
            205.4619 * 0.9,
            Join(Rw5.Replace("AU0", "AU1")).Book.Rows[1].Get(TheodoliteFields.Horizontal).Value.Degrees,
            1e-9);

    [Theory]
    [InlineData(
        Sdr + "\n09F1              P2           SPIRE                89.00000000     1.00000000",
        "job.gsi:7: Another station")]
    [InlineData(
        Sdr + "\n09F1              P1           SPIRE                89.0000x000     1.00000000",
        "job.gsi:7: vertical '89.0")]
    [InlineData(Rw5 + "\nSS,OPP2,FPA,AR1.0000,ZE90.0000", "(--lines): 4-7 or 8-8.")]
    [InlineData(Rw5 + "\nSS,OPP1,FPA,AL1.0000,ZE90.0000", "job.gsi:8: A shot needs")]
    [InlineData("JB,NMsun\nSS,OPP1,FPA,AR1.0000,ZE90.0000", "job.gsi:2: No record MO")]
    public void A_record_that_cannot_be_trusted_is_refused(string file, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<RefusalException>(() => Join(file)).Message);

    [Fact]
    public void Every_format_is_listed() =>
        Assert.Equal(
            typeof(InstrumentFormat).Assembly.GetTypes().Count(type => type.IsSubclassOf(typeof(InstrumentFormat))),
            InstrumentFiles.Formats.Count);
}
