using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Exchange;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Testing;
using ClosedXML.Excel;

namespace AstroLedger.Reports.Tests;

public class ResultFileTests
{
    private static readonly ConstantsName Constants = new("iau2006-2026.09", "abc");

    private static readonly StationResults South = new(
        "=SUM(A1) <Ж>",
        new Site(Angle.FromDegrees(-34.5), Angle.FromDegrees(142.2)),
        [
            Value(Quantity.Latitude, -(34 + 30 / 60.0 + 11.22049 / 3600)),
            Value(Quantity.Longitude, 142.1999999999),
            Azimuth("'Hill", 359.9999999999),
        ]);

    private static ExportedValue Value(Quantity quantity, double degrees) =>
        new(quantity, degrees, SigmaArcsec: 0.25, TotalSigmaArcsec: 0.5, Constants);

    private static ExportedValue Azimuth(string mark, double degrees, string grid = null) =>
        Value(Quantity.Azimuth(mark), degrees) with { Grid = grid, GridDegrees = grid is null ? null : degrees - 1 };

    private static ResultFile Write(string format, params StationResults[] stations) =>
        ResultFormat.Named(format).Write(stations);

    private static XElement Xml(ResultFile file) => XElement.Parse(Encoding.UTF8.GetString(file.Content));

    [Fact]
    public void In_CSV_a_name_is_no_formula_and_a_negative_number_is_a_number() => Assert.StartsWith(
        "'=SUM(A1) <Ж>,latitude,,-34.503116803,34°30′11.220″ "
        + "S,0.2500,,0.5000,", Encoding.UTF8.GetString(Write("csv", South).Content).Split('\n')[1]);

    [Fact]
    public void In_a_workbook_names_are_text_and_values_are_numbers()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Write("xlsx", South).Content));
        var worksheet = workbook.Worksheet(1);
        Assert.False(worksheet.Cell("A2").HasFormula);
        Assert.Equal("=SUM(A1) <Ж>", worksheet.Cell("A2").GetText());
        Assert.Equal("'Hill", worksheet.Cell("C4").GetText());
        Assert.Equal(-34.503116803, worksheet.Cell("D2").GetDouble());
    }

    [Fact]
    public void GeoJSON_has_the_longitude_first()
    {
        var feature = JsonNode.Parse(Write("geojson", South).Content)["features"][0];
        Assert.Equal([142.2, -34.5], feature["geometry"]["coordinates"].AsArray().Select(number => (double)number));
        Assert.Equal(South.Station, (string)feature["properties"]["station"]);
        Assert.Equal(0.5, (double)feature["properties"]["total_sigma_arcsec"]);
    }

    [Theory]
    [InlineData("values")]
    [InlineData("azimuths")]
    public void A_grid_bearing_from_south_is_handed_on_beside_that_from_north(string layout)
    {
        var azimuth = new MarkAzimuth { Mark = "Hill", Degrees = 11, GridDegrees = 10, GridFromSouthDegrees = 190 };
        var value = ExportedValue.FromEstimate(Quantity.Azimuth("Hill"), azimuth, Constants);

        var file = ResultFormat.Named("geojson").InLayout(layout).Write([South with { Values = [value] }]);

        var row = JsonNode.Parse(file.Content)["features"][0]["properties"];
        Assert.Equal((10, 190), ((double)row["grid_degrees"], (double)row["grid_from_south_degrees"]));
    }

    [Fact]
    public void DynaML_packs_its_angles_after_rounding_them()
    {
        var measurements = Xml(Write("dynaml", South)).Elements().ToList();
        Assert.Equal(
            ["I -34.301122049 0.500", "J 142.120000000 0.500", "K 0.000000000 0.500"],
            measurements.Select(Describe));
        Assert.Equal(South.Station, measurements[2].Element("First").Value);
        Assert.Equal("'Hill", measurements[2].Element("Second").Value);

        static string Describe(XElement element) =>
            $"{element.Element("Type").Value} {element.Element("Value").Value} {element.Element("StdDev").Value}";
    }

    [Fact]
    public void Gama_gets_grid_bearings_in_degrees_and_is_told_what_has_none()
    {
        var file = Write("gama", new StationResults("A", null, [Azimuth("B", 58.54123, "UTM 33N"), Azimuth("C", 10)]));
        var azimuth = Assert.Single(Xml(file).Descendants(), element => element.Name.LocalName == "azimuth");
        Assert.Equal(["B", "57-32-28.42800", "0.500"], azimuth.Attributes().Select(attribute => attribute.Value));
        Assert.Contains(file.Notes, note => note.Contains("from A to C is left out"));
    }

    [Fact]
    public void Gama_is_never_given_bearings_of_two_grids()
    {
        var west = new StationResults("A", null, [Azimuth("B", 5, "UTM 33N")]);
        var east = new StationResults("C", null, [Azimuth("D", 5, "UTM 34N")]);

        Assert.Contains("different grids", Assert.Throws<RefusalException>(() => Write("gama", west, east)).Message);
    }
}
