namespace AstroLedger.Sky.Time;

/// <summary>Remembers what a pure function gives for each day.</summary>
/// <param name="slots">A power of two, 90 years by default. Days that lie so far apart take turns in a slot.</param>
internal sealed class DayCache<T>(Func<int, T> compute, int slots = 1 << 15)
{
    /// <summary>It needs no lock, since threads that race for a slot write the same values.</summary>
    private readonly Entry?[] entries = new Entry?[slots];

    public T this[int day]
    {
        get
        {
            var entry = entries[day & (entries.Length - 1)];
            return entry is not null && entry.Day == day ? entry.Value : Fill(day);
        }
    }

    private T Fill(int day)
    {
        var entry = new Entry(day, compute(day));
        entries[day & (entries.Length - 1)] = entry;
        return entry.Value;
    }

    private sealed class Entry(int day, T value)
    {
        public int Day => day;

        public T Value => value;
    }
}
