using System.Globalization;
using System.Text.RegularExpressions;

namespace AstroLedger.FieldBooks;

/// <summary>Clock readings as people and spreadsheets write them.</summary>
/// <remarks>A refusal's message continues a sentence that begins with the value.</remarks>
internal static partial class Times
{
    /// <summary>Seven decimals of a day are a hundredth of a second; nobody types a time so.</summary>
    private const int DecimalsOfADay = 7;

    /// <param name="isNumber">A spreadsheet held it as a number, which is how it holds times.</param>
    public static string Standard(string written, bool isNumber)
    {
        var text = Words.WithTimeUnits(Numbers.WithPoints(written));
        if (decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var days) && days < 2
            && (days.Scale >= DecimalsOfADay || (isNumber && days is > 0 and < 1)))
        {
            return ClockText.Reading((double)(days * 86_400), days.Scale >= 9 || isNumber ? 3 : days.Scale - 6);
        }

        if (WithoutHours().IsMatch(text))
        {
            throw new RefusalException("has no hours. A spreadsheet drops them when it saves tenths of a second; format the cells as text");
        }

        if (TwelveHours().Match(text) is { Success: true, Groups: [_, var hours, var rest, var half] })
        {
            return $"{int.Parse(hours.ValueSpan) % 12 + (half.Value[0] is 'p' or 'P' or 'n' or 'N' ? 12 : 0)}{rest}";
        }

        return Dotted().Replace(text, "$1:$2:$3");
    }

    [GeneratedRegex(@"^[0-9]{1,2}:[0-9]{2}\.[0-9]+$")]
    private static partial Regex WithoutHours();

    /// <summary>With AM and PM, or the vorm. and nachm. that a German spreadsheet makes of them.</summary>
    [GeneratedRegex(@"^(0?[1-9]|1[0-2])(:[0-9]{2}(?::[0-9.]+)?) ?([ap]|vor|nach)\.? ?m\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex TwelveHours();

    [GeneratedRegex(@"^([0-9]{1,2})[-.]([0-9]{2})[-.]([0-9]{2}(?:\.[0-9]+)?)$")]
    private static partial Regex Dotted();
}
