using System.Text.Json.Nodes;
using AstroLedger.Reduction.Results;
using AstroLedger.Testing;

namespace AstroLedger.Reduction.Tests.Tables;

/// <summary>A file of single values that the textbooks print.</summary>
/// <param name="list">The member of the file that holds the entries.</param>
/// <param name="kindMember">The member of an entry that says what kind of value it is.</param>
internal sealed class PrintedTable(string file, string list, string kindMember)
{
    private readonly JsonArray entries = JsonNode.Parse(File.ReadAllText(Repository.Case(file)))[list].AsArray();

    public JsonNode this[int index] => entries[index];

    /// <summary>A book of one sight of a star that its own almanac puts at an hour angle and a declination.</summary>
    /// <param name="column">The name of one more column of the sight.</param>
    public static string StarAt(
        string method, double latitude, double hourAngle, double declination, string column, string cell) => $"""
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
        target,clock,horizontal,{column}
        Mast,,0,
        Vega,12:00:00,0,{cell}
        """;

    public static SessionResult AsRecorded(string book) => Books.Reduce(book, Books.Under("as-recorded"));

    /// <summary>The kind and the index of each entry of the given kinds.</summary>
    public TheoryData<string, int> Select(IEnumerable<string> kinds) =>
    [
        .. entries
            .Select((entry, index) => (Kind: (string)entry[kindMember], Index: index))
            .Where(entry => kinds.Contains(entry.Kind)),
    ];
}
