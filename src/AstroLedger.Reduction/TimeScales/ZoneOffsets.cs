using System.Globalization;
using System.Text.RegularExpressions;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.TimeScales;

/// <summary>How a fixed offset from UTC is written: <c>UTC+4</c>, or as a navigator's zone description.</summary>
internal static partial class ZoneOffsets
{
    /// <summary>The seconds by which the zone is ahead of UTC; null for a text that names no such zone.</summary>
    /// <exception cref="RefusalException">The text names an offset, but leaves its sense open.</exception>
    public static int? Parse(string text)
    {
        var plain = text.Replace('−', '-').Replace('–', '-').Trim().ToUpperInvariant();
        if (plain is "UTC" or "Z" or "ZULU")
        {
            return 0;
        }

        var match = Offset().Match(plain);
        if (!match.Success)
        {
            return null;
        }

        var seconds = Size(match);
        var sign = match.Groups["sign"].Value;
        var isDescription = match.Groups["description"].Success;
        var hasSense = sign != "" && (isDescription || match.Groups["utc"].Success);
        if (seconds != 0 && !hasSense)
        {
            var size = Name(seconds)["UTC+".Length..];
            throw new RefusalException(
                $"can be read two ways; write UTC+{size} or ZD -{size} for a clock that is ahead of Greenwich, "
                + $"and UTC-{size} or ZD +{size} for one that is behind");
        }

        // A zone description is what is added to the zone's time to give UTC.
        return (sign == "-") == isDescription ? seconds : -seconds;
    }

    /// <summary>The standard spelling, such as <c>UTC+5:30</c>.</summary>
    public static string Name(int seconds)
    {
        var (hours, minutes) = Math.DivRem(Math.Abs(seconds) / 60, 60);
        var sign = seconds < 0 ? '-' : '+';
        if (minutes != 0)
        {
            return $"UTC{sign}{hours}:{minutes:00}";
        }

        return hours == 0 ? "UTC" : $"UTC{sign}{hours}";
    }

    private static int Size(Match match)
    {
        var minutes = match.Groups["minutes"].Value switch
        {
            "" => 0,
            ".5" or ",5" or "1/2" or "½" => 30,
            ".75" or ",75" or "3/4" or "¾" => 45,
            var digits => int.Parse(digits, CultureInfo.InvariantCulture),
        };
        return 3600 * int.Parse(match.Groups["hours"].ValueSpan, CultureInfo.InvariantCulture) + 60 * minutes;
    }

    [GeneratedRegex(
        """
        ^((?<utc>UTC|GMT) | (?<description>ZD|ZONE[ ]DESCRIPTION) | ZONE)?
        [ ]* (?<sign>[+-])? [ ]* (?<hours>1[0-4]|0?[0-9])
        ([ ]*:?[ ]* (?<minutes>[0-5][0-9]) | (?<minutes>[.,]7?5) | [ ]+ (?<minutes>1/2|3/4) | [ ]* (?<minutes>[½¾]))?$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Offset();
}
