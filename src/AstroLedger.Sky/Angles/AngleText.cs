namespace AstroLedger.Sky;

/// <summary>Which letters may give an angle its sign.</summary>
public enum Hemispheres
{
    None,
    NorthSouth,
    EastWest,
}

/// <summary>
/// Reads angles as they are booked: <c>57 29 05.2</c>, <c>57°29'05.2"</c>, <c>24 08.5</c>, <c>57.4848</c>, <c>0.9'</c>,
/// <c>12.8"</c>, <c>1h58m26.5s</c>, <c>63.8721 gon</c>. The sign or letter belongs to the whole angle.
/// </summary>
/// <remarks>A refusal's message continues a sentence that begins with the value: "has 69 minutes".</remarks>
public static class AngleText
{
    private const decimal ArcsecondsPerGon = 3240;
    private static readonly string[] ArcUnits = ["°", "'", "\""];
    private static readonly string[] TimeUnits = ["h", "m", "s"];

    public static Angle Parse(string text, Hemispheres letters = Hemispheres.None) =>
        Angle.FromMicroarcseconds(ParseMicroarcseconds(text, letters));

    /// <summary>The angle as an exact integer, by decimal arithmetic.</summary>
    public static long ParseMicroarcseconds(string text, Hemispheres letters = Hemispheres.None)
    {
        var rest = Sexagesimal.Plain(text);
        var letter = TakeLetter(ref rest, letters);
        var sign = Sexagesimal.TakeSign(ref rest);
        if (letter != 0 && sign != 0 && (sign, letter) != (1, 1))
        {
            throw new RefusalException("has both a sign and a hemisphere; write one of them");
        }

        var arcseconds = Sexagesimal.Split(rest) switch
        {
            null => null,
            [(var gon, "gon" or "g" or "grad")] => gon * ArcsecondsPerGon,
            [(_, "h" or "m" or "s"), ..] parts => Sexagesimal.Seconds(parts, TimeUnits) * 15,
            var parts => Sexagesimal.Seconds(parts, ArcUnits),
        } ?? throw new RefusalException("is not an angle; write it like 57 29 05.2, 57.4848, 12.8\", 1h58m26.5s or 63.8721 gon");

        return (long)Math.Round(arcseconds * 1_000_000) * (sign < 0 || letter < 0 ? -1 : 1);
    }

    private static int TakeLetter(ref string text, Hemispheres allowed)
    {
        var trailing = text.Length > 1 && IsLetter(text[^1]) && !EndsInAUnit(text, allowed);
        if (!trailing && !(text.Length > 1 && IsLetter(text[0]) && !char.IsLetter(text[1])))
        {
            return 0;
        }

        var letter = char.ToUpperInvariant(trailing ? text[^1] : text[0]);
        if (allowed != (letter is 'N' or 'S' ? Hemispheres.NorthSouth : Hemispheres.EastWest))
        {
            throw new RefusalException(allowed switch
            {
                Hemispheres.NorthSouth => $"is marked {letter}, but can only be N or S",
                Hemispheres.EastWest => $"is marked {letter}, but can only be E or W",
                _ => $"is marked {letter}, but has no hemisphere",
            });
        }

        text = (trailing ? text[..^1] : text[1..]).Trim();
        return letter is 'N' or 'E' ? 1 : -1;
    }

    private static bool IsLetter(char sign) => char.ToUpperInvariant(sign) is 'N' or 'S' or 'E' or 'W';

    /// <summary>The "n" of gon and the "s" of 1h58m26.5s are not hemispheres.</summary>
    private static bool EndsInAUnit(string text, Hemispheres allowed) =>
        text.EndsWith("gon", StringComparison.OrdinalIgnoreCase)
        || (text[^1] is 's' or 'S' && char.IsAsciiDigit(text[^2]) && allowed != Hemispheres.NorthSouth
            && text.AsSpan().ContainsAny("hmHM"));
}
