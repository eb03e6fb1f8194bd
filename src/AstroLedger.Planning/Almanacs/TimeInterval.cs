using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Almanacs;

/// <summary>An instant at which a condition begins or ceases to hold.</summary>
internal readonly record struct Transition(Ut1Instant When, bool Begins);

/// <summary>The time between two instants, which can be searched for the instants at which something happens.</summary>
internal readonly record struct TimeInterval(Ut1Instant From, Ut1Instant To)
{
    /// <summary>Two transitions closer than this may be missed, as when a body only grazes an altitude.</summary>
    private const double SearchStepSeconds = 240;

    private const double SearchToleranceSeconds = 0.01;

    /// <summary>Keeps a rounding error from adding a step to an interval of a whole number of steps.</summary>
    private const double RoundingSteps = 1e-6;

    public double Seconds => To.SecondsSince(From);

    public Ut1Instant Middle => From.Plus(Seconds / 2);

    public bool Contains(Ut1Instant when) =>
        when.DaysSinceJ2000 >= From.DaysSinceJ2000 && when.DaysSinceJ2000 <= To.DaysSinceJ2000;

    /// <summary>Evenly spaced instants, from the start up to but not including the end.</summary>
    public IEnumerable<Ut1Instant> Every(double stepSeconds)
    {
        var start = From;
        var count = Math.Max(0, (int)Math.Ceiling(Seconds / stepSeconds - RoundingSteps));
        return Enumerable.Range(0, count).Select(step => start.Plus(step * stepSeconds));
    }

    public IEnumerable<Transition> FindTransitions(Func<Ut1Instant, bool> condition)
    {
        var previous = From;
        var holds = condition(From);
        foreach (var when in Every(SearchStepSeconds).Skip(1).Append(To))
        {
            if (condition(when) != holds)
            {
                holds = !holds;
                yield return new Transition(new TimeInterval(previous, when).Bisect(condition, holds), holds);
            }

            previous = when;
        }
    }

    /// <summary>The parts of the interval in which a condition holds.</summary>
    public IEnumerable<TimeInterval> PartsWhere(Func<Ut1Instant, bool> condition)
    {
        Ut1Instant? start = condition(From) ? From : null;
        foreach (var transition in FindTransitions(condition))
        {
            if (start is { } from)
            {
                yield return new TimeInterval(from, transition.When);
            }

            start = transition.Begins ? transition.When : null;
        }

        if (start is { } lastFrom)
        {
            yield return new TimeInterval(lastFrom, To);
        }
    }

    /// <summary>Whether a condition holds at any time in the interval.</summary>
    public bool Ever(Func<Ut1Instant, bool> condition) => PartsWhere(condition).Any();

    private Ut1Instant Bisect(Func<Ut1Instant, bool> condition, bool valueAtEnd)
    {
        var bracket = this;
        while (bracket.Seconds > SearchToleranceSeconds)
        {
            var middle = bracket.Middle;
            bracket = condition(middle) == valueAtEnd ? bracket with { To = middle } : bracket with { From = middle };
        }

        return bracket.Middle;
    }
}

internal static class InstantArithmetic
{
    public static double SecondsSince(this Ut1Instant later, Ut1Instant earlier) =>
        (later.DaysSinceJ2000 - earlier.DaysSinceJ2000) * Days.Seconds;

    /// <summary>The instant that is as far after a centre as this one is before it.</summary>
    public static Ut1Instant MirroredAbout(this Ut1Instant when, Ut1Instant centre) =>
        centre.Plus(centre.SecondsSince(when));
}
