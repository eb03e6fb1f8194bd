using System.Globalization;

namespace AstroLedger.Sky.Angles;

/// <summary>One number of a written angle or time, with the sign that follows it: <c>29'</c>.</summary>
internal readonly record struct NumberWithUnit(decimal Number, string Unit);

/// <summary>The signs that follow the degrees or hours, the minutes, and the seconds.</summary>
internal sealed record UnitSigns(string Whole, string Minutes, string Seconds)
{
    public static UnitSigns Time { get; } = new("h", "m", "s");

    /// <summary>The place that a sign stands for, from 0 to 2, or −1 for any other sign.</summary>
    public int PlaceOf(string sign) => ((ReadOnlySpan<string>)[Whole, Minutes, Seconds]).IndexOf(sign);
}

/// <summary>Reads and writes numbers in three places of sixty, as angles and times are: <c>57°29'05.2"</c>.</summary>
internal static class SexagesimalText
{
    private const int LongestNumber = 24;
    private const decimal NumberLimit = 1e7m;
    private const int MinutesPlace = 1;
    private const int SecondsPlace = 2;

    private static ReadOnlySpan<int> SecondsPerPlace => [3600, 60, 1];

    /// <summary>Undoes the substitutions of word processors, such as a curly quote for the minute sign.</summary>
    public static string WithPlainSigns(string text) =>
        Spelling.Mapped(text.Trim(), PlainSign).Replace("''", "\"", StringComparison.Ordinal);

    /// <summary>Takes a leading sign off the text: +1, −1, or 0 where there is none.</summary>
    public static int TakeSign(ref string text)
    {
        if (text is not ['+' or '-', ..])
        {
            return 0;
        }

        var sign = text[0] == '+' ? 1 : -1;
        text = text[1..].TrimStart();
        return sign;
    }

    /// <summary>Splits unsigned text into numbers and their unit signs. Any other text gives null.</summary>
    public static List<NumberWithUnit>? Split(string text)
    {
        var parts = new List<NumberWithUnit>(3);
        var rest = text.AsSpan();
        while (!rest.IsEmpty)
        {
            if (ParseNumber(TakeRun(ref rest, ofDigits: true)) is not { } number)
            {
                return null;
            }

            var unit = TakeRun(ref rest, ofDigits: false).Trim().ToString().ToLowerInvariant();
            parts.Add(new NumberWithUnit(number, unit));
        }

        return parts.Count > 0 ? parts : null;
    }

    /// <summary>Adds the parts up, in seconds. It gives null where their signs are others, or out of order.</summary>
    /// <remarks>A part without a sign takes the place after the one before it.</remarks>
    /// <param name="mostSeconds">The greatest count of seconds that may follow minutes.</param>
    public static decimal? TotalSeconds(List<NumberWithUnit> parts, UnitSigns signs, decimal mostSeconds = 60)
    {
        var total = 0m;
        var previousPlace = -1;
        for (var i = 0; i < parts.Count; i++)
        {
            var (number, unit) = parts[i];
            var isLast = i == parts.Count - 1;
            var hasNoSign = unit == "" || (unit == ":" && !isLast);
            var place = hasNoSign ? previousPlace + 1 : signs.PlaceOf(unit);
            var hasDecimals = number.Scale > 0;
            if (place <= previousPlace || place > SecondsPlace || (hasDecimals && !isLast))
            {
                return null;
            }

            var mostMinutes = isLast ? 60 : 59;
            if (i > 0 && number > (place == MinutesPlace ? mostMinutes : mostSeconds))
            {
                throw new RefusalException($"has {number} {(place == MinutesPlace ? "minutes" : "seconds")}");
            }

            total += number * SecondsPerPlace[place];
            previousPlace = place;
        }

        return total;
    }

    /// <summary>Writes unsigned seconds in three places. It rounds first, so that no place ever reads 60.</summary>
    /// <param name="wrapAt">The count of seconds that is written as zero: a whole turn, or a whole day.</param>
    public static string Write(double seconds, int decimals, UnitSigns signs, int? wrapAt = null)
    {
        var rounded = Math.Round((decimal)seconds, decimals, MidpointRounding.AwayFromZero);
        if (wrapAt is { } period)
        {
            rounded %= period;
        }

        var whole = (long)(rounded / 3600);
        var minutes = (long)(rounded / 60) % 60;
        var secondsText = (rounded % 60).ToString(decimals == 0 ? "00" : "00." + new string('0', decimals));
        return $"{whole}{signs.Whole}{minutes:00}{signs.Minutes}{secondsText}{signs.Seconds}";
    }

    private static char? PlainSign(char character) => character switch
    {
        '−' or '–' or '—' or '‑' => '-',
        '′' or '’' or '‘' or '´' or '`' => '\'',
        '″' or '”' or '“' => '"',
        'º' or '˚' => '°',
        _ => char.IsWhiteSpace(character) ? ' ' : character,
    };

    /// <summary>Takes the digits and points off the start of the text, or else all up to the next of them.</summary>
    private static ReadOnlySpan<char> TakeRun(ref ReadOnlySpan<char> text, bool ofDigits)
    {
        var length = 0;
        while (length < text.Length && (char.IsAsciiDigit(text[length]) || text[length] == '.') == ofDigits)
        {
            length++;
        }

        var run = text[..length];
        text = text[length..];
        return run;
    }

    private static decimal? ParseNumber(ReadOnlySpan<char> digits)
    {
        if (digits.Length > LongestNumber)
        {
            return null;
        }

        const NumberStyles unsigned = NumberStyles.AllowDecimalPoint;
        var isNumber = decimal.TryParse(digits, unsigned, CultureInfo.InvariantCulture, out var number);
        return isNumber && number < NumberLimit ? number : null;
    }
}
