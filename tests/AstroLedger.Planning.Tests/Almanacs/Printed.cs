using System.Text.Json;

namespace AstroLedger.Reduction.Tests.Almanacs;

/// <summary>A value that a book prints, with what it was computed from and how closely it can be repeated.</summary>
internal sealed class Printed(JsonElement entry)
{
    private static readonly Printed[] All =
    [
        .. new[] { "nautical/tables-observing.json", "geodetic/tables.json" }
            .SelectMany(file => JsonElement.Parse(File.ReadAllText(Repository.Case(file))).GetProperty("entries").EnumerateArray())
            .Select(entry => new Printed(entry)),
    ];

    public string Kind => Member("kind") ?? Member("quantity");

    public string Want => Member("want");

    public string Value => Member("value");

    public double Tolerance => entry.GetProperty("tolerance").GetDouble();

    /// <summary>Null for an input that the entry does not have.</summary>
    public string this[string input] =>
        (entry.TryGetProperty("inputs", out var inputs) ? inputs : entry.GetProperty("input")).TryGetProperty(input, out var value)
            ? value.ToString()
            : null;

    public Site Site => new(SkyParameters.Latitude.Read(this["latitude"] ?? "0"), SkyParameters.Longitude.Read(this["longitude"] ?? "0"));

    public Ut1Instant Ut1 => InstantText.Parse(this["ut"] ?? this["ut1"] ?? this["utc"]).TakenAsUt1();

    public LocalSky Sky => new(Books.Default, Site, Days.Date(Ut1.ModifiedJulianDate));

    public static TheoryData<string, int> Of(params string[] kinds) =>
        [.. kinds.SelectMany(kind => Enumerable.Range(0, Math.Max(1, All.Count(one => one.Kind == kind))).Select(index => (kind, index)))];

    public static Printed Entry(string kind, int index) => All.Where(one => one.Kind == kind).ElementAt(index);

    public double Number(string input) => double.Parse(this[input]);

    public void Is(double computed) => Assert.Equal(double.Parse(Value), computed, Tolerance);

    public void Is(Angle computed) => Assert.Equal(0, Math.IEEERemainder(computed.Degrees - double.Parse(Value), 360), Tolerance);

    public void Is(DateTime computed) => Assert.Equal(DateTime.Parse(Value), computed, TimeSpan.FromSeconds(Tolerance));

    private string Member(string name) => entry.TryGetProperty(name, out var value) ? value.ToString() : null;
}
