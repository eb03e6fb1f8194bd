namespace AstroLedger.Sky;

/// <summary>TAI − UTC: the IERS table of leap seconds from 1972, and ERFA's offsets and rates for the 1960s.</summary>
/// <remarks>ERFA's own table of leap seconds is compiled in and ages, so it is never used.</remarks>
public sealed class LeapSeconds
{
    private readonly List<(int Day, double Seconds)> steps;

    private LeapSeconds(List<(int Day, double Seconds)> steps) => this.steps = steps;

    /// <summary>Reads the IERS's <c>Leap_Second.dat</c>.</summary>
    public static LeapSeconds Read(DataFile file)
    {
        var steps = new List<(int Day, double Seconds)>();
        foreach (var line in file.Lines())
        {
            var fields = line.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var step = fields.Length == 5
                ? (Day: (int)line.Number(fields[0]), Seconds: line.Number(fields[4]))
                : throw line.Refuse("this is not a row of Leap_Second.dat (MJD, day, month, year, TAI-UTC)");
            var follows = steps is [.., var last]
                ? step.Day > last.Day && Math.Abs(step.Seconds - last.Seconds) == 1
                : step == (Days.FirstOf1972, 10);
            if (!follows)
            {
                throw line.Refuse("the table must begin with 10 s in 1972 and go on in steps of one second");
            }

            steps.Add(step);
        }

        return steps.Count > 0 ? new LeapSeconds(steps) : throw file.Refuse("it holds no leap seconds");
    }

    /// <summary>The day of the latest step that the table knows.</summary>
    public int LastStep => steps[^1].Day;

    /// <summary>TAI − UTC in seconds. Before 1962 it keeps its first value.</summary>
    public double TaiMinusUtc(UtcInstant utc)
    {
        if (utc.Day >= Days.FirstOf1972)
        {
            var step = steps.Count - 1;
            while (steps[step].Day > utc.Day)
            {
                step--;
            }

            return steps[step].Seconds;
        }

        return utc.Day >= Days.FirstOf1962
            ? Erfa.TaiMinusUtc(Days.Date(utc.Day), Math.Clamp(utc.Seconds / Days.Seconds, 0, 1))
            : TaiMinusUtc(new UtcInstant(Days.FirstOf1962, 0));
    }

    /// <summary>Whether UTC ever showed this instant: 23:59:60 exists only on a day that ended with a step.</summary>
    public bool Has(UtcInstant utc) =>
        utc.Seconds < Days.Seconds
        || utc.Seconds - Days.Seconds < TaiMinusUtc(new UtcInstant(utc.Day + 1, 0)) - TaiMinusUtc(utc) - 1e-6;
}
