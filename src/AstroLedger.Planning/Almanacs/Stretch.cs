namespace AstroLedger.Reduction;

/// <summary>A stretch of time, to search for the instants at which something happens.</summary>
internal readonly record struct Stretch(Ut1Instant From, Ut1Instant To)
{
    /// <summary>Two crossings closer than this may be missed: a body that grazes an altitude by a few seconds of arc.</summary>
    private const double SearchStepSeconds = 240;

    public double Seconds => (To.DaysSinceJ2000 - From.DaysSinceJ2000) * Days.Seconds;

    public Ut1Instant Middle => From.Plus(Seconds / 2);

    public bool Contains(Ut1Instant when) => when.DaysSinceJ2000 >= From.DaysSinceJ2000 && when.DaysSinceJ2000 <= To.DaysSinceJ2000;

    public IEnumerable<Ut1Instant> Every(double seconds)
    {
        var from = From;
        return Enumerable.Range(0, Math.Max(0, (int)Math.Ceiling(Seconds / seconds - 1e-6))).Select(step => from.Plus(step * seconds));
    }

    /// <summary>Each instant at which a condition begins or ceases to hold, to 0.01 s.</summary>
    public IEnumerable<(Ut1Instant When, bool Begins)> Changes(Func<Ut1Instant, bool> holds)
    {
        var (before, held) = (From, holds(From));
        foreach (var when in Every(SearchStepSeconds).Skip(1).Append(To))
        {
            if (holds(when) != held)
            {
                var around = new Stretch(before, when);
                while (around.Seconds > 0.01)
                {
                    around = holds(around.Middle) == held ? around with { From = around.Middle } : around with { To = around.Middle };
                }

                held = !held;
                yield return (around.Middle, held);
            }

            before = when;
        }
    }

    /// <summary>The parts in which a condition holds.</summary>
    public IEnumerable<Stretch> Where(Func<Ut1Instant, bool> holds)
    {
        List<Ut1Instant> edges = [.. holds(From) ? [From] : Array.Empty<Ut1Instant>(), .. Changes(holds).Select(change => change.When), To];
        return edges.Chunk(2).Where(ends => ends.Length == 2).Select(ends => new Stretch(ends[0], ends[1]));
    }
}
