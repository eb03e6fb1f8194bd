using AstroLedger.Pages.Charts;

namespace AstroLedger.Pages.Stations;

/// <summary>Chooses and labels the parallels and meridians of the map.</summary>
internal static class Graticule
{
    private const int Minute = 60;
    private const int Degree = 60 * Minute;
    private const int MostParallels = 4;
    private const int MostMeridians = 6;

    /// <summary>No line is drawn within this share of the span from an edge, which would cut its label.</summary>
    private const double Margin = 0.04;

    private static readonly int[] StepsArcsec =
    [
        1, 2, 5, 10, 20, 30,
        Minute, 2 * Minute, 5 * Minute, 10 * Minute, 20 * Minute, 30 * Minute,
        Degree, 2 * Degree, 5 * Degree, 10 * Degree, 15 * Degree, 30 * Degree, 45 * Degree, 60 * Degree,
    ];

    public static IEnumerable<Tick> Parallels(double southDegrees, double heightDegrees) =>
        Lines(southDegrees * Degree, heightDegrees * Degree, MostParallels, positive: "N", negative: "S");

    public static IEnumerable<Tick> Meridians(double westDegrees, double widthDegrees) =>
        Lines(westDegrees * Degree, widthDegrees * Degree, MostMeridians, positive: "E", negative: "W");

    private static IEnumerable<Tick> Lines(
        double startArcsec, double spanArcsec, int mostLines, string positive, string negative)
    {
        var stepArcsec = StepsArcsec.FirstOrDefault(step => spanArcsec / step <= mostLines, StepsArcsec[^1]);
        var firstArcsec = stepArcsec * Math.Ceiling((startArcsec + Margin * spanArcsec) / stepArcsec);
        var endArcsec = startArcsec + (1 - Margin) * spanArcsec;
        for (var arcsec = firstArcsec; arcsec < endArcsec; arcsec += stepArcsec)
        {
            var signedArcsec = (int)Math.IEEERemainder(arcsec, 360 * Degree);
            var hemisphere = signedArcsec switch
            {
                0 or 180 * Degree or -180 * Degree => "",
                > 0 => positive,
                _ => negative,
            };
            yield return new Tick(arcsec / Degree, Label(Math.Abs(signedArcsec), stepArcsec) + hemisphere);
        }
    }

    /// <summary>Writes minutes and seconds only where the step needs them.</summary>
    private static string Label(int arcsec, int stepArcsec)
    {
        var degrees = arcsec / Degree;
        var minutes = arcsec % Degree / Minute;
        var seconds = arcsec % Minute;
        return stepArcsec switch
        {
            >= Degree => $"{degrees}°",
            >= Minute => $"{degrees}°{minutes:00}′",
            _ => $"{degrees}°{minutes:00}′{seconds:00}″",
        };
    }
}
