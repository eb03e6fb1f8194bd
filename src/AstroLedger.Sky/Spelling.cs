namespace AstroLedger.Sky;

/// <summary>How messages and reports spell a count, a choice, and what was probably meant.</summary>
public static class Spelling
{
    private const int LongestQuote = 60;

    /// <summary>"1 set", "2 sets", "20,000 sessions". For nouns whose plural adds an s.</summary>
    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>As a person types it, and as JSON spells it: <c>in-review</c>.</summary>
    public static string Word(this Enum value) =>
        string.Concat(value.ToString().Select((sign, at) => at > 0 && char.IsUpper(sign) ? $"-{sign}" : $"{sign}")).ToLowerInvariant();

    /// <summary>" Did you mean …?" with the nearest known word, or nothing where none is near.</summary>
    public static string Suggest(string written, IEnumerable<string> known) =>
        Nearest(written, known) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    public static string? Nearest(string written, IEnumerable<string> known) =>
        written.Length > LongestQuote
            ? null
            : known.Select(word => (Word: word, Distance: Distance(written.ToUpperInvariant(), word.ToUpperInvariant())))
                .Where(candidate => candidate.Distance <= Math.Max(1, (written.Length + 1) / 3))
                .OrderBy(candidate => candidate.Distance)
                .FirstOrDefault().Word;

    /// <summary>Text cut to a length that fits a message, without the characters that would steer a terminal.</summary>
    public static string Quotable(string text) =>
        string.Concat(text.Take(LongestQuote).Select(sign => char.IsControl(sign) ? '?' : sign)) + (text.Length > LongestQuote ? "…" : "");

    /// <summary>The text with each sign replaced, or left out where it maps to null.</summary>
    public static string Mapped(string text, Func<char, char?> map)
    {
        var signs = text.Length <= 256 ? stackalloc char[text.Length] : new char[text.Length];
        var count = 0;
        foreach (var sign in text)
        {
            if (map(sign) is { } mapped)
            {
                signs[count++] = mapped;
            }
        }

        return signs[..count].SequenceEqual(text) ? text : new string(signs[..count]);
    }

    /// <summary>Levenshtein's distance.</summary>
    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
