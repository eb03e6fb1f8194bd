using System.Text.Json.Nodes;

namespace AstroLedger.Reduction.Tests;

/// <summary>A file of single values that the books print.</summary>
internal sealed class PrintedTable(string file, string list, string kind)
{
    private readonly JsonArray entries = JsonNode.Parse(File.ReadAllText(Repository.Case(file)))[list].AsArray();

    public JsonNode this[int index] => entries[index];

    public TheoryData<string, int> Of(IEnumerable<string> kinds) =>
        [.. entries.Select((entry, index) => ((string)entry[kind], index)).Where(entry => kinds.Contains(entry.Item1))];

    /// <summary>A book of one sight of a star that stands at a given hour angle and declination, by its own almanac.</summary>
    public static string StarAt(string method, double latitude, double hourAngle, double declination, string columns, string cells) => $"""
        method,{method}
        mark,Mast
        latitude,{latitude:0.0000000}
        longitude,0
        date,2000-01-01
        clock keeps,UT1
        horizon,true
        pressure,0 hPa
        [almanac]
        body,ut,gha,declination
        Vega,2000-01-01 12:00:00,{(hourAngle + 360) % 360:0.0000000},{declination:0.0000000}
        [sights]
        target,clock,horizontal,{columns}
        Mast,,0,
        Vega,12:00:00,0,{cells}
        """;

    public static SessionResult AsRecorded(string book) => Books.Reduce(book, Books.Under("as-recorded"));
}
