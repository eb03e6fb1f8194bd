using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Model;

/// <summary>One quantity of one body as it was copied from a yearbook, such as the Sun's declination.</summary>
/// <param name="entries">The body's rows, in order of time.</param>
/// <param name="copied">Gives the quantity from a row that has it.</param>
/// <param name="rate">The column of its hourly change, if it can have one.</param>
/// <param name="computed">Gives the same quantity from the ephemeris.</param>
internal sealed class AlmanacColumn(
    List<AlmanacEntry> entries,
    Func<AlmanacEntry, Angle?> copied,
    Field<Angle>? rate,
    SkyModel sky,
    Func<GeocentricPlace, Angle> computed)
{
    private readonly List<AlmanacEntry> values = entries.FindAll(entry => copied(entry) is not null);
    private readonly List<AlmanacEntry> rates = entries.FindAll(entry => rate is not null && entry.Row.Has(rate));

    public bool IsEmpty => values.Count == 0 && rates.Count == 0;

    /// <summary>
    /// The latest copied value, carried on by the copied rates, or without any as the ephemeris moves.
    /// </summary>
    /// <param name="place">What the ephemeris gives for that day.</param>
    public Angle CarryTo(double day, GeocentricPlace place)
    {
        if ((values.InForceAt(DayOf, day) ?? rates.InForceAt(DayOf, day)) is not { } entry)
        {
            return computed(place);
        }

        var start = copied(entry) ?? computed(entry.Ephemeris(sky));
        var change = rates.Count > 0
            ? IntegrateRates(entry.Day, day)
            : (computed(place) - computed(entry.Ephemeris(sky))).Signed();
        return start + change;
    }

    /// <summary>The latest copied size, scaled as the distance changes, so that a parallax of zero stays so.</summary>
    /// <param name="place">What the ephemeris gives for that day.</param>
    public Angle ScaleTo(double day, GeocentricPlace place)
    {
        var size = computed(place);
        if (size == Zero || values.InForceAt(DayOf, day) is not { } entry)
        {
            return size;
        }

        return copied(entry)!.Value * (size / computed(entry.Ephemeris(sky)));
    }

    private static double DayOf(AlmanacEntry entry) => entry.Day;

    /// <summary>The rate is linear between its rows, so the midpoint rule is exact from each row to the next.</summary>
    private Angle IntegrateRates(double fromDay, double toDay)
    {
        var first = Math.Min(fromDay, toDay);
        var last = Math.Max(fromDay, toDay);
        var between = rates.Skip(rates.CountUpTo(DayOf, first)).Select(DayOf).TakeWhile(day => day < last);
        List<double> days = [first, .. between, last];
        var radians = days.Zip(days.Skip(1), (a, b) => HourlyRateAt((a + b) / 2).Radians * (b - a) * 24).Sum();
        return new Angle(Math.Sign(toDay - fromDay) * radians);
    }

    /// <summary>Linear between the rows, and steady beyond the first and the last.</summary>
    private Angle HourlyRateAt(double day)
    {
        Angle RateOf(AlmanacEntry entry) => entry.Row.Get(rate!)!.Value;

        var next = rates.CountUpTo(DayOf, day);
        if (next == 0 || next == rates.Count)
        {
            return RateOf(next == 0 ? rates[0] : rates[^1]);
        }

        var before = rates[next - 1];
        var after = rates[next];
        return RateOf(before) + (RateOf(after) - RateOf(before)) * ((day - before.Day) / (after.Day - before.Day));
    }
}
