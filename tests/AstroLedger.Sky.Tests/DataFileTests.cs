using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Time;
using AstroLedger.Testing;

namespace AstroLedger.Sky.Tests;

public sealed class DataFileTests : IDisposable
{
    private static readonly byte[] De440 = File.ReadAllBytes(DataFile.Shipped("de440-1749-2101.bsp").Path);
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(100)]
    [InlineData(2500)]
    [InlineData(20_000_000)]
    public void An_ephemeris_that_is_cut_short_is_refused(int length) =>
        Assert.Contains("short", Assert.Throws<RefusalException>(() => new Ephemeris(Given(De440[..length]))).Message);

    [Fact]
    public void An_ephemeris_need_not_be_padded_to_whole_records() =>
        new Ephemeris(Given(De440[..((Array.FindLastIndex(De440, b => b != 0) / 8 + 1) * 8)])).RequireSound();

    [Fact]
    public void A_hole_in_an_ephemeris_is_found()
    {
        var bytes = De440.ToArray();
        Array.Clear(bytes, 9_000_000, 4096);
        Assert.Contains(
            "breaks near", Assert.Throws<RefusalException>(new Ephemeris(Given(bytes)).RequireSound).Message);
    }

    [Fact]
    public void A_file_of_another_kind_is_refused_by_every_reader()
    {
        var (stars, leaps) = (DataFile.Shipped("stars.csv"), DataFile.Shipped("iers/Leap_Second.dat"));
        Assert.Throws<RefusalException>(() => new Ephemeris(stars));
        Assert.Throws<RefusalException>(() => IersSeries.Read(stars));
        Assert.Throws<RefusalException>(() => LeapSeconds.Read(stars));
        Assert.Throws<RefusalException>(() => DeltaTTable.Read(stars));
        Assert.Throws<RefusalException>(() => StarCatalogue.Read(leaps));
    }

    [Theory]
    [InlineData("iers/eopc04.1962-now", 65)]
    [InlineData("iers/finals2000A.all", 63)]
    public void An_IERS_row_that_is_cut_short_is_named(string name, int length)
    {
        var lines = File.ReadLines(DataFile.Shipped(name).Path).Take(20).ToArray();
        lines[^1] = lines[^1][..length];
        var file = new DataFile(folder.Write("eop", string.Join('\n', lines)), "eop");
        Assert.StartsWith(
            "eop:20: the row is cut short", Assert.Throws<RefusalException>(() => IersSeries.Read(file)).Message);
    }

    private DataFile Given(byte[] bytes) => new(folder.Write("given.bsp", bytes), "given.bsp");
}
