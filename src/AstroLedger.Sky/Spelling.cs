using System.Text.Json;

namespace AstroLedger.Sky;

/// <summary>How messages and reports spell a count, a choice, and what was probably meant.</summary>
public static class Spelling
{
    private const int LongestQuote = 60;
    private const int LongestOnStack = 256;
    private const int MostNamed = 5;

    /// <summary>"1 set", "2 sets", "20,000 sessions". For nouns whose plural adds an s.</summary>
    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"A, B and C". Of many, the first few are named: "A, B, C, D, E and 12 more".</summary>
    public static string Some<T>(IReadOnlyList<T> items) => items.Count switch
    {
        < 2 => string.Concat(items),
        <= MostNamed + 1 => $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}",
        _ => $"{string.Join(", ", items.Take(MostNamed))} and {items.Count - MostNamed} more",
    };

    /// <summary>A choice as a person types it, and as JSON spells it: <c>in-review</c>.</summary>
    public static string Word(this Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>" Did you mean …?" with the nearest known word, or nothing where none is near.</summary>
    public static string Suggest(string written, IEnumerable<string> known) =>
        Nearest(written, known) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>The known word that differs least, if it differs in no more than a third of the letters.</summary>
    public static string? Nearest(string written, IEnumerable<string> known)
    {
        if (written.Length > LongestQuote)
        {
            return null;
        }

        var mostEdits = Math.Max(1, (written.Length + 1) / 3);
        var inCapitals = written.ToUpperInvariant();
        var nearestFirst =
            from word in known
            where Math.Abs(word.Length - written.Length) <= mostEdits
            let edits = EditDistance(inCapitals, word.ToUpperInvariant())
            where edits <= mostEdits
            orderby edits
            select word;
        return nearestFirst.FirstOrDefault();
    }

    /// <summary>Text cut to a length that fits a message, without the characters that would steer a terminal.</summary>
    public static string Quotable(string text)
    {
        var shortened = text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;
        return Mapped(shortened, character => char.IsControl(character) ? '?' : character);
    }

    /// <summary>The text with each character replaced, or left out where it maps to null.</summary>
    public static string Mapped(string text, Func<char, char?> map)
    {
        var buffer = text.Length <= LongestOnStack ? stackalloc char[text.Length] : new char[text.Length];
        var length = 0;
        foreach (var character in text)
        {
            if (map(character) is { } replacement)
            {
                buffer[length++] = replacement;
            }
        }

        var mapped = buffer[..length];
        return mapped.SequenceEqual(text) ? text : new string(mapped);
    }

    /// <summary>Levenshtein's distance: the fewest letters to insert, delete or replace.</summary>
    private static int EditDistance(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0];
            row[0]++;
            for (var column = 1; column <= to.Length; column++)
            {
                var byInsertingOrDeleting = Math.Min(row[column], row[column - 1]) + 1;
                var byReplacing = diagonal + (letter == to[column - 1] ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.Min(byInsertingOrDeleting, byReplacing);
            }
        }

        return row[^1];
    }
}
