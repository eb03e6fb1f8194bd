using AstroLedger.Reduction.Stations;

namespace AstroLedger.Reduction.Tests;

public class OldRecordTests
{
    private static readonly string Longitude = Books.Text("geodetic/pandul-longitude");
    private static readonly string Azimuth = Books.Text("geodetic/pandul-azimuth-altitude");

    /// <summary>The same meridian, 29°36′37.5″ east of Greenwich.</summary>
    [Theory]
    [InlineData("Pulkovo", "0 43 01.05 W")]
    [InlineData("Paris", "27 16 23.475 E")]
    [InlineData("Ferro", "47 16 23.475 E")]
    [InlineData("10 E", "19 36 37.5 E")]
    public void A_longitude_may_be_counted_from_another_meridian(string meridian, string longitude)
    {
        var result = Books.Reduce(Longitude.Changed("1h58m26.5s E", $"{longitude}\nlongitudes from,{meridian}"));
        Assert.Equal(29 + 36 / 60.0 + 37.5 / 3600, result.Assumed.LongitudeDegrees, 1e-9);
    }

    [Fact]
    public void Reaumur_and_inches_are_the_same_weather()
    {
        var old = Books.Reduce(Longitude.Changed("13.6 C", "10.88 Ré").Changed("742.3 mmHg", "29.2244 inHg"));
        Assert.Equal(0, old.Longitude.ArcsecFrom(Books.Reduce(Longitude).Longitude.Degrees), 0.001);
    }

    [Theory]
    [InlineData("published azimuth,67 02 32", false)]
    [InlineData("published azimuth,247 02 32\nazimuths from,south", false)]
    [InlineData("published azimuth,67 02 52", true)]
    public void A_published_value_stands_beside_the_repeated_one_and_a_slip_in_its_arithmetic_is_found(
        string lines, bool isWrong)
    {
        var result = Books.Reduce(Azimuth.Changed("mark,Bugor", $"mark,Bugor\n{lines}"));
        var published = Assert.Single(result.Published);
        Assert.Equal(67.0423472, published.AsRecordedDegrees.Value, 0.000278);
        Assert.Equal(result.Azimuths[0].Degrees, published.Degrees);
        Assert.Equal(isWrong, result.Findings.Any(finding => finding.Code == "published-differs"));
    }

    [Fact]
    public void A_published_value_without_readings_is_marked_and_yields_to_observed_ones()
    {
        const string Lost = """
            method,published
            date,1984-05-01
            published latitude,57 29 20 N
            published longitude,29 36 00 E
            published sigma,1"

            """;
        Assert.True(Books.Reduce(Lost).ReadingsLost);
        var published = Books.Read(Lost);
        var observed = Books.Read(Books.Text("geodetic/pandul-latitude"));
        var station = StationReducer
            .Reduce([new(Guid.NewGuid(), published), new(Guid.NewGuid(), observed)], Books.Default)
            .Current();
        Assert.Equal([0, 1], station.Latitude.Sessions.Select(session => session.Weight));
        Assert.Equal(29.6, station.Longitude.Degrees, 1e-9);
    }
}
