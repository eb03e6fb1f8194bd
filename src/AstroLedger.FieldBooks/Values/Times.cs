using System.Globalization;
using System.Text.RegularExpressions;
using AstroLedger.Sky;
using AstroLedger.Sky.Time;

namespace AstroLedger.FieldBooks.Values;

/// <summary>Rewrites clock readings from the forms that people and spreadsheets give them as 13:56:12.5.</summary>
/// <remarks>A refusal's message continues a sentence that begins with the field and the value.</remarks>
internal static partial class Times
{
    private const int SecondsPerDay = 86_400;

    /// <summary>The seventh decimal of a day is about a hundredth of a second. Nobody types a time that way.</summary>
    private const int LeastDecimalsOfDay = 7;

    private const int MostDecimalsOfSecond = 3;

    /// <param name="isNumber">Whether a workbook held it as a number, which is how a workbook holds times.</param>
    public static string Standardise(string written, bool isNumber)
    {
        var text = Words.WithTimeUnits(Numbers.WithPoints(written));
        if (FromFractionOfDay(text, isNumber) is { } reading)
        {
            return reading;
        }

        if (MinutesAndSeconds().IsMatch(text))
        {
            throw new RefusalException(
                "has no hours. A spreadsheet drops them when it saves tenths of a second; format the cells as text");
        }

        if (PackedTime().IsMatch(text) && text.Contains('.'))
        {
            throw new RefusalException(
                "is not a clock reading; write it like 13:56:12.5. If it is packed as HH.MMSS, "
                + "head its column 'clock (hh.mmss)', or give the line 'angles,packed' where the angles are too");
        }

        return FromTwelveHours(text) ?? WithDotsOrDashes().Replace(text, "$1:$2:$3");
    }

    /// <summary>The same, where a bare number is packed as HH.MMSS: 14.3620 is 14:36:20.</summary>
    public static string StandardisePacked(string written, bool isNumber)
    {
        var text = Numbers.WithPoints(written);
        if (!PackedTime().IsMatch(text))
        {
            return Standardise(written, isNumber);
        }

        // A small number with a long fraction may as well be a spreadsheet's part of a day.
        var unpacked = PackedAngles.Unpack(text).Replace(' ', ':');
        var mayBePartOfDay = FromFractionOfDay(text, isNumber: false) is not null;
        return mayBePartOfDay
            ? throw new RefusalException(
                $"can be read two ways; write {unpacked} or {FromFractionOfDay(text, isNumber)}")
            : unpacked;
    }

    private static string? FromFractionOfDay(string text, bool isNumber)
    {
        // A night's readings may run on past 24h, so the fraction may exceed one day.
        if (!decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var days)
            || days >= 2)
        {
            return null;
        }

        var isStoredTime = isNumber && days is > 0 and < 1;
        if (days.Scale < LeastDecimalsOfDay && !isStoredTime)
        {
            return null;
        }

        var decimalsWritten = days.Scale - LeastDecimalsOfDay + 1;
        var decimals = isNumber ? MostDecimalsOfSecond : Math.Min(decimalsWritten, MostDecimalsOfSecond);
        return ClockText.Reading((double)(days * SecondsPerDay), decimals);
    }

    private static string? FromTwelveHours(string text)
    {
        var match = TwelveHours().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var hours = int.Parse(match.Groups["hours"].ValueSpan) % 12 + (match.Groups["pm"].Success ? 12 : 0);
        return $"{hours}{match.Groups["rest"]}";
    }

    [GeneratedRegex(@"^[0-9]{1,2}:[0-9]{2}\.[0-9]+$")]
    private static partial Regex MinutesAndSeconds();

    [GeneratedRegex(@"^[0-9]{1,2}(?:\.[0-9]+)?$")]
    private static partial Regex PackedTime();

    /// <summary>A time with AM or PM, or with the vorm. or nachm. that a German spreadsheet makes of them.</summary>
    [GeneratedRegex(
        @"^(?<hours>0?[1-9]|1[0-2])(?<rest>:[0-9]{2}(?::[0-9.]+)?) ?(?:a|vor|(?<pm>p|nach))\.? ?m\.?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex TwelveHours();

    [GeneratedRegex(@"^([0-9]{1,2})[-.]([0-9]{2})[-.]([0-9]{2}(?:\.[0-9]+)?)$")]
    private static partial Regex WithDotsOrDashes();
}
