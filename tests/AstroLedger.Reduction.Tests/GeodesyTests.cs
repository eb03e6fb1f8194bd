using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky.Places;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Reduction.Tests;

public class GeodesyTests
{
    private const double Beacon = 245.45864516;
    private static readonly string Polaris = Books.Text("simulated/azimuth-polaris-1");

    /// <summary>The chord between the two ends, projected by GeographicLib 2.1.2.</summary>
    [Theory]
    [InlineData("UTM 33N", 50.17, 17.9, 10, 30000, 7.76780282)]
    [InlineData("UTM 55S", -37.8, 144.2, 200, 20000, 198.27966327)]
    [InlineData("Gauss-Kruger 5 Bessel", 57.5, 24.3, 140, 45000, 142.27382916)]
    [InlineData("UTM 1N", 70, 179.5, 300, 10000, 303.28992816)]
    public void Convergence_and_arc_to_chord_give_the_bearing_of_the_chord(
        string name, double latitude, double longitude, double azimuth, double metres, double expected)
    {
        var grid = MapGrid.Parse(name);
        var site = new Site(FromDegrees(latitude), FromDegrees(longitude));
        var line = GridLine.Solve(site, FromDegrees(azimuth), metres, grid.Ellipsoid, place => grid.Project(place));
        Assert.Equal(expected * 3600, line.Bearing.Arcseconds, 0.001);

        var byTerms = FromDegrees(azimuth) - line.Convergence + line.ArcToChord.Value;
        Assert.Equal(expected * 3600, byTerms.Arcseconds, 0.001);
    }

    [Fact]
    public void A_steep_line_has_the_azimuth_that_its_direction_has_about_the_normal()
    {
        var plumb = new Site(FromDegrees(46), FromDegrees(8));
        var normal = new Site(plumb.Latitude - FromArcseconds(20), plumb.Longitude + FromArcseconds(35));
        var azimuth = FromDegrees(130);
        var zenithDistance = FromDegrees(65);
        var target = Sphere.Destination(plumb, azimuth, zenithDistance);

        var expected = Sphere.Bearing(normal, target) - azimuth;
        Assert.Equal(expected.Arcseconds, Laplace.Correction(plumb, normal, azimuth, zenithDistance).Arcseconds, 0.01);
    }

    [Fact]
    public void Pandul_prints_the_deflection_at_Pillar_10()
    {
        var deflection = Books.Reduce(Books.Text("geodetic/pandul-laplace-grid")).Deflection;
        Assert.Equal(4, deflection.XiArcsec.Value, 1e-6);
        Assert.Equal(-14.7 * Cos(FromDegrees(57.4917)), deflection.EtaArcsec.Value, 0.001);
    }

    /// <summary>
    /// The station's centre lies 1 m to the left of a line of 2 km, and the mark's 0.5 m to the right of it.
    /// 1.5 m in 2 km is 154.7″.
    /// </summary>
    [Theory]
    [InlineData("station offset angle,90")]
    [InlineData("station offset azimuth,155 27 31")]
    [InlineData("station offset azimuth,335 27 31\nazimuths from,south")]
    public void An_eccentric_station_and_target_are_brought_to_their_centres(string direction)
    {
        var book =
            Polaris.Changed("mark,Beacon", "mark,Beacon\nmark distance,2 km\nmark offset,50 cm\nmark offset angle,90")
                .WithHeader($"station offset,1 m\n{direction}");
        var azimuth = Books.Reduce(book).Azimuths[0];
        Assert.Equal(154.70, azimuth.ArcsecFrom(Beacon), 0.03);
        Assert.Equal(154.70, azimuth.CentringArcsec.Value, 0.02);
    }

    [Fact]
    public void A_latitude_observed_off_centre_is_carried_to_the_centre()
    {
        // A second of latitude is 30.93 m at 57.5°.
        var book = Books.Text("geodetic/pandul-latitude");
        var moved = Books.Reduce(book.WithHeader("station offset,30.93 m\nstation offset azimuth,180"));
        Assert.Equal(-1, moved.Latitude.ArcsecFrom(Books.Reduce(book).Latitude.Degrees), 0.001);
    }

    [Theory]
    [InlineData("station offset,1 m", "station offset azimuth")]
    [InlineData("station offset,1 m\nstation offset angle,90", "mark distance")]
    public void Centring_that_lacks_an_element_is_refused(string header, string named) =>
        Assert.Contains(named, Assert.Throws<BookException>(() => Books.Reduce(Polaris.WithHeader(header))).Message);

    [Fact]
    public void A_zone_far_from_the_station_is_a_warning_on_the_grids_line()
    {
        var book = Books.Text("geodetic/pandul-laplace-grid").Changed("Gauss-Kruger 5", "Gauss-Kruger 35");
        var result = Books.Reduce(book);
        Assert.Equal([book.LineOf("grid,")], result.Finding("grid-zone").Lines);
        Assert.Null(result.Azimuths[0].GridDegrees);
    }
}
