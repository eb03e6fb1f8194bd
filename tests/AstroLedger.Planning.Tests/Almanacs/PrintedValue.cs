using System.Text.Json;
using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Tests;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;
using AstroLedger.Testing;

namespace AstroLedger.Planning.Tests.Almanacs;

/// <summary>A value that a book prints, with what it was computed from and how closely it can be repeated.</summary>
internal sealed class PrintedValue(JsonElement entry)
{
    private static readonly PrintedValue[] All =
        [.. Load("nautical/tables-observing.json"), .. Load("geodetic/tables.json")];

    public string Kind => Member("kind") ?? Member("quantity");

    public string Want => Member("want");

    public string Value => Member("value");

    public double Tolerance => entry.GetProperty("tolerance").GetDouble();

    /// <summary>Null for an input that the entry does not have.</summary>
    public string this[string input] => Inputs.TryGetProperty(input, out var value) ? value.ToString() : null;

    public Site Site =>
        new(
            SkyParameters.Latitude.Parse(this["latitude"] ?? "0"),
            SkyParameters.Longitude.Parse(this["longitude"] ?? "0"));

    public Ut1Instant Ut1 => InstantText.Parse(this["ut"] ?? this["ut1"] ?? this["utc"]).TakenAsUt1();

    public LocalSky Sky => new(Books.Default, Site, Days.Date(Ut1.ModifiedJulianDate));

    private JsonElement Inputs => entry.TryGetProperty("inputs", out var inputs) ? inputs : entry.GetProperty("input");

    /// <summary>The kind and index of each entry. A kind without entries gets one case, which then fails.</summary>
    public static TheoryData<string, int> ListCases(params string[] kinds) =>
    [
        .. from kind in kinds
           from index in Enumerable.Range(0, Math.Max(1, All.Count(value => value.Kind == kind)))
           select (kind, index),
    ];

    public static PrintedValue Find(string kind, int index) => All.Where(value => value.Kind == kind).ElementAt(index);

    public double Number(string input) => double.Parse(this[input]);

    public void AssertMatches(double computed) => Assert.Equal(double.Parse(Value), computed, Tolerance);

    public void AssertMatches(Angle computed) =>
        Assert.Equal(0, Math.IEEERemainder(computed.Degrees - double.Parse(Value), 360), Tolerance);

    public void AssertMatches(DateTime computed) =>
        Assert.Equal(DateTime.Parse(Value), computed, TimeSpan.FromSeconds(Tolerance));

    private static IEnumerable<PrintedValue> Load(string file) => JsonElement
        .Parse(File.ReadAllText(Repository.Case(file)))
        .GetProperty("entries")
        .EnumerateArray()
        .Select(element => new PrintedValue(element));

    private string Member(string name) => entry.TryGetProperty(name, out var value) ? value.ToString() : null;
}
