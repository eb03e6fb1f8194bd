using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Earth;

/// <summary>Earth orientation from a file of the IERS: a C04 series, <c>finals2000A</c>, or C01.</summary>
public sealed class IersSeries
{
    private const int LatestDay = 100_000;

    private readonly List<IersRow> rows = [];
    private readonly List<int> lineNumbers = [];
    private int firstDay;
    private bool predictsLeapSecond;

    private IersSeries()
    {
    }

    public DaySpan Span => EarlyPole?.Span ?? new(firstDay, firstDay + rows.Count - 1);

    /// <summary>Whether it is C01, which gives only the pole, and only before 1962.</summary>
    public bool IsPoleOnly => EarlyPole is not null;

    /// <summary>The first day that is a prediction, if any is.</summary>
    public int? FirstPredicted { get; private set; }

    /// <summary>The last day before the predictions. Null for C01, and for a file of predictions alone.</summary>
    public int? LastMeasured =>
        IsPoleOnly || FirstPredicted == firstDay ? null : FirstPredicted - 1 ?? (int)Span.Last;

    internal EarlyPole? EarlyPole { get; private init; }

    internal IersRow? this[int day] => day >= firstDay && day - firstDay < rows.Count ? rows[day - firstDay] : null;

    public static IersSeries Read(DataFile file)
    {
        if (EarlyPole.Fits(file))
        {
            return new IersSeries { EarlyPole = EarlyPole.Read(file) };
        }

        var series = new IersSeries();
        foreach (var (line, row) in AtMidnight(IersLayout.ReadRows(file)))
        {
            series.Add(line, row);
        }

        if (series.rows.Count < 2)
        {
            throw file.Refuse("it holds no Earth orientation; an IERS C04, C01 or finals2000A file is expected");
        }

        return series;
    }

    /// <summary>The line of its file that holds the first row on or after a day of its span.</summary>
    internal int LineOf(double day) => EarlyPole?.LineOf(day) ?? lineNumbers[(int)day - firstDay];

    /// <summary>The rows as they are or, for a series at 12h UTC, the midnights between them.</summary>
    private static IEnumerable<(DataLine Line, IersRow Row)> AtMidnight(IEnumerable<(DataLine, IersRow)> rows)
    {
        const double noon = 0.5;
        IersRow? noonBefore = null;
        var isFirst = true;
        foreach (var (line, row) in rows)
        {
            if (noonBefore is { } before)
            {
                RequireSound(line, row, before, expectedDay: before.Day + 1);
                yield return (line, Midway(before, row));
                noonBefore = row;
            }
            else if (isFirst && row.Day % 1 == noon)
            {
                // The steps of UTC before 1972 were fractions of a second, which cannot be told from the Earth's.
                noonBefore = row.Day > Days.FirstOf1972
                    ? row
                    : throw line.Refuse("a series at 12h UTC is read from 1972 on; give the one at 0h");
            }
            else
            {
                yield return (line, row);
            }

            isFirst = false;
        }
    }

    /// <remarks>A leap second between the two noons has been inserted by the midnight that is wanted.</remarks>
    private static IersRow Midway(IersRow before, IersRow after)
    {
        var leapSeconds = Math.Round(after.Ut1MinusUtc - before.Ut1MinusUtc);
        return new IersRow(
            Day: (before.Day + after.Day) / 2,
            XArcsec: (before.XArcsec + after.XArcsec) / 2,
            YArcsec: (before.YArcsec + after.YArcsec) / 2,
            Ut1MinusUtc: (before.Ut1MinusUtc + leapSeconds + after.Ut1MinusUtc) / 2,
            Predicted: before.Predicted || after.Predicted);
    }

    private static void RequireSound(DataLine line, IersRow row, IersRow dayBefore, double expectedDay)
    {
        if (row.Day != expectedDay || row.Day is < Days.FirstOf1962 or > LatestDay)
        {
            throw line.Refuse($"the rows must be one a day, from 1962 on, but this one is for MJD {row.Day}");
        }

        if (!IsPossible(row, dayBefore))
        {
            throw line.Refuse(
                "the pole or UT1-UTC has a value, or a change from the day before, that the Earth cannot have");
        }
    }

    /// <summary>Tells a damaged row by a value, or a change from the day before, that the Earth cannot have.</summary>
    /// <remarks>In a day the pole moves under 0.02″ and UT1 under 5 ms, apart from the steps of UTC.</remarks>
    private static bool IsPossible(IersRow row, IersRow dayBefore)
    {
        const double farthestPoleArcsec = 1;
        const double mostPoleChangeArcsec = 0.05;
        const double mostUt1MinusUtc = 60;
        const double mostUt1Change = 0.01;
        const double mostStepBefore1972 = 0.12;

        var poleArcsec = Math.Max(Math.Abs(row.XArcsec), Math.Abs(row.YArcsec));
        var poleChangeArcsec = Math.Max(
            Math.Abs(row.XArcsec - dayBefore.XArcsec), Math.Abs(row.YArcsec - dayBefore.YArcsec));
        var ut1Change = Math.Abs(row.Ut1MinusUtc - dayBefore.Ut1MinusUtc);
        var isSmallChange = ut1Change <= (row.Day <= Days.FirstOf1972 ? mostStepBefore1972 : mostUt1Change);
        var isLeapSecond = Math.Abs(ut1Change - 1) <= mostUt1Change;
        return poleArcsec <= farthestPoleArcsec
            && poleChangeArcsec <= mostPoleChangeArcsec
            && Math.Abs(row.Ut1MinusUtc) <= mostUt1MinusUtc
            && (isSmallChange || isLeapSecond);
    }

    private void Add(DataLine line, IersRow row)
    {
        if (rows.Count == 0)
        {
            firstDay = (int)row.Day;
        }

        var dayBefore = rows.Count > 0 ? rows[^1] : row;
        RequireSound(line, row, dayBefore, expectedDay: firstDay + rows.Count);
        lineNumbers.Add(line.LineNumber);
        if (!row.Predicted)
        {
            rows.Add(row);
            return;
        }

        // Predictions that hold no leap second may have been made before one was announced.
        FirstPredicted ??= (int)row.Day;
        predictsLeapSecond |= Math.Round(row.Ut1MinusUtc - dayBefore.Ut1MinusUtc) != 0;
        var lastMeasured = Math.Max(firstDay, FirstPredicted.Value - 1);
        rows.Add(predictsLeapSecond ? row : row with { UtcAsOnDay = lastMeasured });
    }
}
