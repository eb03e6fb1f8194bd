using System.Text.Json.Nodes;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Refraction;
using AstroLedger.Sky.Time;
using static AstroLedger.Reduction.Tests.Tables.PrintedTable;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Reduction.Tests.Tables;

/// <summary>
/// The intermediate values that Pandul and Bilokrynytskyi print, each from the code that reduces a book.
/// </summary>
public class GeodeticTableTests
{
    private const double SecondsPerDegree = 240;

    private static readonly PrintedTable Table = new("geodetic/tables.json", "entries", "quantity");

    private static readonly Dictionary<string, Func<JsonNode, double>> Compute = new()
    {
        ["clock-correction"] = ClockCorrectionSeconds,
        ["refraction"] = RefractionArcsec,
        ["half-angle-circle"] = HalfAngleZenithDistance,
        ["reduction-to-meridian"] = input => (Altitude(input, 0) - Altitude(input, (double)input["hourAngle"])) * 3600,
        ["hour-angle-from-zenith-distance"] = input =>
            RoughHourAngle(input) + ByZenithDistance("longitude", input).Longitude.Degrees,
        ["azimuth-from-zenith-distance"] = input => ByZenithDistance("azimuth by altitude", input).Azimuths[0].Degrees,
        ["azimuth-from-hour-angle"] = input => Azimuth(input, (double)input["hourAngle"]),
        ["polaris-table-azimuth"] = input =>
            Azimuth(input, (double)input["siderealSeconds"] / SecondsPerDegree - (double)input["ra"]),
        ["equal-altitudes-term"] = EqualAltitudesTerm,
        ["polaris-curvature"] = CurvatureArcsec,
        ["laplace"] = LaplaceArcsec,
        ["convergence"] = input => Meridian(Grid(input), Position(input)).Convergence.Degrees,
        ["gauss-kruger-easting"] = input => Grid(input).Project(Position(input)).East,
        ["sigma-of-sets"] = input =>
            SigmaOf(input["arcsec"].AsArray().Select((value, set) => (set, "", (double)value))),
        ["sigma-within-set"] = input => SigmaOf([.. OnFace("L", input["left"]), .. OnFace("R", input["right"])]),
    };

    public static TheoryData<string, int> Entries => Table.Select(Compute.Keys);

    [Theory]
    [MemberData(nameof(Entries))]
    public void A_printed_value_is_reproduced(string quantity, int index)
    {
        var miss = Compute[quantity](Table[index]["input"]) - (double)Table[index]["value"];
        var isDirection = quantity.Contains("from-") || quantity.Contains("table");
        Assert.Equal(0, isDirection ? Math.IEEERemainder(miss, 360) : miss, (double)Table[index]["tolerance"]);
    }

    private static Angle AngleIn(JsonNode input, string name) => FromDegrees((double)input[name]);

    private static Site Position(JsonNode input) => new(AngleIn(input, "latitude"), AngleIn(input, "longitude"));

    private static GridLine Meridian(MapGrid grid, Site site) =>
        GridLine.Solve(site, Zero, metres: null, grid.Ellipsoid, place => grid.Project(place));

    private static MapGrid Grid(JsonNode input) =>
        MapGrid.Parse($"Gauss-Kruger {((int)input["centralMeridian"] + 3) / 6}");

    private static double ClockCorrectionSeconds(JsonNode input)
    {
        var signals = input["signals"].AsArray().Select(signal => $"{signal[0]},{signal[1]}");
        var result = Books.Reduce($"""
            method,compass
            latitude,0
            longitude,0
            date,2000-01-01
            [time signals]
            clock,signal
            {string.Join('\n', signals)}
            [sights]
            target,clock,bearing
            Sun,{input["reading"]},0
            """);
        return result.Clock.CorrectionSeconds;
    }

    private static double RefractionArcsec(JsonNode input)
    {
        var weather = new Weather((double)input["celsius"], (double)input["hPa"], 0);
        var air = RefractionModel.RayTrace.In(weather, new Site(FromDegrees(57), Zero));
        return air.AtObserved(AngleIn(input, "zenithDistance")).Arcseconds;
    }

    private static double HalfAngleZenithDistance(JsonNode input)
    {
        var face = (string)input["face"] == "L" ? Face.Left : Face.Right;
        var zenithPlace = AngleIn(input, "zenithPlace");
        return VerticalCircle.HalfAngle.ZenithDistance(AngleIn(input, "reading"), face, zenithPlace).Degrees;
    }

    /// <summary>The mean of the azimuths at several times, less the azimuth at the mean time.</summary>
    private static double CurvatureArcsec(JsonNode input)
    {
        var hourAngle = (double)input["hourAngle"];
        var atMeanTime = Azimuth(input, hourAngle);
        return 3600 * input["offsetsSeconds"].AsArray()
            .Select(seconds => Azimuth(input, hourAngle + (double)seconds / SecondsPerDegree))
            .Average(azimuth => Math.IEEERemainder(azimuth - atMeanTime, 360));
    }

    private static double LaplaceArcsec(JsonNode input)
    {
        var astronomic = Position(input);
        var geodetic = astronomic with { Longitude = AngleIn(input, "geodeticLongitude") };
        return Laplace.Correction(astronomic, geodetic, Zero, Right).Arcseconds;
    }

    private static SessionResult Reduce(string method, JsonNode input, double hourAngle, string column, string cell) =>
        AsRecorded(StarAt(method, (double)input["latitude"], hourAngle, (double)input["declination"], column, cell));

    private static SessionResult ByHourAngle(JsonNode input, double hourAngle) =>
        Reduce("azimuth by hour angle", input, hourAngle, "remark", "");

    private static SessionResult ByZenithDistance(string method, JsonNode input) =>
        Reduce(method, input, RoughHourAngle(input), "vertical", $"{input["zenithDistance"]}");

    /// <summary>The almanac needs only to put the star on the right side of the meridian.</summary>
    private static double RoughHourAngle(JsonNode input) => (string)input["side"] == "east" ? -80 : 80;

    private static double Azimuth(JsonNode input, double hourAngle) =>
        ByHourAngle(input, hourAngle).Azimuths[0].Degrees;

    private static double Altitude(JsonNode input, double hourAngle) =>
        ByHourAngle(input, hourAngle).Sights[1].AltitudeDegrees.Value;

    /// <summary>With both circle readings and the mark at zero, the mark's azimuth is 180° less the term.</summary>
    private static double EqualAltitudesTerm(JsonNode input)
    {
        string Time(int sign) => ClockText.Reading(43_200 + sign * (double)input["halfIntervalSeconds"]);
        var result = AsRecorded($"""
            method,azimuth by equal altitudes
            mark,Mast
            latitude,{input["latitude"]}
            longitude,0
            date,1984-10-28
            [almanac]
            body,ut,declination rate,parallax
            Sun,1984-10-28 00:00:00,{input["declinationArcsecPerHour"]}",0"
            [sights]
            target,clock,horizontal,vertical
            Mast,,0,
            Sun,{Time(-1)},340,74
            Sun,{Time(1)},20,74
            """);
        return -result.Azimuths[0].ArcsecFrom(180);
    }

    private static IEnumerable<(int Set, string Face, double Arcsec)> OnFace(string face, JsonNode values) =>
        values.AsArray().Select(value => (1, face, (double)value));

    /// <summary>The standard error from readings that scatter as the values do, on a star that stands still.</summary>
    private static double SigmaOf(IEnumerable<(int Set, string Face, double Arcsec)> values)
    {
        static string Rows((int Set, string Face, double Arcsec) value)
        {
            var onMark = value.Face == "R" ? 180 : 0;
            return $"{value.Set},Mast,{value.Face},,{onMark}\n"
                + $"{value.Set},Polaris,{value.Face},20:00:00,{onMark + 10 + value.Arcsec / 3600:0.000000000}\n";
        }

        var result = Books.Reduce(
            "method,azimuth by hour angle\nmark,Mast\nlatitude,50\nlongitude,0\ndate,2000-01-01\ncollimation,0\n"
            + $"[sights]\nset,target,face,clock,horizontal\n{string.Concat(values.Select(Rows))}");
        return result.Azimuths[0].SigmaArcsec.Value;
    }
}
