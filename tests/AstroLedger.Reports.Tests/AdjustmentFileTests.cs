using System.Text;
using System.Xml.Linq;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Exchange;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Testing;

namespace AstroLedger.Reports.Tests;

/// <summary>An adjustment takes equal names for one point, and every value for an independent one.</summary>
public class AdjustmentFileTests
{
    public static TheoryData<string> Formats => ["gama", "dynaml"];

    [Theory, MemberData(nameof(Formats))]
    public void Marks_that_only_share_a_name_are_kept_apart_until_the_user_joins_them(string format)
    {
        StationResults[] stations =
        [
            Station("A", 50, Azimuth("Beacon", 10), Azimuth("Spire", 20)),
            Station("B--", 51, Azimuth("beacon", 30)),
        ];

        var file = ResultFormat.Named(format).Write(stations);
        Assert.Equal(["Beacon (A)", "Spire", "beacon (B--)"], Targets(file));
        Assert.Contains("is kept apart", Encoding.UTF8.GetString(file.Content));
        Assert.Contains(file.Notes, note => note.Contains("is kept apart"));

        ResultFile Joining(string mark) =>
            ResultFormat.Named(format).Write(ResultSet.FromList(stations) with { CommonMarks = [mark] });
        Assert.Equal(["Beacon", "Spire", "Beacon"], Targets(Joining("BEACON")));
        Assert.Throws<RefusalException>(() => Joining("Mast"));
    }

    [Theory, MemberData(nameof(Formats))]
    public void A_mark_is_the_station_of_its_name_only_if_that_lies_on_the_line(string format)
    {
        StationResults[] stations =
        [
            Station("South", 50.0, Azimuth("HILL", 0.5)),
            Station("Hill", 50.2, Azimuth("Hill", 77)),
            Station("North", 50.4, Azimuth("Hill", 0.5)),
            Station("Far", 25.0, Azimuth("Hill", 0)),
        ];

        Assert.Equal(
            ["Hill", "Hill (Hill)", "Hill (North)", "Hill (Far)"], Targets(ResultFormat.Named(format).Write(stations)));
    }

    [Theory, MemberData(nameof(Formats))]
    public void A_night_is_written_once_and_a_stale_or_waived_value_says_so(string format)
    {
        Guid[] nights = [Guid.NewGuid(), Guid.NewGuid(), Guid.NewGuid()];
        var station = Station(
            "A",
            50,
            Azimuth("Mast", 10) with { Programme = "Short", Sessions = nights[..1] },
            Azimuth("Mast", 11) with { Programme = "Long", Sessions = nights[..2], Remark = "sets waived" },
            Azimuth("Mast", 12) with { Programme = "Later", Sessions = nights[2..], Remark = "stale", IsStale = true },
            Azimuth("Spire", 13) with { Programme = "Short", Sessions = nights[..1] });

        var file = ResultFormat.Named(format).Write([station]);

        Assert.Equal(["Mast", "Mast", "Spire"], Targets(file));
        Assert.Contains(file.Notes, note => note.Contains("Mast of programme Short is left out"));
        Assert.Matches("(?s)Long.{1,20}sets waived.*Later.{1,20}stale", Encoding.UTF8.GetString(file.Content));
    }

    private static StationResults Station(string name, double latitudeDegrees, params ExportedValue[] values) =>
        new(name, new Site(Angle.FromDegrees(latitudeDegrees), Angle.FromDegrees(30)), values);

    private static ExportedValue Azimuth(string mark, double degrees) =>
        new(Quantity.Azimuth(mark), degrees, SigmaArcsec: 0.25, TotalSigmaArcsec: 0.5, new("iau2006-2026.09", "abc"));

    private static IEnumerable<string> Targets(ResultFile file) =>
        from element in XElement.Parse(Encoding.UTF8.GetString(file.Content)).Descendants()
        where element.Name.LocalName is "azimuth" or "Second"
        select element.Attribute("to")?.Value ?? element.Value;
}
