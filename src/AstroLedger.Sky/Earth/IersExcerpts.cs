using System.Text;
using AstroLedger.Sky.Time;
using NodaTime;

namespace AstroLedger.Sky.Earth;

/// <summary>Finds the rows of a fresh IERS file that say something new, and cuts them out as a smaller file.</summary>
public static class IersExcerpts
{
    /// <summary>
    /// The spans of a C04 series in which it differs from what is known. They are runs of whole years, so that next
    /// week's excerpt covers this week's. The last year, which is still growing, stands apart from the settled ones.
    /// </summary>
    public static List<DaySpan> NewYears(IersSeries c04, EarthOrientation known)
    {
        var lastYear = Days.Date(c04.Span.Last).Year;
        var runs = new List<(int First, int Last)>();
        foreach (var year in NewDays(c04, c04.Span, known).Select(day => Days.Date(day).Year).Distinct())
        {
            if (runs is [.., var run] && run.Last == year - 1 && year != lastYear)
            {
                runs[^1] = (run.First, year);
            }
            else
            {
                runs.Add((year, year));
            }
        }

        // Each begins a day early, because a series needs two rows, also on the first of January.
        return runs.ConvertAll(run => new DaySpan(
            Math.Max(c04.Span.First, EndOfYear(run.First - 1)), Math.Min(c04.Span.Last, EndOfYear(run.Last))));
    }

    /// <summary>Whether a daily series differs from what is known on any of these days.</summary>
    public static bool IsNew(IersSeries series, DaySpan days, EarthOrientation known) =>
        NewDays(series, days, known).Any();

    /// <summary>Whether C01 gives another pole than the known one on any day before 1962.</summary>
    public static bool IsNewPole(IersSeries c01, EarthOrientation known) =>
        EachDay(c01.Span).Any(day => c01.EarlyPole!.At(day) is { } pole && pole != known.FindEarlyPole(day));

    /// <summary>A file's heading and its rows for some days, as they were published.</summary>
    /// <param name="series">What the file holds.</param>
    public static byte[] Cut(byte[] file, IersSeries series, DaySpan days)
    {
        var firstRow = series.LineOf(series.Span.First);
        var first = series.LineOf(days.First);
        var last = series.LineOf(days.Last);

        // Latin-1 carries every byte over, whatever the heading's encoding is.
        using var reader = new StringReader(Encoding.Latin1.GetString(file));
        var excerpt = new StringBuilder();
        for (var number = 1; number <= last && reader.ReadLine() is { } line; number++)
        {
            if (number < firstRow || number >= first)
            {
                excerpt.Append(line).Append('\n');
            }
        }

        return Encoding.Latin1.GetBytes(excerpt.ToString());
    }

    private static IEnumerable<int> NewDays(IersSeries series, DaySpan days, EarthOrientation known) =>
        EachDay(days).Where(day => series[day] != known.FindRow(day));

    private static IEnumerable<int> EachDay(DaySpan days) =>
        Enumerable.Range((int)days.First, (int)days.Last - (int)days.First + 1);

    private static int EndOfYear(int year) => Days.FromDate(new LocalDate(year, 12, 31));
}
