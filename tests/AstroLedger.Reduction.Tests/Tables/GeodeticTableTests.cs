using System.Text.Json.Nodes;
using static AstroLedger.Reduction.Tests.PrintedTable;
using static AstroLedger.Sky.Angle;

namespace AstroLedger.Reduction.Tests;

/// <summary>The intermediate values that Pandul and Bilokrynytskyi print, each from the code that reduces a book.</summary>
public class GeodeticTableTests
{
    private static readonly PrintedTable Table = new("geodetic/tables.json", "entries", "quantity");

    private static readonly Dictionary<string, Func<JsonNode, double>> Compute = new()
    {
        ["clock-correction"] = input => Books.Reduce(
            "method,compass\nlatitude,0\nlongitude,0\ndate,2000-01-01\n[time signals]\nclock,signal\n"
            + string.Concat(input["signals"].AsArray().Select(signal => $"{signal[0]},{signal[1]}\n"))
            + $"[sights]\ntarget,clock,bearing\nSun,{input["reading"]},0").Clock.CorrectionSeconds,
        ["refraction"] = input => RefractionModel.RayTrace
            .In(new Weather((double)input["celsius"], (double)input["hPa"], 0), new Site(FromDegrees(57), Zero))
            .AtObserved(Of(input, "zenithDistance")).Arcseconds,
        ["half-angle-circle"] = input => VerticalCircle.HalfAngle.ZenithDistance(
            Of(input, "reading"), (string)input["face"] == "L" ? Face.Left : Face.Right,
                Of(input, "zenithPlace")).Degrees,
        ["reduction-to-meridian"] = input => (Altitude(input, 0) - Altitude(input, (double)input["hourAngle"])) * 3600,
        ["hour-angle-from-zenith-distance"] = input =>
            ByZenithDistance("longitude", input) is var (result, from) ? from + result.Longitude.Degrees : 0,
        ["azimuth-from-zenith-distance"] = input => ByZenithDistance("azimuth by altitude", input).Result.Azimuths[0].Degrees,
        ["azimuth-from-hour-angle"] = input => Azimuth(input, (double)input["hourAngle"]),
        ["polaris-table-azimuth"] = input => Azimuth(input, (double)input["siderealSeconds"] / 240 - (double)input["ra"]),
        ["equal-altitudes-term"] = EqualAltitudesTerm,
        ["polaris-curvature"] = input => 3600 * input["offsetsSeconds"].AsArray().Average(seconds => Math.IEEERemainder(
            Azimuth(input, (double)input["hourAngle"] + (double)seconds / 240) - Azimuth(input, (double)input["hourAngle"]), 360)),
        ["laplace"] = input => Laplace.Correction(
            new Site(Of(input, "latitude"), Of(input, "longitude")), new Site(Of(input, "latitude"), Of(input, "geodeticLongitude")),
                Zero, Right).Arcseconds,
        ["convergence"] = input => Grid(input).Convergence(new Site(Of(input, "latitude"), Of(input, "longitude"))).Degrees,
        ["gauss-kruger-easting"] = input => Grid(input).Easting(new Site(Of(input, "latitude"), Of(input, "longitude"))),
        ["sigma-of-sets"] = input => SigmaOf(input["arcsec"].AsArray().Select((value, set) => (set, "", (double)value))),
        ["sigma-within-set"] = input => SigmaOf(
            [.. input["left"].AsArray().Select(value => (1, "L", (double)value)),
                .. input["right"].AsArray().Select(value => (1, "R", (double)value))]),
    };

    public static TheoryData<string, int> Entries => Table.Of(Compute.Keys);

    [Theory]
    [MemberData(nameof(Entries))]
    public void A_printed_value_is_reproduced(string quantity, int index)
    {
        var off = Compute[quantity](Table[index]["input"]) - (double)Table[index]["value"];
        Assert.Equal(
            0,
            quantity.Contains("from-") || quantity.Contains("table") ? Math.IEEERemainder(off, 360) : off,
            (double)Table[index]["tolerance"]);
    }

    private static Angle Of(JsonNode input, string name) => FromDegrees((double)input[name]);

    private static MapGrid Grid(JsonNode input) => MapGrid.Parse($"Gauss-Kruger {((int)input["centralMeridian"] + 3) / 6}");

    private static SessionResult ByHourAngle(JsonNode input, double hourAngle) =>
        AsRecorded(StarAt("azimuth by hour angle", (double)input["latitude"], hourAngle, (double)input["declination"], "remark", ""));

    private static double Azimuth(JsonNode input, double hourAngle) => ByHourAngle(input, hourAngle).Azimuths[0].Degrees;

    private static double Altitude(JsonNode input, double hourAngle) => ByHourAngle(input, hourAngle).Sights[1].AltitudeDegrees.Value;

    private static (SessionResult Result, double From) ByZenithDistance(string method, JsonNode input)
    {
        var from = (string)input["side"] == "east" ? -80 : 80;
        return (AsRecorded(
            StarAt(method, (double)input["latitude"], from, (double)input["declination"], "vertical", $"{input["zenithDistance"]}")), from);
    }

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

    /// <summary>Readings of a mark that scatter as the values do, beside a star that stands still.</summary>
    private static double SigmaOf(IEnumerable<(int Set, string Face, double Arcsec)> values) => Books.Reduce(
        "method,azimuth by hour angle\nmark,Mast\nlatitude,50\nlongitude,0\ndate,2000-01-01\ncollimation,0\n"
        + "[sights]\nset,target,face,clock,horizontal\n"
        + string.Concat(values.Select(value => (value.Face == "R" ? 180 : 0) is var turn
            ? $"{value.Set},Mast,{value.Face},,{turn}\n"
                + $"{value.Set},Polaris,{value.Face},20:00:00,{turn + 10 + value.Arcsec / 3600:0.000000000}\n"
            : ""))).Azimuths[0].SigmaArcsec.Value;
}
