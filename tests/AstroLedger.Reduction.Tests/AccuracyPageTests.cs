using System.Text.RegularExpressions;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Testing;

namespace AstroLedger.Reduction.Tests;

public partial class AccuracyPageTests
{
    [Fact]
    public void The_page_on_accuracy_shows_what_each_example_gives()
    {
        var rows = Row().Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", "accuracy.md")));
        Assert.Equal(36, rows.Count);
        Assert.All(rows, row =>
        {
            var book = Books.Text(row.Groups["book"].Value);
            var quantity = row.Groups["quantity"].Value;
            AssertShown(row.Groups["recorded"].Value, Books.Reduce(book, Books.Under("as-recorded")), quantity);
            AssertShown(row.Groups["default"].Value, Books.Reduce(book), quantity);
        });
    }

    private static void AssertShown(string shown, SessionResult result, string quantity)
    {
        var degrees = quantity switch
        {
            "latitude" => result.Latitude.Degrees,
            "longitude" => result.Longitude.Degrees,
            "azimuth" => result.Azimuths[0].Degrees,
            "geodetic" => result.Azimuths[0].GeodeticDegrees.Value,
            "grid" => result.Azimuths[0].GridDegrees.Value,
            _ => result.CompassCorrection.Degrees,
        };
        var lastPlace = shown.Contains('″') ? 0.1 / 3600 : shown.Contains('′') ? 0.1 / 60 : 0.01;
        var letters = quantity == "latitude" ? Hemispheres.NorthSouth : Hemispheres.EastWest;
        Assert.Equal(AngleText.Parse(shown, letters).Degrees, degrees, 0.51 * lastPlace);
    }

    [GeneratedRegex(
        @"tests/cases/(?<book>\S+)\.csv\) \| (?<quantity>\w+) \| [^|]+ \| (?<recorded>[^|]+) \| (?<default>[^|]+) \|")]
    private static partial Regex Row();
}
