using System.Globalization;
using System.Text.RegularExpressions;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Values;

/// <summary>Rewrites numbers that have decimal commas, exponents, or signs that group their thousands.</summary>
internal static partial class Numbers
{
    /// <summary>Whether the text is one number, with perhaps a sign and a fraction, and no unit.</summary>
    public static bool IsPlain(string text) => PlainNumber().IsMatch(text);

    /// <summary>Whether the text has only figures, points, colons and spaces, as most readings do.</summary>
    public static bool HasFiguresOnly(string text) => text.AsSpan().TrimStart("0123456789.: ").IsEmpty;

    /// <summary>Turns each comma between figures into a point. That suits angles and times, which stay small.</summary>
    public static string WithPoints(string text) => text.Contains(',') ? DecimalComma().Replace(text, ".") : text;

    /// <summary>Writes out a number that a spreadsheet has saved as 5E-05.</summary>
    public static string WithoutExponent(string text)
    {
        var mayHaveExponent = text is [.., 'e' or 'E', '+' or '-', _, _];
        if (!mayHaveExponent || !NumberWithExponent().IsMatch(text))
        {
            return text;
        }

        // With at least four decimals, the point cannot be mistaken for a sign of thousands.
        return decimal.Parse(WithPoints(text), NumberStyles.Float).ToString("0.0000################");
    }

    /// <summary>
    /// Separates an angle that is one number with no unit from the sign or the hemisphere around it. Any other text
    /// gives null.
    /// </summary>
    public static (string Before, string Number, string After)? SplitBareAngle(string text)
    {
        var match = BareAngle().Match(text);
        return match.Success
            ? (match.Groups["before"].Value, match.Groups["number"].Value, match.Groups["after"].Value)
            : null;
    }

    /// <summary>Finds which decimal signs a worksheet uses, from those values that can be read only one way.</summary>
    public static DecimalSigns FindDecimalSigns(Worksheet worksheet)
    {
        bool Uses(char sign) => worksheet.Rows.Any(row => row.WrittenCells().Exists(cell => HasDecimal(cell, sign)));
        var point = Uses('.') ? DecimalSigns.Point : DecimalSigns.None;
        var comma = Uses(',') ? DecimalSigns.Comma : DecimalSigns.None;
        return point | comma;
    }

    /// <summary>
    /// Rewrites a measure with a decimal point and no grouping. 1,250 m is a kilometre and a quarter in one country
    /// and four feet in the next, so it is refused unless the file's other numbers or the field's range settle it.
    /// </summary>
    public static string StandardiseMeasure(string text, Field field, DecimalSigns signsOfFile)
    {
        var match = SignBeforeThreeFigures().Match(text);
        if (!match.Success)
        {
            return WithoutGrouping(text);
        }

        var whole = match.Groups["whole"].Value;
        var rest = match.Groups["rest"].Value;
        var asFraction = $"{whole}.{rest}";
        var asThousands = $"{whole}{rest}";
        var isDecimalSign = match.Groups["sign"].Value == "."
            ? !signsOfFile.HasFlag(DecimalSigns.Comma)
            : signsOfFile == DecimalSigns.Comma;
        if (isDecimalSign || !field.Accepts(asThousands))
        {
            return asFraction;
        }

        var withFourDecimals = $"{whole}.{rest.Insert(3, "0")}";
        throw new RefusalException($"can be read two ways; write {asThousands} or {withFourDecimals}");
    }

    private static string WithoutGrouping(string text)
    {
        var match = GroupedThousands().Match(text);
        if (!match.Success)
        {
            return WithPoints(text);
        }

        var whole = match.Groups["whole"].Value;
        return whole.Replace(match.Groups["sign"].Value, "") + WithPoints(text)[whole.Length..];
    }

    private static bool HasDecimal(Cell cell, char sign) =>
        !cell.IsNumber
        && cell.Text.Contains(sign)
        && ValueWithOneFraction().IsMatch(cell.Text)
        && !SignBeforeThreeFigures().IsMatch(cell.Text);

    [GeneratedRegex("^[-+]?[0-9]([.,][0-9]{1,16})?[eE][-+]0[0-9]$")]
    private static partial Regex NumberWithExponent();

    [GeneratedRegex("^[-+−]?[0-9]+([.,][0-9]+)?$")]
    private static partial Regex PlainNumber();

    [GeneratedRegex("""(?<=[0-9][°'′’"″”]?),(?=[0-9])""")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(
        @"^(?<before>[-+]? ?|[NSEW] ?)(?<number>[0-9]+(?:\.[0-9]*)?)(?<after> ?[NSEW]?)$", RegexOptions.IgnoreCase)]
    private static partial Regex BareAngle();

    /// <summary>It begins with a figure, which a name does not, and has one point or comma, unlike a date.</summary>
    [GeneratedRegex("^[-+−]?[0-9][^.,]*(?<=[0-9])[.,][0-9][^.,]*$")]
    private static partial Regex ValueWithOneFraction();

    /// <summary>A number such as 1,250, whose sign may set off either a fraction or the thousands.</summary>
    [GeneratedRegex("^(?<whole>[-+]?[1-9][0-9]{0,2})(?<sign>[.,])(?<rest>[0-9]{3}(?![0-9.,]).*)$")]
    private static partial Regex SignBeforeThreeFigures();

    [GeneratedRegex(
        @"^(?<whole>[-+]?[1-9][0-9]{0,2}(?<sign>[ .,'])[0-9]{3}(?:\k<sign>[0-9]{3})*)(?![0-9]|\k<sign>[0-9])")]
    private static partial Regex GroupedThousands();
}
