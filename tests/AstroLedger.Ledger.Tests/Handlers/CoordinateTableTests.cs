using System.Text;
using AstroLedger.FieldBooks.CoordinateTables;
using AstroLedger.FieldBooks.Grids;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Tests.Handlers;

[Trait("Needs", "nothing")]
public sealed class CoordinateTableTests
{
    private const string Headings = "station,geodetic latitude,geodetic longitude,datum\n";

    /// <remarks>The grid coordinates are those that PROJ's <c>proj</c> gives.</remarks>
    [Theory]
    [InlineData(Headings + "Hill,46.3,7.9,ETRS89")]
    [InlineData(Headings + "Hill,46 18 00.000 N,7°54′00″ E,epsg:4258")]
    [InlineData("Name;Lat;Lon;Frame\r\nHill;46,3;7,9;ETRS 89")]
    [InlineData("Campaign of 2026\ndatum,ETRS89\nangles,packed\nstation,latitude,longitude\nHill,46.1800,7.5400")]
    [InlineData("station,latitude,geodetic latitude,geodetic longitude,datum\nHill,46.301,46.3,7.9,ETRS89")]
    [InlineData("station,lat (°),lat (′),lat (″),lon,datum\nHill,46,18,0,7.9,ETRS89")]
    [InlineData("station,easting (m),northing (m),grid,datum\nHill,415286.18388,5127968.37626,UTM 32N,ETRS89")]
    [InlineData("station,northing,easting,grid\nHill,5127968.37626,415286.18388,EPSG:25832")]
    public void However_a_table_is_written_it_gives_the_same_place(string table)
    {
        var position = PositionIn(table);

        Assert.Equal("ETRS89", position.Datum);
        Assert.Equal(46.3, position.LatitudeDegrees, 2e-9);
        Assert.Equal(7.9, position.LongitudeDegrees, 2e-9);
    }

    [Fact]
    public void Errors_take_their_headings_unit_and_an_epoch_may_be_a_date()
    {
        var position = PositionIn(
            "station,lat,lon,datum,sigma (mm),epoch,ellipsoidal height\nHill,46.3,7.9,ITRF2014,15,2021-07-02,1234.567");

        Assert.Equal((0.015, 2021.5), (position.SigmaMetres, position.Epoch));
        Assert.Equal(1234.567, position.EllipsoidalHeightMetres);
    }

    [Theory]
    [InlineData("Hill,7.9,46.3,ETRS89", "latitude and longitude may be swapped")]
    [InlineData("Hill,46.3,-7.9,ETRS89", "its longitude may have the wrong sign")]
    [InlineData("Hill,46.3 S,7.9,ETRS89", "its latitude may have the wrong sign")]
    [InlineData("Hill,46.6,7.9,ETRS89", "from the books of Hill")]
    [InlineData("Hill,7.9 E,46.3 N,ETRS89", "geodetic latitude '7.9 E'")]
    [InlineData("Hill,46.3,7.9,", "The datum is missing")]
    [InlineData("Hill,46.3,,ETRS89", "The geodetic longitude is missing")]
    [InlineData("Hill,46,3,7,9,ETRS89", "surplus field")]
    [InlineData("Hil,46.3,7.9,ETRS89", "There is no station 'Hil'")]
    [InlineData("Dale,46.3001,7.9,ETRS89", "Line 2 gives other coordinates for Dale")]
    public void One_slip_refuses_the_whole_table_and_is_named_on_its_line(string row, string cause)
    {
        var refusal = Assert.Throws<BookException>(() => Load($"{Headings}Dale,46.3,7.9,ETRS89\n{row}"));

        Assert.All(refusal.Problems, problem => Assert.Equal(3, problem.Line));
        Assert.Contains(cause, refusal.Message);
    }

    [Fact]
    public void What_is_passed_over_is_named()
    {
        const string Table = """
            station,lat,lon,datum,height,sigam,easting
            Hill,46.3,7.9,WGS48,500,0.1,415286
            Hill,46.3,7.9,WGS48,500,0.1,
            Elsewhere,10,10,ETRS89,,,
            """;

        var loaded = Load(Table, UnknownStations.Skip);

        Assert.Equal((1, 1, 1), (loaded.Set, loaded.Unchanged, loaded.Skipped));
        Assert.Equal(
            ["column-unused", "column-unused", "unknown-station", "grid-unused", "local-datum"],
            loaded.Notes.Select(note => note.Code));
        Assert.Contains("Did you mean 'sigma'?", loaded.Notes[1].Message);
    }

    private static NamedFile File(string table) => new("gnss.csv", Encoding.UTF8.GetBytes(table));

    private static GeodeticPosition PositionIn(string table) => new PositionReader(ProjLibrary.Shared)
        .Read(Assert.Single(CoordinateTable.Read(File(table)).Rows).Cells, allowsDistant: false);

    private static CoordinatesLoaded Load(string table, UnknownStations unknown = UnknownStations.Refuse)
    {
        static StationSite Site(string name) => new(
            new StationEstablished(name).ApplyTo(new Station { Id = Guid.NewGuid(), Version = 1 }),
            [new PartialPosition(Angle.FromDegrees(46.3), Angle.FromDegrees(7.9))],
            Marks: []);

        var command = new LoadCoordinates(File(table), "GNSS") { Unknown = unknown };
        var known = new TableWithStations(CoordinateTable.Read(command.Table), [Site("Hill"), Site("Dale")]);
        return LoadCoordinatesHandler.Handle(command, known).Item1;
    }
}
