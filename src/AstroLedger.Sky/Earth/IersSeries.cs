using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Earth;

/// <summary>Daily Earth orientation from a file of the IERS: the C04 series, or <c>finals2000A</c>.</summary>
public sealed class IersSeries
{
    private const int LatestDay = 100_000;

    private readonly List<IersRow> rows = [];
    private int firstDay;

    private IersSeries()
    {
    }

    public DaySpan Span => new(firstDay, firstDay + rows.Count - 1);

    /// <summary>The first day that is a prediction, if any is.</summary>
    public int? FirstPredicted
    {
        get
        {
            var index = rows.FindIndex(row => row.Predicted);
            return index >= 0 ? firstDay + index : null;
        }
    }

    internal IersRow? this[int day] => day >= firstDay && day - firstDay < rows.Count ? rows[day - firstDay] : null;

    public static IersSeries Read(DataFile file)
    {
        var series = new IersSeries();
        IersLayout? layout = null;
        foreach (var line in file.Lines())
        {
            layout ??= IersLayout.Recognise(line);
            if (layout.Read(line) is { } row)
            {
                series.Add(line, row);
            }
        }

        if (series.rows.Count < 2)
        {
            throw file.Refuse("it holds no Earth orientation; an IERS C04 or finals2000A file is expected");
        }

        return series;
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

        if (row.Day != firstDay + rows.Count || row.Day is < Days.FirstOf1962 or > LatestDay)
        {
            throw line.Refuse($"the rows must be one a day, from 1962 on, but this one is for MJD {row.Day}");
        }

        if (!IsPossible(row, dayBefore: rows.Count > 0 ? rows[^1] : row))
        {
            throw line.Refuse(
                "the pole or UT1-UTC has a value, or a change from the day before, that the Earth cannot have");
        }

        rows.Add(row);
    }
}
