using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Testing;

namespace AstroLedger.FieldBooks.Tests;

/// <summary>The expected heights are those of PROJ's <c>cct +proj=vgridshift</c>.</summary>
public class GeoidFileTests
{
    [Theory]
    [InlineData("alps.gtx", null)]
    [InlineData("strips.tif", "EPSG:4326")]
    [InlineData("tiles.tif", "EPSG:4258")]
    [InlineData("scaled.tif", "EPSG:4326")]
    public void Each_layout_gives_the_heights_that_PROJ_gives(string name, string? datum)
    {
        var grid = Read(Bytes(name));

        Assert.Equal(datum, grid.Datum);
        Assert.Equal(51.3935, grid.HeightMetresAt(At(46.31, 7.93)).Value, 0.0005);
        Assert.Equal(46.6717, grid.HeightMetresAt(At(49, 5)).Value, 0.0005);
        Assert.Equal(43.9137, grid.HeightMetresAt(At(44.1, 10.9)).Value, 0.0005);
        Assert.Null(grid.HeightMetresAt(At(46, 11.1)));
        Assert.Null(grid.HeightMetresAt(At(49.01, 7)));
    }

    [Fact]
    public void A_grid_of_the_whole_Earth_has_no_edge_at_the_180th_meridian()
    {
        var grid = Read(File.ReadAllBytes("/usr/share/proj/egm96_15.gtx"));

        Assert.Equal(52.1166, grid.HeightMetresAt(At(-16.1, 179.9)).Value, 0.0001);
        Assert.Equal(51.7616, grid.HeightMetresAt(At(-16.1, 180.05)).Value, 0.0001);
        Assert.NotNull(grid.DeflectionAt(At(-16.1, -180)));
        Assert.Null(grid.DeflectionAt(At(90, 0)));

        // The geoid rises from −16.5912 m to −15.9102 m in half a degree to the north, which is 55,558 m.
        Assert.Equal(-2.528, grid.DeflectionAt(At(44.2, -116.6)).Value.Xi.Arcseconds, 0.001);
    }

    [Theory]
    [InlineData("projected.tif", 0, "not a grid of latitudes and longitudes")]
    [InlineData("alps.gtx", 4, "neither a GeoTIFF nor a whole GTX file")]
    [InlineData("alps.gtx", 2140, "neither a GeoTIFF nor a whole GTX file")]
    [InlineData("tiles.tif", 200, "damaged")]
    [InlineData("strips.tif", 200, "damaged")]
    public void Another_kind_of_grid_or_a_file_that_is_cut_short_is_refused(string name, int lostBytes, string words) =>
        Assert.Contains(words, Assert.Throws<RefusalException>(() => Read(Bytes(name)[..^lostBytes])).Message);

    [Theory]
    [InlineData("alps.gtx")]
    [InlineData("strips.tif")]
    [InlineData("tiles.tif")]
    [InlineData("scaled.tif")]
    public void A_damaged_heading_is_read_or_refused(string name)
    {
        var random = new Random(1);
        Assert.All(Enumerable.Range(0, 100), _ =>
        {
            var bytes = Bytes(name);
            bytes[random.Next(name.EndsWith("gtx", StringComparison.Ordinal) ? 40 : 400)] = (byte)random.Next(256);
            Assert.True(Record.Exception(() => Read(bytes).DeflectionAt(At(46, 8))) is null or RefusalException);
        });
    }

    private static byte[] Bytes(string name) => File.ReadAllBytes(Repository.Case($"geoids/{name}"));

    private static Site At(double latitude, double longitude) =>
        new(Angle.FromDegrees(latitude), Angle.FromDegrees(longitude));

    private static GeoidGrid Read(byte[] bytes)
    {
        var library = new ReferenceLibrary();
        return library.Content(FileKind.Geoids, library.Add(FileKind.Geoids, "geoid", bytes));
    }
}
