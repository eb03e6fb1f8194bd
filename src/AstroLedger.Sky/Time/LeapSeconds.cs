using AstroLedger.Sky.Native;

namespace AstroLedger.Sky.Time;

/// <summary>TAI − UTC: the IERS table of leap seconds from 1972, and ERFA's offsets and rates for the 1960s.</summary>
/// <remarks>ERFA's own table of leap seconds is compiled in and ages, so it is never used.</remarks>
public sealed class LeapSeconds
{
    private static readonly Step FirstStep = new(Days.FirstOf1972, 10);

    private readonly List<Step> steps;

    private LeapSeconds(List<Step> steps) => this.steps = steps;

    /// <summary>Reads the IERS's <c>Leap_Second.dat</c>.</summary>
    public static LeapSeconds Read(DataFile file)
    {
        var steps = new List<Step>();
        foreach (var line in file.Lines())
        {
            var fields = line.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (fields.Length != 5)
            {
                throw line.Refuse("this is not a row of Leap_Second.dat (MJD, day, month, year, TAI-UTC)");
            }

            var step = new Step((int)line.Number(fields[0]), line.Number(fields[4]));
            var follows = steps.Count == 0 ? step == FirstStep : step.Follows(steps[^1]);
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

    /// <summary>Whether it has every step of another table, and differs at most by later ones.</summary>
    public bool Continues(LeapSeconds earlier) => steps.Take(earlier.steps.Count).SequenceEqual(earlier.steps);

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

            return steps[step].TaiMinusUtc;
        }

        return utc.Day >= Days.FirstOf1962
            ? Erfa.TaiMinusUtc(Days.Date(utc.Day), Math.Clamp(utc.Seconds / Days.Seconds, 0, 1))
            : TaiMinusUtc(new UtcInstant(Days.FirstOf1962, 0));
    }

    /// <summary>Whether UTC ever showed this instant: 23:59:60 exists only on a day that ended with a step.</summary>
    public bool Has(UtcInstant utc)
    {
        if (utc.Seconds < Days.Seconds)
        {
            return true;
        }

        const double roundingSeconds = 1e-6;
        var stepAtMidnight = TaiMinusUtc(new UtcInstant(utc.Day + 1, 0)) - TaiMinusUtc(utc);
        return utc.Seconds - Days.Seconds < stepAtMidnight - roundingSeconds;
    }

    /// <summary>A row of the table: the value in seconds that holds from the start of a day on.</summary>
    private sealed record Step(int Day, double TaiMinusUtc)
    {
        public bool Follows(Step earlier) => Day > earlier.Day && Math.Abs(TaiMinusUtc - earlier.TaiMinusUtc) == 1;
    }
}
