using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Earth;

/// <summary>Checks that the files which the IERS publishes are whole, and no older than the series in use.</summary>
/// <remarks>A file that is cut short within a row is refused by its reader. Here it was cut between two.</remarks>
/// <param name="known">The series in use.</param>
public sealed class IersFileChecks(IReadOnlyList<IersSeries> known)
{
    /// <summary>Bulletin A predicts a year and a week ahead.</summary>
    private const int FewestPredictedDays = 360;

    /// <summary>Far more than the two series differ by, and less than a year's prediction is wrong by.</summary>
    private const double MostPoleDifferenceArcsec = 0.02;
    private const double MostUt1DifferenceSeconds = 0.005;

    private const int LastYearToBeginC01 = 1846;

    /// <returns>Null for a sound file, and otherwise what is wrong with it.</returns>
    public string? FaultOfC04(IersSeries c04)
    {
        if (c04.IsPoleOnly || c04.FirstPredicted is not null || c04.Span.First != Days.FirstOf1962)
        {
            return "this is not the series C04, which begins in 1962 and holds no predictions";
        }

        var knownEnd = known.Where(series => series.FirstPredicted is null).Max(series => series.LastMeasured);
        return c04.Span.Last < knownEnd
            ? $"it is cut short or out of date: it ends on {Days.Text(c04.Span.Last)}, "
                + $"and the adopted series on {Days.Text(knownEnd.Value)}"
            : null;
    }

    /// <inheritdoc cref="FaultOfC04"/>
    public string? FaultOfFinals(IersSeries finals, IersSeries c04)
    {
        if (finals is not { FirstPredicted: { } firstPredicted, LastMeasured: { } lastMeasured }
            || finals.Span.Last - firstPredicted < FewestPredictedDays)
        {
            return "it is cut short, or is not finals2000A: it does not end with a year of predictions";
        }

        var joint = (int)c04.Span.Last;
        var knownEnd = Math.Max(joint, known.Max(series => series.LastMeasured) ?? joint);
        if (lastMeasured < knownEnd)
        {
            return $"it is out of date: it is measured to {Days.Text(lastMeasured)}, "
                + $"and C04 or the adopted series to {Days.Text(knownEnd)}";
        }

        return finals[joint] is { } row && Agree(row, c04[joint]!.Value)
            ? null
            : $"it does not agree with C04 on {Days.Text(joint)}, where it must take over";
    }

    /// <inheritdoc cref="FaultOfC04"/>
    public static string? FaultOfC01(IersSeries c01)
    {
        var isWhole = Days.Date(c01.Span.First).Year <= LastYearToBeginC01 && c01.Span.Last == Days.FirstOf1962 - 1;
        return c01.IsPoleOnly && isWhole
            ? null
            : "it is cut short, or is not the series C01: it does not give the pole from 1846 to 1962";
    }

    private static bool Agree(IersRow first, IersRow second) =>
        double.Hypot(first.XArcsec - second.XArcsec, first.YArcsec - second.YArcsec) <= MostPoleDifferenceArcsec
        && Math.Abs(first.Ut1MinusUtc - second.Ut1MinusUtc) <= MostUt1DifferenceSeconds;
}
