using System.Globalization;

namespace AstroLedger.Sky;

/// <summary>The numbers of a written angle or time, each with the unit sign that follows it: <c>57°29'05.2"</c>.</summary>
internal static class Sexagesimal
{
    private const int LongestNumber = 24;

    /// <summary>Makes the signs that word processors substitute plain again.</summary>
    public static string Plain(string text) => Spelling.Mapped(text.Trim(), sign => sign switch
    {
        '−' or '–' or '—' or '‑' => '-',
        '′' or '’' or '‘' or '´' or '`' => '\'',
        '″' or '”' or '“' => '"',
        'º' or '˚' => '°',
        _ => char.IsWhiteSpace(sign) ? ' ' : sign,
    }).Replace("''", "\"", StringComparison.Ordinal);

    /// <summary>Takes a leading sign off the text: +1, −1, or 0 where there is none.</summary>
    public static int TakeSign(ref string text)
    {
        var sign = text is ['+', ..] ? 1 : text is ['-', ..] ? -1 : 0;
        text = sign == 0 ? text : text[1..].TrimStart();
        return sign;
    }

    /// <summary>Splits unsigned text into numbers and their unit signs. Null where it is anything else.</summary>
    public static List<(decimal Number, string Unit)>? Split(string text)
    {
        var parts = new List<(decimal, string)>(3);
        for (var at = 0; at < text.Length;)
        {
            var start = at;
            while (at < text.Length && (char.IsAsciiDigit(text[at]) || text[at] == '.'))
            {
                at++;
            }

            var digits = text.AsSpan(start, at - start);
            if (digits.Length > LongestNumber
                || !decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
                || number >= 1e7m)
            {
                return null;
            }

            start = at;
            while (at < text.Length && !char.IsAsciiDigit(text[at]) && text[at] != '.')
            {
                at++;
            }

            parts.Add((number, text.AsSpan(start..at).Trim().ToString().ToLowerInvariant()));
        }

        return parts.Count > 0 ? parts : null;
    }

    /// <summary>
    /// Adds the parts up, in seconds. <paramref name="units"/> names the three places; a part without a sign takes the
    /// place after the one before it. Null where the signs are not those, or not in order.
    /// </summary>
    /// <param name="mostSeconds">The greatest count of seconds that may follow minutes.</param>
    public static decimal? Seconds(List<(decimal Number, string Unit)> parts, string[] units, decimal mostSeconds = 60)
    {
        var (total, place) = (0m, -1);
        for (var i = 0; i < parts.Count; i++)
        {
            var (number, unit) = parts[i];
            var last = i == parts.Count - 1;
            var next = unit == "" || (unit == ":" && !last) ? place + 1 : Array.IndexOf(units, unit);
            if (next <= place || next > 2 || (!last && number.Scale > 0))
            {
                return null;
            }

            if (i > 0 && number > (next == 2 ? mostSeconds : last ? 60 : 59))
            {
                throw new RefusalException($"has {number} {(next == 1 ? "minutes" : "seconds")}");
            }

            place = next;
            total += number * place switch { 0 => 3600, 1 => 60, _ => 1 };
        }

        return total;
    }

    /// <summary>Writes unsigned seconds in three places. It rounds first, so that no place ever reads 60.</summary>
    public static string Write(double seconds, int decimals, string first, string second, string third, double wrapAt = 0)
    {
        var rounded = Math.Round((decimal)seconds, decimals, MidpointRounding.AwayFromZero);
        rounded = wrapAt > 0 ? rounded % (decimal)wrapAt : rounded;
        var pattern = decimals == 0 ? "00" : "00." + new string('0', decimals);
        return $"{(long)(rounded / 3600)}{first}{(long)(rounded / 60) % 60:00}{second}{(rounded % 60).ToString(pattern)}{third}";
    }
}
