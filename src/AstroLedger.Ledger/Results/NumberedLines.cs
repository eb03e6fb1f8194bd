using System.Text.RegularExpressions;
using AstroLedger.Ledger.Stations;

namespace AstroLedger.Ledger.Results;

/// <summary>Finds likely profiles: stations with coordinates whose names differ only in a number.</summary>
public static partial class NumberedLines
{
    private const int MostSearched = 5000;
    private const int MostLines = 12;
    private const int FewestStations = 3;

    /// <summary>More names than this would not fit into an address.</summary>
    private const int MostStations = 100;

    /// <summary>The names of each line's stations, in the order of their numbers.</summary>
    public static async Task<List<List<string>>> ListAsync(IQuerySession db)
    {
        var names = await db.Query<Station>()
            .Where(station => station.MergedInto == null && station.Geodetic != null)
            .Select(station => station.Name)
            .Take(MostSearched)
            .ToListAsync();
        var lines =
            from name in names
            let number = LastNumber().Match(name)
            where number.Success
            orderby int.Parse(number.Value)
            group name by name.Remove(number.Index, number.Length) into line
            where line.Count() is >= FewestStations and <= MostStations
            orderby line.Key
            select line.ToList();
        return [.. lines.Take(MostLines)];
    }

    [GeneratedRegex("[0-9]{1,9}", RegexOptions.RightToLeft)]
    private static partial Regex LastNumber();
}
