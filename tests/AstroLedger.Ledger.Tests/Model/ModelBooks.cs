using System.Text.RegularExpressions;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests.Model;

/// <summary>Short books of one campaign, and the names of the records that every random sequence begins with.</summary>
internal static class ModelBooks
{
    public const string Station = "Laplace 1";
    public const string Chronometer = "Nardin 7";
    public const string Standard = "one-night";
    public const string Programme = "North line";

    /// <summary>The neighbour's, which has too few sets and so has requirements to waive.</summary>
    public const string ShortProgramme = "South line";

    private const int Sets = 4;

    /// <summary>The longitude takes its clock from the chronometer's journal.</summary>
    public static readonly string[] OfProgramme =
    [
        Read("azimuth-polaris-night-1"),
        Read("latitude-stars-night-1"),
        Regex.Replace(Read("longitude-stars-night-1"), @"\n\[time signals\]\n(.+\n)+", $"chronometer,{Chronometer}\n"),
    ];

    /// <summary>Another night on the same pillar, under another name.</summary>
    public static readonly string Neighbour = Read("azimuth-polaris-night-2").Replace(Station, "Laplace 2");

    public static readonly string[] All =
        [.. OfProgramme, Neighbour, Read("latitude-stars-night-2"), Read("longitude-stars-night-2")];

    private static string Read(string book)
    {
        var lines = File.ReadAllLines(Repository.Case($"simulated/campaign/{book}.csv"));
        var kept = lines.Where(line => !int.TryParse(line.Split(',')[0], out var set) || set <= Sets);
        return string.Join('\n', kept);
    }
}
