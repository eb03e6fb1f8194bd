using System.Globalization;
using System.Text.RegularExpressions;

namespace AstroLedger.FieldBooks;

/// <summary>The signs that a file uses, beyond doubt, to set off a fraction.</summary>
[Flags]
internal enum DecimalSigns
{
    None = 0,
    Point = 1,
    Comma = 2,
}

/// <summary>Decimal commas, and the signs that group thousands.</summary>
internal static partial class Numbers
{
    public static bool IsPlain(string text) => Plain().IsMatch(text);

    /// <summary>With points, colons and spaces between them, as most readings are: there is no letter or sign to translate.</summary>
    public static bool HasFiguresOnly(string text) => text.AsSpan().TrimStart("0123456789.: ").IsEmpty;

    /// <summary>For angles and times, which never reach a thousand.</summary>
    public static string WithPoints(string text) => text.Contains(',') ? DecimalComma().Replace(text, ".") : text;

    /// <summary>A spreadsheet writes a small number as 5E-05. With four decimals its point cannot pass for a sign of thousands.</summary>
    public static string WithoutExponent(string text) =>
        text is [.., 'e' or 'E', '+' or '-', _, _] && Exponent().IsMatch(text)
            ? $"{decimal.Parse(WithPoints(text), NumberStyles.Float):0.0000################}"
            : text;

    /// <summary>An angle that is one number with no unit, and the sign or hemisphere around it.</summary>
    public static (string Before, string Number, string After)? BareAngle(string text) =>
        Bare().Match(text) is { Success: true, Groups: [_, var before, var number, var after] }
            ? (before.Value, number.Value, after.Value)
            : null;

    public static DecimalSigns SignsIn(Sheet sheet)
    {
        bool Uses(char sign) => sheet.Rows.Any(row => row.From(0).Exists(cell =>
            !cell.IsNumber && cell.Text.Contains(sign) && Fraction().IsMatch(cell.Text) && !Doubtful().IsMatch(cell.Text)));
        return (Uses('.') ? DecimalSigns.Point : DecimalSigns.None) | (Uses(',') ? DecimalSigns.Comma : DecimalSigns.None);
    }

    /// <summary>1,250 m is a kilometre and a quarter in one country and four feet in the next, so the file must show which.</summary>
    public static string StandardMeasure(string text, Field field, DecimalSigns signs)
    {
        if (Doubtful().Match(text) is not { Success: true, Groups: [_, var whole, var sign, var rest] })
        {
            return Grouped().Match(text) is { Success: true, Groups: [_, var figures, var gap] }
                ? figures.Value.Replace(gap.Value, "") + WithPoints(text)[figures.Length..]
                : WithPoints(text);
        }

        var (small, large) = ($"{whole}.{rest}", $"{whole}{rest}");
        var isDecimal = sign.Value == "." ? !signs.HasFlag(DecimalSigns.Comma) : signs == DecimalSigns.Comma;
        return isDecimal || field.TryRead(large) is null
            ? small
            : throw new RefusalException($"can be read two ways; write {large} or {whole}.{rest.Value.Insert(3, "0")}");
    }

    [GeneratedRegex("^[-+]?[0-9]([.,][0-9]{1,16})?[eE][-+]0[0-9]$")]
    private static partial Regex Exponent();

    [GeneratedRegex("^[-+−]?[0-9]+([.,][0-9]+)?$")]
    private static partial Regex Plain();

    [GeneratedRegex("""(?<=[0-9][°'′’"″”]?),(?=[0-9])""")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^([-+]? ?|[NSEW] ?)([0-9]+(?:\.[0-9]*)?)( ?[NSEW]?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Bare();

    /// <summary>A value that begins with a figure and has one fraction: not a name, and not a date with two points.</summary>
    [GeneratedRegex("^[-+−]?[0-9][^.,]*(?<=[0-9])[.,][0-9][^.,]*$")]
    private static partial Regex Fraction();

    [GeneratedRegex("^([-+]?[1-9][0-9]{0,2})([.,])([0-9]{3}(?![0-9.,]).*)$")]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"^(?<whole>[-+]?[1-9][0-9]{0,2}(?<sign>[ .,'])[0-9]{3}(?:\k<sign>[0-9]{3})*)(?![0-9]|\k<sign>[0-9])")]
    private static partial Regex Grouped();
}
