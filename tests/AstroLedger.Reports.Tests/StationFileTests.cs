using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml;
using System.Xml.Linq;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Exchange;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Testing;
using ClosedXML.Excel;

namespace AstroLedger.Reports.Tests;

/// <summary>The files with a row for each station. GDAL reads them back.</summary>
public sealed class StationFileTests
{
    private const string AwkwardText = "007, \"_x0041_\" <Ж>";

    private static readonly GeodeticPosition OnWgs84 = new(50.5, 30.25) { Datum = "WGS 84", Epoch = 2020.5 };

    private static readonly StationResults Hill = new(
        "Hill",
        new Site(Angle.FromDegrees(50.501), Angle.FromDegrees(30.252)),
        [
            Value(Quantity.Latitude, 50.501),
            Value(Quantity.Longitude, 30.252),
            Value(Quantity.Azimuth("Spire"), 45) with
            {
                FromCoordinates = new(OnWgs84 with { LatitudeDegrees = 50.6, LongitudeDegrees = 30.4 }, 15_000, 44),
            },
        ])
    {
        Identifier = "0042",
        Description = AwkwardText,
        Geodetic = OnWgs84 with { EllipsoidalHeightMetres = 181.5 },
        Deflection = new(3.6, -4.5) { XiTotalSigmaArcsec = 0.5, TotalArcsec = 5.7628, Datum = "WGS 84" },
    };

    private static readonly StationResults Camp = new(
        "Camp",
        new Site(Angle.Zero, Angle.FromDegrees(179.999)),
        [Value(Quantity.Latitude, 0), Value(Quantity.Azimuth("Palm"), 90)]);

    [Theory]
    [InlineData("csv", false)]
    [InlineData("xlsx", true)]
    [InlineData("geojson", true)]
    [InlineData("gpkg", true)]
    public async Task GDAL_finds_each_station_at_its_geodetic_position_and_each_azimuth_as_a_line(
        string format, bool holdsAzimuths)
    {
        var listing = await OgrInfoAsync(format, "stations");
        var lines = holdsAzimuths ? listing : await OgrInfoAsync(format, "azimuths");

        Assert.Contains("POINT (30.25 50.5)", listing);
        Assert.Matches(@"(?s)= Camp.*= partly assumed.*POINT \(179.999 0(\.0)?\)", listing);
        Assert.Matches(@"station.id \(String\) = 0042", listing);
        Assert.Matches(@"eta.arcsec \(\w+\) = -4.5", listing);
        Assert.Matches(@"deflection.datum \(String\) = WGS 84", listing);
        Assert.Matches(@"LINESTRING \(30.25 50.5, ?30.4 50.6\)", lines);

        // A kilometre along the equator is 1000 / 6378137 radians.
        Assert.Matches(@"LINESTRING \(179.999 0(\.0)?, ?180.007983153 0(\.0)?\)", lines);
    }

    [Fact]
    public async Task A_GeoPackage_has_typed_layers_on_WGS_84_and_keeps_text_as_it_is()
    {
        var listing = await OgrInfoAsync("gpkg", layout: null);

        Assert.Matches(@"Layer name: stations\s+Geometry: Point\s+Feature Count: 2", listing);
        Assert.Matches(@"Layer name: azimuths\s+Geometry: Line String\s+Feature Count: 2", listing);
        Assert.Contains("Extent: (30.250000, 0.000000) - (179.999000, 50.500000)", listing);
        Assert.Contains("ID[\"EPSG\",4326]", listing);
        Assert.Contains("xi_arcsec (Real) = 3.6", listing);
        Assert.Contains($"description (String) = {AwkwardText}", listing);
    }

    [Fact]
    public void A_workbook_keeps_text_as_it_is()
    {
        var content = Write("xlsx", "stations", Hill).Content;
        using var workbook = new XLWorkbook(new MemoryStream(content));
        using var zip = new ZipArchive(new MemoryStream(content));
        using var worksheet = zip.GetEntry("xl/worksheets/sheet1.xml").Open();

        Assert.Equal(["Stations", "Azimuths"], workbook.Worksheets.Select(worksheet => worksheet.Name));
        Assert.Equal("0042", workbook.Worksheet(1).Cell("B2").GetText());

        // ClosedXML leaves the standard's escapes in a cell's own text, so they are undone here.
        var texts = XElement.Load(worksheet).Descendants().Where(element => element.Name.LocalName == "t");
        Assert.Contains(AwkwardText, texts.Select(text => XmlConvert.DecodeName(text.Value)));
    }

    [Fact]
    public void Own_fields_that_a_GIS_would_name_alike_are_both_kept()
    {
        var station = Camp with { OwnFields = [new("map sheet", "1"), new("Map_sheet", "2")] };

        var properties = FirstFeature(station)["properties"];

        Assert.Equal(("1", "2"), ((string)properties["own_map_sheet"], (string)properties["own_Map_sheet_2"]));
    }

    /// <summary>Airy's transit circle, which lies 5.3″ west of the zero meridian of WGS 84.</summary>
    [Fact]
    public void A_station_on_another_datum_is_brought_to_WGS_84_and_says_how()
    {
        var greenwich = new GeodeticPosition(51 + 28 / 60.0 + 38.265 / 3600, 0.418 / 3600) { Datum = "OSGB36" };

        var feature = FirstFeature(Camp with { Geodetic = greenwich });

        Assert.Equal(-5.31, (double)feature["geometry"]["coordinates"][0] * 3600, 0.15);
        Assert.Equal(40.12, ((double)feature["geometry"]["coordinates"][1] - 51 - 28 / 60.0) * 3600, 0.15);
        Assert.Equal("WGS 84", (string)feature["properties"]["position_datum"]);
        Assert.Matches("OSGB.*good to", (string)feature["properties"]["transformation"]);
        Assert.Equal("OSGB36", (string)feature["properties"]["datum"]);
    }

    [Theory]
    [InlineData("Harbour works")]
    [InlineData("OSGB36")]
    [InlineData(null)]
    public void A_position_that_cannot_be_transformed_stays_as_it_is_and_says_so(string? datum)
    {
        var feature = FirstFeature(Camp with { Geodetic = new(-33.5, 151.25) { Datum = datum } });

        Assert.Equal([151.25, -33.5], feature["geometry"]["coordinates"].AsArray().Select(number => (double)number));
        Assert.Equal(datum, (string)feature["properties"]["position_datum"]);
        Assert.StartsWith("not transformed: ", (string)feature["properties"]["transformation"]);
    }

    [Theory]
    [InlineData("csv", "3.6000,,0.5000,-4.5000,,,5.7628,,,WGS 84")]
    [InlineData("geojson", "\"deflection_arcsec\": 5.7628")]
    [InlineData("dynaml", "xi 3.600 ± 0.500, eta -4.500, total 5.763, on WGS 84")]
    [InlineData("dynaml-stations", "xi 3.600 ± 0.500, eta -4.500, total 5.763, on WGS 84")]
    [InlineData("gama", "xi 3.600 ± 0.500, eta -4.500, total 5.763, on WGS 84")]
    public void The_deflection_is_in_every_format(string format, string expected) =>
        Assert.Contains(expected, Write(format, layout: null, Hill).Text);

    [Fact]
    public void DynAdjust_gets_each_point_that_has_a_position_and_is_told_of_the_others()
    {
        var file = Write("dynaml-stations", layout: null, Hill, Camp);
        var root = XElement.Parse(file.Text);

        Assert.Equal("Station File", root.Attribute("type").Value);
        Assert.Equal(("WGS84", "02.07.2020"), (root.Attribute("referenceframe").Value, root.Attribute("epoch").Value));
        Assert.Equal(
            [
                "LLh Hill 50.300000000 30.150000000 181.5000",
                "LLH Camp 0.000000000 179.595640000 0.0000",
                "LLH Spire 50.360000000 30.240000000 0.0000",
            ],
            root.Elements().Select(Describe));
        Assert.Contains(file.Notes, note => note.Contains("to be added by you: Palm."));
        Assert.Contains(file.Notes, note => note.Contains("approximation: Camp."));

        static string Describe(XElement station) => string.Join(
            ' ',
            station.Elements("Type").Concat(station.Element("StationCoord").Elements()).Select(part => part.Value));
    }

    [Fact]
    public void DynAdjust_is_never_given_the_coordinates_of_two_datums()
    {
        var other = Camp with { Geodetic = new(0, 10) { Datum = "ED50" } };

        var refusal = Assert.Throws<RefusalException>(() => Write("dynaml-stations", layout: null, Hill, other));
        Assert.Contains("different datums (WGS84, ED50)", refusal.Message);
    }

    [Fact]
    public void A_mark_that_is_on_record_as_a_station_has_that_name_in_both_of_DynAdjusts_files()
    {
        var line = Hill.Values[2].FromCoordinates with { Station = "P7" };
        var station = Hill with { Values = [Hill.Values[2] with { FromCoordinates = line }] };

        Assert.Contains("<Second>P7</Second>", Write("dynaml", layout: null, station).Text);
        Assert.Contains("<Name>P7</Name>", Write("dynaml-stations", layout: null, station).Text);
    }

    [Fact]
    public void A_files_name_tells_its_format_and_only_a_table_has_layouts()
    {
        Assert.Equal("dynaml-stations", ResultFormat.ForFileName("net.STN.xml").Name);
        Assert.Equal("dynaml", ResultFormat.ForFileName("net.xml").Name);
        Assert.Equal("layout", Assert.Throws<RefusalException>(() => Write("gama", "stations", Hill)).Field);
        Assert.Equal("layout", Assert.Throws<RefusalException>(() => Write("csv", "wide", Hill)).Field);
    }

    private static ExportedValue Value(Quantity quantity, double degrees) =>
        new(quantity, degrees, SigmaArcsec: 0.25, TotalSigmaArcsec: 0.5, new("iau2006-2026.09", "abc"));

    private static ResultFile Write(string format, string layout, params StationResults[] stations) =>
        ResultFormat.Named(format).InLayout(layout).Write(stations);

    private static JsonNode FirstFeature(StationResults station) =>
        JsonNode.Parse(Write("geojson", "stations", station).Content)["features"][0];

    /// <summary>All the features that GDAL finds in the file. It must have nothing to warn of.</summary>
    private static async Task<string> OgrInfoAsync(string format, string layout)
    {
        var cancel = TestContext.Current.CancellationToken;
        using var folder = new ScratchFolder();
        var path = folder.Write($"results.{format}", Write(format, layout, Hill, Camp).Content);
        var start = new ProcessStartInfo("ogrinfo", ["-ro", "-al", "--config", "OGR_XLSX_HEADERS", "FORCE", path])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        using var ogrinfo = Process.Start(start);
        var warnings = ogrinfo.StandardError.ReadToEndAsync(cancel);
        var listing = await ogrinfo.StandardOutput.ReadToEndAsync(cancel);
        await ogrinfo.WaitForExitAsync(cancel);
        Assert.Equal((0, ""), (ogrinfo.ExitCode, await warnings));
        return listing;
    }
}
