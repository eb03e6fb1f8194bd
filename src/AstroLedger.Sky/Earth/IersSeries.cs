namespace AstroLedger.Sky;

/// <summary>The pole and UT1 − UTC at 0h UTC of one day.</summary>
internal readonly record struct IersRow(double XArcsec, double YArcsec, double Ut1MinusUtc, bool Predicted);

/// <summary>Daily Earth orientation from a file as the IERS publishes it: the C04 series, or <c>finals2000A</c>.</summary>
public sealed class IersSeries
{
    private const int FinalsValuesEnd = 68;
    private readonly List<IersRow> rows = [];
    private int firstDay;

    private IersSeries()
    {
    }

    public DaySpan Span => new(firstDay, firstDay + rows.Count - 1);

    /// <summary>The first day that is a prediction, if any is.</summary>
    public int? FirstPredicted => rows.FindIndex(row => row.Predicted) is >= 0 and var index ? firstDay + index : null;

    internal IersRow? this[int day] => day >= firstDay && day - firstDay < rows.Count ? rows[day - firstDay] : null;

    public static IersSeries Read(DataFile file)
    {
        var series = new IersSeries();
        var (finals, width) = ((bool?)null, 0);
        foreach (var line in file.Lines())
        {
            finals ??= line.Text is [_, _, _, _, _, _, ' ', _, _, _, _, _, '.', _, _, ' ', 'I' or 'P', ..];
            // The last rows of finals2000A hold only a date.
            if (finals.Value && line.Text.AsSpan().TrimEnd().Length == 15)
            {
                continue;
            }

            var (day, row) = finals.Value ? ReadFinals(line) : ReadC04(line, ref width);
            series.Add(line, day, row);
        }

        return series.rows.Count > 1
            ? series
            : throw file.Refuse("it holds no Earth orientation; an IERS C04 or finals2000A file is expected");
    }

    private void Add(DataLine line, double day, IersRow row)
    {
        firstDay = rows.Count == 0 ? (int)day : firstDay;
        if (day != firstDay + rows.Count || day is < Days.FirstOf1962 or > 100_000)
        {
            throw line.Refuse($"the rows must be one a day, from 1962 on, but this one is for MJD {day}");
        }

        // In a day the pole moves under 0.02″ and UT1 under 5 ms, but for a step of UTC: 0.1 s in the 1960s, else 1 s.
        var before = rows.Count > 0 ? rows[^1] : row;
        var jump = Math.Abs(row.Ut1MinusUtc - before.Ut1MinusUtc);
        if (Math.Abs(row.XArcsec) > 1 || Math.Abs(row.YArcsec) > 1 || Math.Abs(row.Ut1MinusUtc) > 60
            || Math.Abs(row.XArcsec - before.XArcsec) > 0.05 || Math.Abs(row.YArcsec - before.YArcsec) > 0.05
            || (jump > (day <= Days.FirstOf1972 ? 0.12 : 0.01) && Math.Abs(jump - 1) > 0.01))
        {
            throw line.Refuse("the pole or UT1-UTC has a value, or a change from the day before, that the Earth cannot have");
        }

        rows.Add(row);
    }

    private static (double Day, IersRow Row) ReadFinals(DataLine line)
    {
        var text = line.Text.AsSpan();
        if (text.Length < FinalsValuesEnd || text[16] is not ('I' or 'P') || text[57] is not ('I' or 'P'))
        {
            throw line.Refuse("the row is cut short or is not a row of finals2000A");
        }

        var isPredicted = text[16] == 'P' || text[57] == 'P';
        var row = new IersRow(line.Number(text[18..27]), line.Number(text[37..46]), line.Number(text[58..68]), isPredicted);
        return (line.Number(text[7..15]), row);
    }

    /// <summary>Year, month, day, hour, MJD, x, y, UT1 − UTC and more, in fixed columns.</summary>
    private static (double Day, IersRow Row) ReadC04(DataLine line, ref int width)
    {
        var text = line.Text.AsSpan().TrimEnd();
        if (text.Length < 62 || text[23] != '.' || text[31] != '.' || (width > 0 && text.Length != width))
        {
            throw line.Refuse(
                width > 0 ? "the row is cut short or damaged" : "this is not a row of the IERS 20 C04 series or of finals2000A");
        }

        width = text.Length;
        var row = new IersRow(line.Number(text[26..38]), line.Number(text[38..50]), line.Number(text[50..62]), false);
        return (line.Number(text[16..26]), row);
    }
}
