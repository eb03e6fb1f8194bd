using System.Globalization;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Books;

/// <summary>How texts, words, angles and measures are written in a field book.</summary>
internal static class Notations
{
    /// <summary>A measure is stored in millionths of its unit.</summary>
    private const decimal Million = 1_000_000;

    private const double MicroarcsecondsPerDegree = 3.6e9;

    /// <summary>The longest name. Only a text that may be longer, a remark, may hold tabs and line breaks.</summary>
    private const int LongestName = 200;

    private const int LongestNumber = 20;

    /// <summary>A small angle that is written with no unit is taken as degrees only if it is less than this.</summary>
    private const decimal LargestBareDegrees = 0.05m;

    public static Notation<Angle> NorthOrSouth => Angle(-90, 90, Hemispheres.NorthSouth);

    public static Notation<Angle> EastOrWest => Angle(-360, 360, Hemispheres.EastWest);

    public static Notation<Angle> AnyAngle => Angle(-360, 360);

    public static Func<string, Reading> EllipsoidName => Term(text => Ellipsoid.Named(text).Name);

    public static Func<string, Reading> Text(int longest = LongestName) => text => ReadText(text, longest);

    /// <summary>A name that has a standard spelling.</summary>
    public static Func<string, Reading> Term(Func<string, string> standardise) =>
        text => new Reading(text, Term: standardise(text));

    /// <summary>One of a few words.</summary>
    public static Notation<T> Words<T>(params Word<T>[] words)
    {
        var standardSpellings = Array.ConvertAll(words, word => word.Spellings[0]);
        string Standardise(string text) =>
            Array.Find(words, word => Array.Exists(word.Spellings, spelling => Names.Same(spelling, text)))
                ?.Spellings[0]
            ?? throw new RefusalException($"is not one of: {string.Join(", ", standardSpellings)}");

        return new(Term(Standardise), reading => words[Array.IndexOf(standardSpellings, reading.Term)].Value);
    }

    public static Notation<Angle> Angle(double leastDegrees, double mostDegrees, Hemispheres letters = Hemispheres.None)
    {
        Reading Read(string text)
        {
            var microarcseconds = AngleText.ParseMicroarcseconds(text, letters);
            var degrees = microarcseconds / MicroarcsecondsPerDegree;
            if (degrees < leastDegrees || degrees > mostDegrees)
            {
                throw new RefusalException($"is not between {leastDegrees}° and {mostDegrees}°");
            }

            return new Reading(text, microarcseconds);
        }

        return new(Read, reading => FromMicroarcseconds(reading.Exact!.Value));
    }

    /// <summary>An angle that people think of in minutes or seconds, so that a bare 5 does not mean degrees.</summary>
    public static Notation<Angle> SmallAngle(double leastDegrees, double mostDegrees)
    {
        var angle = Angle(leastDegrees, mostDegrees);
        Reading Read(string text)
        {
            if (ParseNumber(text) is { } bare && Math.Abs(bare) >= LargestBareDegrees)
            {
                throw new RefusalException(
                    $"has no unit; write {text}\" for seconds, {text}' for minutes or {text}° for degrees");
            }

            return angle.Read(text);
        }

        return angle with { Read = Read };
    }

    /// <summary>An angle of either sign that cannot be more than some seconds.</summary>
    public static Notation<Angle> ArcsecondsUpTo(int most)
    {
        var angle = SmallAngle(-360, 360);
        Reading Read(string text) => angle.Read(text) is var reading && Math.Abs(reading.Exact!.Value) <= most * Million
            ? reading
            : throw new RefusalException($"is more than {most}″; write seconds of arc like 0.13\"");
        return angle with { Read = Read };
    }

    /// <summary>A number with a unit. The limits are in the first of the units.</summary>
    public static Notation<double> Measure(decimal least, decimal most, Unit[] units)
    {
        Reading Read(string text)
        {
            var value = ParseMeasure(text, units, isBareZeroAllowed: least == 0);
            if (value < least || value > most)
            {
                throw new RefusalException($"is not between {least} and {most} {units[0].Spellings[0]}".TrimEnd());
            }

            return new Reading(text, (long)Math.Round(value * Million));
        }

        return new(Read, reading => reading.Exact!.Value / (double)Million);
    }

    public static Notation<double> Distance(decimal least, decimal most) => Measure(least, most, Units.Length);

    public static Notation<double> Number(decimal least, decimal most) => Measure(least, most, Units.None);

    private static Reading ReadText(string text, int longest)
    {
        if (text.Length > longest)
        {
            throw new RefusalException($"is longer than {longest} characters");
        }

        var mayHaveLines = longest > LongestName;
        if (text.Any(character => char.IsControl(character) && !(mayHaveLines && character is '\n' or '\t')))
        {
            throw new RefusalException("holds a control character");
        }

        return new Reading(text);
    }

    private static decimal ParseMeasure(string text, Unit[] units, bool isBareZeroAllowed)
    {
        var numberLength = text.Length - text.AsSpan().TrimStart("0123456789+-−.").Length;
        var number = ParseNumber(text[..numberLength]);
        var writtenUnit = text[numberLength..].Replace(" ", "").Replace("°", "");
        var unit = Array.Find(units, unit => unit.Spellings.Contains(writtenUnit, StringComparer.OrdinalIgnoreCase));
        if (number is not null && unit is not null)
        {
            return unit.ToStored(number.Value);
        }

        if (number == 0 && writtenUnit == "" && isBareZeroAllowed)
        {
            return 0;
        }

        var names = string.Join(", ", units.Select(unit => unit.Spellings[0]).Where(name => name != ""));
        if (number is not null && writtenUnit == "")
        {
            throw new RefusalException($"has no unit; add one of: {names}");
        }

        throw new RefusalException(names == "" ? "is not a number" : $"is not a number followed by one of: {names}");
    }

    private static decimal? ParseNumber(string text)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return text.Length <= LongestNumber
            && decimal.TryParse(text.Replace('−', '-'), Plain, CultureInfo.InvariantCulture, out var number)
                ? number
                : null;
    }
}
