using System.Text.RegularExpressions;
using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Access;

/// <summary>Finds a person in a book's <c>observer</c> line, which may name several people in many ways.</summary>
internal static partial class ObserverNames
{
    /// <summary>
    /// A comma may part two people, or a surname from its initials. So the person may be any piece between commas, or
    /// two neighbouring pieces. Punctuation and the order of the words do not matter.
    /// </summary>
    public static bool Includes(string written, string person)
    {
        var wanted = SortedWords(person);
        var candidates = BetweenPeople().Split(written).SelectMany(PiecesAndPairs).Append(written);
        return Names.Same(written, person)
            || (wanted.Count > 0 && candidates.Any(name => SortedWords(name).SequenceEqual(wanted)));
    }

    private static IEnumerable<string> PiecesAndPairs(string list)
    {
        var pieces = list.Split(',');
        return [list, .. pieces, .. pieces.Zip(pieces.Skip(1), (first, second) => $"{first} {second}")];
    }

    private static List<string> SortedWords(string name) =>
        [.. Word().Matches(Names.Key(name.Normalize())).Select(word => word.Value).Order(StringComparer.Ordinal)];

    [GeneratedRegex(
        @"[;:+&/\\|()\[\]、，·•]|\s(?:[-–—]|and|with|assisted by|und|et|y|и|та)\s", RegexOptions.IgnoreCase)]
    private static partial Regex BetweenPeople();

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}]+")]
    private static partial Regex Word();
}
