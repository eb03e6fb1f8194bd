namespace AstroLedger.Sky.Time;

/// <summary>ΔT = TT − UT1 by the year, for the times that the IERS tables do not reach.</summary>
public sealed class DeltaTTable
{
    private const double MostSeconds = 3600;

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
            var year = line.Number(fields[0]);
            var deltaT = line.Number(fields[1]);
            var isInOrder = table.years.Count == 0 || year > table.years[^1];
            if (!isInOrder || Math.Abs(deltaT) > MostSeconds)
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
        var year = 2000 + ut1.DaysSinceJ2000 / Days.PerJulianYear;
        var found = years.BinarySearch(year);
        var row = Math.Clamp(found < 0 ? ~found - 1 : found, 0, years.Count - 2);
        var fraction = (year - years[row]) / (years[row + 1] - years[row]);
        return double.Lerp(seconds[row], seconds[row + 1], fraction);
    }

    private static double Day(double year) => Days.J2000 + (year - 2000) * Days.PerJulianYear;
}
