namespace AstroLedger.Sky;

/// <summary>ΔT = TT − UT1 by the year, for the times that the IERS tables do not reach.</summary>
public sealed class DeltaTTable
{
    private readonly List<double> years = [];
    private readonly List<double> seconds = [];

    private DeltaTTable()
    {
    }

    /// <summary>Reads a CSV file whose first two columns are <c>year</c> and <c>delta_t_s</c>.</summary>
    public static DeltaTTable Read(DataFile file)
    {
        var table = new DeltaTTable();
        foreach (var (line, fields) in file.Rows("year", "delta_t_s"))
        {
            var (year, deltaT) = (line.Number(fields[0]), line.Number(fields[1]));
            if ((table.years is [.., var last] && year <= last) || Math.Abs(deltaT) > 3600)
            {
                throw line.Refuse("the years must increase, and ΔT must be in seconds");
            }

            table.years.Add(year);
            table.seconds.Add(deltaT);
        }

        return table.years.Count > 1 ? table : throw file.Refuse("it needs at least two rows");
    }

    public DaySpan Span => new(Day(years[0]), Day(years[^1]));

    /// <summary>ΔT in seconds, linear between the rows.</summary>
    public double At(Ut1Instant ut1)
    {
        var year = 2000 + ut1.DaysSinceJ2000 / 365.25;
        var found = years.BinarySearch(year);
        var i = Math.Clamp(found < 0 ? ~found - 1 : found, 0, years.Count - 2);
        return double.Lerp(seconds[i], seconds[i + 1], (year - years[i]) / (years[i + 1] - years[i]));
    }

    private static double Day(double year) => Days.J2000 + (year - 2000) * 365.25;
}
