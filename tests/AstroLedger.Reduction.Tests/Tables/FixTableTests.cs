using System.Text.Json.Nodes;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using static AstroLedger.Reduction.Tests.Tables.PrintedTable;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Reduction.Tests.Tables;

/// <summary>Krasavtsev's lines of position, fixes and their errors.</summary>
public class FixTableTests
{
    private static readonly PrintedTable Table = new("nautical/tables-fixes.json", "cases", "kind");
    private static readonly string[] Stars = ["Vega", "Sirius", "Spica", "Altair", "Deneb"];

    private static readonly Dictionary<string, Func<JsonNode, Dictionary<string, double>>> Compute = new()
    {
        ["sight"] = ReduceSight,
        ["fix-from-lines"] = FixFromLines,
        ["fix-from-assumed-positions"] = FixFromAssumedPositions,
        ["radial-error"] = RadialError,
        ["run"] = inputs => Position(Sail(At(inputs), Degrees(inputs, "course"), inputs["distanceNmi"])),
        ["polaris"] = LatitudeByPolaris,
    };

    public static TheoryData<string, int> Entries => Table.Select(Compute.Keys);

    public static TheoryData<string, int> TwoCircles => Table.Select(["two-circles"]);

    public static TheoryData<string, int> Ellipses => Table.Select(["book-ellipse"]);

    [Theory]
    [MemberData(nameof(Entries))]
    public void A_printed_value_is_reproduced(string kind, int index)
    {
        var computed = Compute[kind](Table[index]["inputs"]);
        Assert.All(Table[index]["printed"].AsObject(), printed =>
            Assert.Equal((double)printed.Value, computed[printed.Key], (double)Table[index]["tolerance"][printed.Key]));
    }

    [Theory]
    [MemberData(nameof(TwoCircles))]
    public void Without_a_dead_reckoning_both_crossings_of_two_circles_are_named(string _, int index)
    {
        static (Site, double) Circle(JsonNode body)
        {
            var longitude = FromDegrees(-Degrees(body, "greenwichHourAngle"));
            return (new Site(FromDegrees(Degrees(body, "declination")), longitude), Degrees(body, "observedAltitude"));
        }

        var result = Fix(guess: null, Table[index]["inputs"]["bodies"].AsArray().Select(Circle));
        var message = result.Finding("second-solution").Message;
        var both = Table[index]["recomputed"];
        Assert.All(
            [Degrees(both, "latitude"), Degrees(both, "otherLatitude")],
            degrees => Assert.Contains(AngleFormat.Latitude(FromDegrees(degrees), 0), message));
        Assert.All(
            [Degrees(both, "longitude"), Degrees(both, "otherLongitude")],
            degrees => Assert.Contains(AngleFormat.Longitude(FromDegrees(degrees), 0), message));
    }

    /// <summary>
    /// The book's own formula counts the common error once where it enters twice, so the rigorous figure is the test.
    /// </summary>
    [Theory]
    [MemberData(nameof(Ellipses))]
    public void A_common_error_lengthens_the_ellipse_of_two_lines_along_their_mean_azimuth(string _, int index)
    {
        var inputs = Table[index]["inputs"];
        var rigorous = Table[index]["recomputed"];
        var ellipse = Ellipse(
            [20, 20 + Degrees(inputs, "azimuthDifference")],
            $"altitude sigma,{inputs["altitudeSigmaArcmin"]}'\ncommon sigma,{inputs["commonSigmaArcmin"]}'\n");
        Assert.Equal((double)rigorous["rigorousTripleAlongArcmin"], ellipse.MajorArcsec / 20, 0.001);
        Assert.Equal((double)rigorous["tripleAcrossArcmin"], ellipse.MinorArcsec / 20, 0.001);
        Assert.Equal(20 + Degrees(inputs, "azimuthDifference") / 2, ellipse.MajorAzimuthDegrees, 0.01);
    }

    /// <summary>
    /// Example 77: at 71° N, steaming north at 18 knots, the Sun is highest 219.8′ of hour angle before its transit.
    /// </summary>
    [Fact]
    public void A_ships_northing_moves_the_greatest_altitude_away_from_noon()
    {
        string Book(int knots) => $"""
            method,latitude
            latitude,71 20 N
            longitude,0
            date,1985-10-05
            horizon,true
            course,0
            speed,{knots} kn
            [sights]
            target,side,altitude
            Sun,south,13 53.3
            """;
        var moving = Books.Reduce(Book(18));
        var transit = Books.Reduce(Book(0));
        var bySunAlone = 3.8197 * (Math.Tan(71.333 * Math.PI / 180) + Math.Tan(4.817 * Math.PI / 180)) * -1.0;
        Assert.Equal(-219.8 - bySunAlone, (moving.Sights[0].Mjd - transit.Sights[0].Mjd).Value * 21_600, 1.5);
    }

    private static Dictionary<string, double> ReduceSight(JsonNode inputs)
    {
        var book = StarAt(
            "azimuth by hour angle",
            Degrees(inputs, "latitude"),
            Degrees(inputs, "localHourAngle"),
            Degrees(inputs, "declination"),
            column: "remark",
            cell: "");
        var sight = AsRecorded(book).Sights[1];
        return new()
        {
            ["altitudeDegrees"] = sight.AltitudeDegrees.Value,
            ["azimuthDegrees"] = sight.AzimuthDegrees.Value,
            ["interceptArcmin"] = ((double?)inputs["observedAltitudeDegrees"] - sight.AltitudeDegrees) * 60 ?? 0,
        };
    }

    private static Dictionary<string, double> FixFromLines(JsonNode inputs)
    {
        var lines = inputs["lines"].AsArray().Select(line => Line(At(inputs), line));
        return Position(Fix(At(inputs), lines));
    }

    private static Dictionary<string, double> FixFromAssumedPositions(JsonNode inputs)
    {
        var advancedLines = inputs["lines"].AsArray()
            .Select(line => Line(Sail(At(line), Degrees(inputs, "course"), line["advanceNmi"]), line));
        var header = (bool)inputs["estimateCommonError"] ? "common sigma,2°\n" : "";
        var fix = Fix(At(inputs["lines"][0]), advancedLines, header);
        var site = new Site(fix.Latitude.Angle, fix.Longitude.Angle);
        if (inputs["thenMove"] is { } move)
        {
            site = Sail(site, Degrees(move, "azimuth"), move["nmi"]);
        }

        return new(Position(site)) { ["commonArcmin"] = fix.Fix.CommonErrorArcsec / 60 ?? 0 };
    }

    private static Dictionary<string, double> RadialError(JsonNode inputs)
    {
        var azimuths = inputs["azimuthsDegrees"].AsArray().Select(azimuth => (double)azimuth);
        var ellipse = Ellipse(azimuths, $"altitude sigma,{inputs["altitudeSigmaArcmin"]}'\n");
        return new() { ["twiceRadialArcmin"] = 2 * double.Hypot(ellipse.MajorArcsec, ellipse.MinorArcsec) / 60 };
    }

    private static Dictionary<string, double> LatitudeByPolaris(JsonNode inputs)
    {
        var hourAngle = Degrees(inputs, "localSidereal") - Degrees(inputs, "rightAscension");
        var altitude = $"{Degrees(inputs, "observedAltitude")}";
        var result =
            AsRecorded(StarAt("latitude", 41, hourAngle, Degrees(inputs, "declination"), "altitude", altitude));
        return new()
        {
            ["latitudeDegrees"] = result.Latitude.Degrees,
            ["azimuthDegrees"] = result.Sights[1].AzimuthDegrees.Value,
        };
    }

    private static double Degrees(JsonNode node, string name) => (double)node[name + "Degrees"];

    private static Site Sail(Site from, double course, JsonNode miles) =>
        Ellipsoid.Wgs84.Sail(from, FromDegrees(course), 1852 * (double)miles);

    private static Site At(JsonNode node) =>
        new(FromDegrees(Degrees(node, "latitude")), FromDegrees(Degrees(node, "longitude")));

    private static Dictionary<string, double> Position(Site site) =>
        new() { ["latitudeDegrees"] = site.Latitude.Degrees, ["longitudeDegrees"] = site.Longitude.Degrees };

    private static Dictionary<string, double> Position(SessionResult result) =>
        Position(new Site(result.Latitude.Angle, result.Longitude.Angle));

    /// <summary>A body low in a line's azimuth, whose circle is all but straight.</summary>
    private static (Site Subpoint, double Altitude) Line(Site from, JsonNode line)
    {
        var subpoint = Sphere.Destination(from, FromDegrees(Degrees(line, "azimuth")), FromDegrees(70));
        return (subpoint, 20 + (double)line["interceptArcmin"] / 60);
    }

    private static ErrorEllipse Ellipse(IEnumerable<double> azimuths, string header)
    {
        var bodies =
            azimuths.Select(azimuth => (Sphere.Destination(default, FromDegrees(azimuth), FromDegrees(50)), 40.0));
        return Fix(default(Site), bodies, header).Fix.Ellipse;
    }

    private static SessionResult Fix(
        Site? guess, IEnumerable<(Site Subpoint, double Altitude)> bodies, string header = "")
    {
        var position = guess is { } site
            ? $"latitude,{site.Latitude.Degrees:0.000000}\nlongitude,{site.Longitude.Degrees:0.000000}"
            : "";
        var almanac = bodies.Select((body, index) =>
            $"{Stars[index]},2000-01-01 12:00:00,{(-body.Subpoint.Longitude).Positive().Degrees:0.0000000},"
            + $"{body.Subpoint.Latitude.Degrees:0.0000000}");
        var sights = bodies.Select((body, index) => $"{Stars[index]},12:00:00,{body.Altitude:0.0000000}");
        return AsRecorded($"""
            method,position
            date,2000-01-01
            horizon,true
            {header}{position}
            [almanac]
            body,ut,gha,declination
            {string.Join('\n', almanac)}
            [sights]
            target,clock,altitude
            {string.Join('\n', sights)}
            """);
    }
}
