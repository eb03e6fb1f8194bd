using System.Text.Json;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Grids;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.FieldBooks.Writing;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky;
using AstroLedger.Sky.Places;
using AstroLedger.Testing;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Reduction.Tests;

/// <summary>Expected bearings are those between the ends of a line from PROJ's geod, projected by its cs2cs.</summary>
public class GridTests
{
    private static readonly ProjLibrary Proj = ProjLibrary.Shared;
    private static readonly string Harbour = File.ReadAllText(Repository.Case("grids/harbour.wkt"));

    [Theory]
    [InlineData("EPSG:27572", 47, 5, 30, 28.05903243, false)] // Grads from Paris.
    [InlineData("EPSG:2065", 50, 15, 130, 137.39113211, true)] // From Ferro, southing before westing.
    [InlineData("EPSG:2053", -26, 28.2, 200, 199.64863350, true)] // Westing before southing.
    [InlineData("EPSG:26745", 34.5, -116, 310, 308.86014006, true)] // US survey feet.
    [InlineData("EPSG:3031", -75, 120, 45, 165.00500233, false)] // Both axes run north.
    [InlineData("EPSG:32661", 85, -40, 45, 84.99834157, false)] // Both run south, and the northing is first.
    public void A_bearing_runs_clockwise_from_grid_north_whatever_the_axes(
        string grid, double latitude, double longitude, double azimuth, double expected, bool countsFromSouth)
    {
        var result = Books.Reduce(Book(grid, latitude, longitude, azimuth));

        var mark = result.Azimuths[0];
        Assert.Equal(expected * 3600, mark.GridDegrees.Value * 3600, 0.001);
        Assert.Equal(countsFromSouth, mark.GridFromSouthDegrees is not null);
        Assert.Equal((expected + 180) % 360, mark.GridFromSouthDegrees ?? (expected + 180) % 360, 1e-6);
        Assert.Null(mark.DistortionArcsec);
        Assert.Empty(result.Alarms());
    }

    [Theory]
    [InlineData("EPSG:3035", 40, -3, 54.59427598)]
    [InlineData("EPSG:3068", 52.5, 13.2, 45.33886365)]
    public void A_map_that_does_not_keep_angles_has_a_term_for_that(
        string grid, double latitude, double longitude, double expected)
    {
        var mark = Books.Reduce(Book(grid, latitude, longitude, 45)).Azimuths[0];

        Assert.NotNull(mark.DistortionArcsec);
        AssertBearing(expected, mark);
    }

    [Theory]
    [InlineData("EPSG:27700", "WGS84", 52, -1, 69.21195569, "OSGB36 to WGS 84 (6), good to 2 m")]
    [InlineData("EPSG:31467", "etrs 89", 50, 9.5, 69.61624694, "DHDN to ETRS89 (8), good to 0.9 m")]
    [InlineData("EPSG:28992", "EPSG:4979", 52, 5, 70.30528561, "Amersfoort to WGS 84")]
    [InlineData("UTM 31N", "ED50", 47, 4, 69.26838544, "ED50 to WGS 84")]
    [InlineData("UTM 32N", "ED50", 60, 10, 69.13377848, "ED50 to WGS 84 (7)")] // Within the North Sea's bounds.
    public void Both_ends_of_a_line_are_brought_to_the_grids_datum(
        string grid, string datum, double latitude, double longitude, double expected, string transformation)
    {
        var result = Books.Reduce(Book(grid, latitude, longitude, 70) + $"datum,{datum}");

        Assert.Equal(70, result.Azimuths[0].GeodeticDegrees.Value, 1e-9);
        AssertBearing(expected, result.Azimuths[0]);
        Assert.Contains(transformation, result.Finding("grid-transformation").Message);
        Assert.Empty(result.Alarms());
    }

    [Fact]
    public void An_ITRF_reaches_a_national_datum_through_WGS_84() =>
        AssertBearing(69.21195569, Books.Reduce(Book("EPSG:27700", 52, -1, 70) + "datum,ITRF2014").Azimuths[0]);

    [Theory]
    [InlineData("EPSG:27700", "NAD27", "only a ballpark")]
    [InlineData("EPSG:27700", "Harbour 1911", "does not know the datum Harbour 1911")]
    [InlineData("Gauss-Kruger 60", "WGS 84", "were not transformed")]
    public void Coordinates_that_cannot_be_transformed_get_a_warning(string grid, string datum, string cause)
    {
        var result = Books.Reduce(Book(grid, 52, -1, 70) + $"datum,{datum}");

        Assert.Contains(cause, Assert.Single(result.Alarms()).Message);
        Assert.Null(result.Azimuths[0].Transformation);
        Assert.Equal(Books.Reduce(Book(grid, 52, -1, 70)).Azimuths[0].GridDegrees, result.Azimuths[0].GridDegrees);
    }

    [Fact]
    public void Coordinates_are_on_the_grids_datum_unless_another_is_named() =>
        Assert.Equal("OSGB36", Books.Reduce(Books.Text("grids/epsg-27700")).Deflection.Datum);

    /// <summary>The area ends at 2.01° E, and a degree of longitude is 68 km there.</summary>
    [Fact]
    public void A_station_outside_the_grids_area_gets_a_warning() => Assert.Matches(
        "lies 6[89] km outside the area of OSGB36 / British National Grid",
        Assert.Single(Books.Reduce(Book("EPSG:27700", 52, 3.01, 70)).Alarms()).Message);

    [Theory]
    [InlineData("epsg 27700")]
    [InlineData("British National Grid")]
    [InlineData("osgb36 british national grid")]
    [InlineData("EPSG:7405")]
    public void A_grid_is_found_by_its_code_or_its_name(string name) => Assert.Equal(
        "OSGB36 / British National Grid (EPSG:27700)", Books.Reduce(Book(name, 52, -1, 70)).Azimuths[0].Grid);

    [Theory]
    [InlineData("grid,Lambert-93", "EPSG:2154 (RGF93 v1 / Lambert-93)")]
    [InlineData("grid,Britsh National Grid", "Did you mean EPSG:27700")]
    [InlineData("grid,EPSG:99999", "is not a code")]
    [InlineData("grid,EPSG:4326", "is not a map projection")]
    [InlineData("grid,+proj=utm +zone=30", "is not a grid that PROJ knows")]
    [InlineData("grid,site.wkt", "did not come with it")]
    [InlineData("grid,\"PROJCS[\"\"Site\"\",\"", "is not WKT")]
    [InlineData("datum,S-42", "may mean EPSG:4284")]
    public void A_name_that_is_unknown_or_ambiguous_is_refused(string line, string cause)
    {
        var book = Book("UTM 30N", 52, -1, 70).Changed("grid,UTM 30N", line);

        var refusal = Assert.Throws<BookException>(() => Books.Reduce(book));

        Assert.Contains(cause, refusal.Message);
        Assert.Equal((book.LineOf(line), line.Split(',')[0]), (refusal.Line, refusal.Field));
    }

    [Fact]
    public void A_local_grid_comes_from_its_file_and_stays_in_the_book()
    {
        var file = new NamedFile("harbour.wkt", System.Text.Encoding.UTF8.GetBytes(Harbour));
        var book = GridFiles.Embed(Books.Read(Book(file.Name, 53.55, 10, 70, metres: 4000)), file);

        var mark = Reducer.Reduce(book, Books.Default).Azimuths[0];

        AssertBearing(69.79888834, mark);
        Assert.Equal("Harbour grid", mark.Grid);
        Assert.Equal(mark.GridDegrees, Books.Reduce(BookWriter.ToCsv(book)).Azimuths[0].GridDegrees);
    }

    /// <summary>The Ordnance Survey's worked example, in its guide to coordinate systems.</summary>
    [Fact]
    public void Grid_coordinates_give_their_latitude_and_longitude()
    {
        var place = GridPlace.Locate("EPSG:27700", 651_409.903, 313_177.270, Proj);

        Assert.Equal((52 * 60 + 39) * 60 + 27.2531, place.Site.Latitude.Arcseconds, 0.0002);
        Assert.Equal((1 * 60 + 43) * 60 + 4.5177, place.Site.Longitude.Arcseconds, 0.0002);
        Assert.Throws<RefusalException>(() => GridPlace.Locate("UTM 33", 400_000, 5_600_000, Proj));
    }

    [Fact]
    public void PROJ_and_the_built_in_zones_agree_within_a_hundredth_of_a_second()
    {
        var random = new Random(21);
        var worstArcsec = 0.0;
        for (var trial = 0; trial < 400; trial++)
        {
            var utm = random.Next(1, 61);
            var wide = random.Next(4, 33);
            var narrow = random.Next(2, 6);
            var (builtIn, code, latitude) = (trial % 4) switch
            {
                0 => ($"UTM {utm}N", 32600 + utm, 84 * random.NextDouble()),
                1 => ($"UTM {utm}S", 32700 + utm, -80 * random.NextDouble()),
                2 => ($"Gauss-Kruger {wide}", 28400 + wide, 80 * random.NextDouble()),
                _ => ($"Gauss-Kruger 3° zone {narrow} Bessel", 31464 + narrow, 80 * random.NextDouble()),
            };
            var longitude = MapGrid.Parse(builtIn).CentralMeridian + FromDegrees(8 * random.NextDouble() - 4);
            var azimuth = 360 * random.NextDouble();
            var metres = Math.Pow(10, 1 + 4.3 * random.NextDouble());
            MarkAzimuth On(string grid) =>
                Books.Reduce(Book(grid, latitude, longitude.Signed().Degrees, azimuth, metres)).Azimuths[0];

            var apart = FromDegrees(On(builtIn).GridDegrees.Value - On($"EPSG:{code}").GridDegrees.Value);
            worstArcsec = Math.Max(worstArcsec, apart.Signed().Abs().Arcseconds);

            var grid = Proj.FindGrid($"EPSG:{code}");
            var site = new Site(FromDegrees(latitude), longitude);
            var (east, north) = grid.Project(site, Proj).Value;
            Assert.InRange(GridPlace.Locate(builtIn, east, north, Proj).Site.DistanceTo(site).Arcseconds, 0, 1e-4);
        }

        TestContext.Current.TestOutputHelper.WriteLine($"The worst difference is {worstArcsec:0.000000}″.");
        Assert.InRange(worstArcsec, 0, 0.01);
    }

    [Fact]
    public void Kept_answers_repeat_a_result_where_the_database_would_say_otherwise()
    {
        var book = Book("British National Grid", 52, -1, 70) + "datum,World Geodetic System 1984";
        var first = new KeptProj(Proj);
        var result = Books.Reduce(book, Books.Default.With(first));
        var stored = JsonSerializer.Deserialize<ProjAnswers>(JsonSerializer.Serialize(first.Answers()));

        var repeated = Books.Reduce(book, Books.Default.With(new KeptProj(new NoDatabase(), stored)));

        Assert.Equal(JsonSerializer.Serialize(result), JsonSerializer.Serialize(repeated));
    }

    [Fact]
    public void Many_threads_get_the_same_bearings()
    {
        var books = Enumerable.Range(0, 64).Select(i => Book($"EPSG:{25832 + i % 4}", 50, 12, i) + "datum,ED50");
        static double? Bearing(string book) => Books.Reduce(book).Azimuths[0].GridDegrees;

        var together = books.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(Bearing).ToList();

        Assert.Equal(books.Select(Bearing), together);
    }

    /// <summary>A book whose geodetic azimuth is its astronomic one, since its two positions are the same.</summary>
    private static string Book(
        string grid, double latitude, double longitude, double azimuth, double metres = 12_000) =>
        $"""
        method,published
        date,2021-06-01
        published latitude,{latitude:0.000000000}
        published longitude,{longitude:0.000000000}
        published sigma,0.3"
        geodetic latitude,{latitude:0.000000000}
        geodetic longitude,{longitude:0.000000000}
        grid,{grid}
        mark,Mast
        mark distance,{metres:0.00} m
        published azimuth,{azimuth:0.000000000}

        """;

    /// <summary>The terms that are shown must add up to the bearing, too.</summary>
    private static void AssertBearing(double expectedDegrees, MarkAzimuth mark)
    {
        var termsArcsec = (mark.GeodeticDegrees - mark.ConvergenceDegrees) * 3600
            + (mark.DatumChangeArcsec ?? 0) + (mark.DistortionArcsec ?? 0) + mark.ArcToChordArcsec;
        Assert.Equal(expectedDegrees * 3600, mark.GridDegrees.Value * 3600, 0.005);
        Assert.Equal(expectedDegrees * 3600, termsArcsec.Value, 0.005);
    }

    private sealed class NoDatabase : IProjLibrary
    {
        public Datum FindDatum(string name) => throw new NotSupportedException(name);

        public ProjectedGrid FindGrid(string text) => throw new NotSupportedException(text);

        public Transformation FindTransformation(Datum source, Datum target, Site place) =>
            throw new NotSupportedException(source.Name);

        public (double X, double Y)? Run(Pipeline pipeline, (double X, double Y) point, bool inverse, double? epoch) =>
            Proj.Run(pipeline, point, inverse, epoch);
    }
}
