using System.Text.RegularExpressions;

namespace AstroLedger.Pages.Frame;

/// <summary>Rewrites in gon the angles that a sentence gives in degrees, minutes and seconds.</summary>
/// <remarks>
/// Findings are kept as text in signed results, so this is a change of notation and reads no meaning. It passes over
/// what is quoted from a book, temperatures, and the width in the name of a map zone.
/// </remarks>
internal static partial class GonText
{
    private const double ArcsecondsPerDegree = 3600;
    private const double ArcsecondsPerMinute = 60;

    public static string Transcribe(string sentence) =>
        QuotationOrAngle().Replace(sentence, match => match.Groups["quoted"].Success ? match.Value : InGon(match));

    /// <summary>The places are chosen so that the figure is about as fine as the one that it stands for.</summary>
    private static string InGon(Match angle)
    {
        var degrees = Part("degrees");
        var minutes = Part("minutes");
        var seconds = Part("seconds");
        var arcsec = (degrees * ArcsecondsPerDegree ?? 0) + (minutes * ArcsecondsPerMinute ?? 0) + (seconds ?? 0);
        var gon = arcsec / ArcsecondsPerDegree / AngleNotation.DegreesPerGon;
        var milligon = arcsec / AngleNotation.ArcsecondsPerMilligon;
        return (degrees, minutes, seconds) switch
        {
            (null, null, _) => $"{milligon:0.00} mgon",
            (null, _, _) => $"{milligon:0.0} mgon",
            (_, null, null) => $"{gon:0.#} gon",
            (_, _, null) => $"{gon:0.000} gon",
            _ => $"{gon:0.00000} gon",
        };

        double? Part(string name) => angle.Groups[name] is { Success: true } part ? double.Parse(part.Value) : null;
    }

    [GeneratedRegex(
        """
        (?<quoted> (?<!\w) '[^']*' (?!\w) )
        | (?<![\w.]) (?= [0-9]+ (\.[0-9]+)? [°′″] (?! [CF]\b | \ zone | \ Gauss ) )
          ( (?<degrees> [0-9]+ (\.[0-9]+)? ) ° )?
          ( \ ? (?<minutes> [0-9]+ (\.[0-9]+)? ) ′ )?
          ( \ ? (?<seconds> [0-9]+ (\.[0-9]+)? ) ″ )?
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex QuotationOrAngle();
}
