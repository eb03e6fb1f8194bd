using System.Globalization;

namespace AstroLedger.Reduction;

/// <summary>How texts, words, angles and measures are written in a field book.</summary>
internal static class Notations
{
    private const decimal Million = 1_000_000;

    /// <summary>The longest name. Only a text that may be longer, a remark, may hold tabs and line breaks.</summary>
    private const int OneLine = 200;

    /// <summary>The units of a length, each with its conversion to metres.</summary>
    public static readonly (string Names, Func<decimal, decimal> Convert)[] Metres =
    [
        ("m", m => m), ("km", km => km * 1000), ("cm", cm => cm / 100), ("mm", mm => mm / 1000),
        ("ft", ft => ft * 0.3048m), ("nmi|nm", nmi => nmi * 1852),
    ];

    public static Func<string, Reading> Text(int longest = OneLine) => text =>
    {
        bool IsForbidden(char sign) => char.IsControl(sign) && (longest <= OneLine || sign is not ('\n' or '\t'));
        return text switch
        {
            _ when text.Length > longest => throw new RefusalException($"is longer than {longest} characters"),
            _ when text.Any(IsForbidden) => throw new RefusalException("holds a control character"),
            _ => new Reading(text),
        };
    };

    /// <summary>A name that has a standard spelling.</summary>
    public static Func<string, Reading> Term(Func<string, string> standard) => text => new Reading(text, Term: standard(text));

    /// <summary>One of a few words. Each entry lists its spellings between bars, the standard one first.</summary>
    public static Notation<T> Words<T>(params (string Spellings, T Value)[] words)
    {
        var (standard, spellings) = (new string[words.Length], new string[words.Length][]);
        for (var i = 0; i < words.Length; i++)
        {
            spellings[i] = words[i].Spellings.Split('|');
            standard[i] = spellings[i][0];
        }

        return new(Term(text => Among(spellings, text)), reading => words[Array.IndexOf(standard, reading.Term)].Value);
    }

    public static Notation<Angle> Angle(double least, double most, Hemispheres letters = Hemispheres.None) => new(
        text =>
        {
            var exact = AngleText.ParseMicroarcseconds(text, letters);
            var degrees = exact / 3.6e9;
            return degrees >= least && degrees <= most
                ? new Reading(text, exact)
                : throw new RefusalException($"is not between {least}° and {most}°");
        },
        reading => FromMicroarcseconds(reading.Exact!.Value));

    /// <summary>An angle that people think of in minutes or seconds, where a bare 5 surely does not mean degrees.</summary>
    public static Notation<Angle> SmallAngle(double least, double most)
    {
        var angle = Angle(least, most);
        return angle with
        {
            Read = text => Number(text) is { } bare && Math.Abs(bare) >= 0.05m
                ? throw new RefusalException($"has no unit; write {text}\" for seconds, {text}' for minutes or {text}° for degrees")
                : angle.Read(text),
        };
    }

    /// <summary>A number with a unit. The first unit is the one stored; an empty spelling lets the unit be left out.</summary>
    public static Notation<double> Measure(decimal least, decimal most, params (string Names, Func<decimal, decimal> Convert)[] units)
    {
        Reading Read(string text)
        {
            var length = text.Length - text.AsSpan().TrimStart("0123456789+-−.").Length;
            var written = text[length..].Replace(" ", "").Replace("°", "");
            var unit = units.FirstOrDefault(unit => unit.Names.Split('|').Contains(written, StringComparer.OrdinalIgnoreCase));
            var names = string.Join(", ", units.Select(unit => Standard(unit.Names)));
            var value = Number(text[..length]) switch
            {
                { } number when unit.Convert is not null => unit.Convert(number),
                0 when written == "" && least == 0 => 0,
                { } when written == "" => throw new RefusalException($"has no unit; add one of: {names}"),
                _ => throw new RefusalException(names == "" ? "is not a number" : $"is not a number followed by one of: {names}"),
            };
            return value >= least && value <= most
                ? new Reading(text, (long)Math.Round(value * Million))
                : throw new RefusalException($"is not between {least} and {most} {Standard(units[0].Names)}".TrimEnd());
        }

        return new(Read, reading => reading.Exact!.Value / (double)Million);
    }

    public static Notation<double> Number(decimal least, decimal most) => Measure(least, most, ("", number => number));

    private static string Among(string[][] words, string text) =>
        Array.Find(words, spellings => Array.Exists(spellings, one => Names.Same(one, text)))?[0]
        ?? throw new RefusalException($"is not one of: {string.Join(", ", words.Select(spellings => spellings[0]))}");

    private static string Standard(string spellings) => spellings.Split('|')[0];

    private static decimal? Number(string text)
    {
        const NumberStyles plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        var signed = text.Replace('−', '-');
        return text.Length <= 20 && decimal.TryParse(signed, plain, CultureInfo.InvariantCulture, out var number) ? number : null;
    }
}
