namespace AstroLedger.Reduction;

/// <param name="Change">What its amendment adds to the reading, in the units of <see cref="Reading.Exact"/>.</param>
internal sealed record Misreading(Slip Slip, long Change);

/// <summary>The ways in which a circle or a clock is misread, or its figures miswritten.</summary>
internal static class Misreadings
{
    private const long Minute = 60_000_000;
    private const long Gon = 3_240_000_000;

    private static readonly Step[] OnDegrees =
    [
        new(10 * Minute, "10′", 0), new(60 * Minute, "1°", 0), new(Minute, "1′", 2), new(600 * Minute, "10°", 2),
        new(10_800 * Minute, "180°", 2),
    ];

    private static readonly Step[] OnGon =
    [
        new(Gon / 10, "0.1 gon", 0), new(Gon, "1 gon", 0), new(Gon / 100, "0.01 gon", 2), new(10 * Gon, "10 gon", 2),
        new(200 * Gon, "200 gon", 2),
    ];

    private static readonly Step[] OnDial =
    [
        new(TimeSpan.TicksPerMinute, "a wrong minute", 0), new(5 * TimeSpan.TicksPerMinute, "five minutes on the dial", 3),
        new(10 * TimeSpan.TicksPerMinute, "ten minutes on the dial", 3), new(TimeSpan.TicksPerHour, "a wrong hour", 3),
        new(10 * TimeSpan.TicksPerSecond, "ten seconds on the dial", 4),
    ];

    public static bool IsTime(this Field column) => column == Fields.Clock || column == Fields.Stopwatch;

    /// <summary>For each change that one could make, the likeliest account of it.</summary>
    public static IEnumerable<Misreading> Of(Row row, Field column)
    {
        if (!row.Cells.TryGetValue(column.Name, out var cell) || cell.Exact is not { } exact)
        {
            return [];
        }

        Slip InCell(string cause, string words, double rarity, string text) => Slip.InCell(cause, words, rarity, row.Line, column, text);
        var inGon = cell.Written.EndsWith("gon", StringComparison.OrdinalIgnoreCase);
        var (cause, place, steps) = column.IsTime() ? ("clock", "", OnDial) : ("circle", " on the circle", inGon ? OnGon : OnDegrees);
        var miswritten = (
            from one in Retyped(cell.Written)
            let value = column.TryRead(one.Text)?.Exact
            where value is not null
            let slip = one.Swapped ? InCell("digits", "swapped digits", 1, one.Text) : InCell("digit", "a wrong digit", 7, one.Text)
            select new Misreading(slip, value!.Value - exact)).ToList();

        // Where it can, an amendment keeps the observer's own way of writing.
        string Text(long value) =>
            miswritten.Find(one => one.Change == value - exact)?.Slip.Amendments[0].Value ?? Written(column, value, inGon);
        var misread =
            from step in steps
            from sign in (int[])[1, -1]
            let value = column.IsTime() ? exact + sign * step.Size : (exact + sign * step.Size + 400 * Gon) % (400 * Gon)
            where value >= 0
            select new Misreading(InCell(cause, step.Words + place, step.Rarity, Text(value)), value - exact);
        return misread.Concat(miswritten).Where(one => one.Change != 0).OrderBy(one => one.Slip.Rarity).DistinctBy(one => one.Change);
    }

    private static string Written(Field column, long value, bool inGon) => column switch
    {
        _ when column == Fields.Stopwatch => ClockText.Duration(value / 1e7)[1..],
        _ when column == Fields.Clock => ClockText.Reading(value / 1e7, 2),
        _ when inGon => $"{(decimal)value / Gon:0.0######} gon",
        _ => AngleFormat.Booked(FromMicroarcseconds(value), value % 100_000 == 0 ? 1 : 3),
    };

    private static IEnumerable<Retyping> Retyped(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsAsciiDigit(text[i]))
            {
                continue;
            }

            if (i + 1 < text.Length && char.IsAsciiDigit(text[i + 1]))
            {
                yield return new($"{text[..i]}{text[i + 1]}{text[i]}{text[(i + 2)..]}", true);
            }

            foreach (var digit in "0123456789")
            {
                yield return new($"{text[..i]}{digit}{text[(i + 1)..]}", false);
            }
        }
    }

    private sealed record Step(long Size, string Words, double Rarity);

    private sealed record Retyping(string Text, bool Swapped);
}
