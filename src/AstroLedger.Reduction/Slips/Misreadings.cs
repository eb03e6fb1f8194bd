namespace AstroLedger.Reduction;

/// <summary>The ways in which a circle or a clock is misread, or its figures miswritten.</summary>
internal static class Misreadings
{
    private const long Minute = 60_000_000;
    private const long Gon = 3_240_000_000;

    private static readonly (long Step, string Words, double Rarity)[] OnDegrees =
        [(10 * Minute, "10′", 0), (60 * Minute, "1°", 0), (Minute, "1′", 2), (600 * Minute, "10°", 2), (10_800 * Minute, "180°", 2)];

    private static readonly (long Step, string Words, double Rarity)[] OnGon =
        [(Gon / 10, "0.1 gon", 0), (Gon, "1 gon", 0), (Gon / 100, "0.01 gon", 2), (10 * Gon, "10 gon", 2), (200 * Gon, "200 gon", 2)];

    private static readonly (long Step, string Words, double Rarity)[] OnDial =
    [
        (TimeSpan.TicksPerMinute, "a wrong minute", 0), (5 * TimeSpan.TicksPerMinute, "five minutes on the dial", 3),
        (10 * TimeSpan.TicksPerMinute, "ten minutes on the dial", 3), (TimeSpan.TicksPerHour, "a wrong hour", 3),
        (10 * TimeSpan.TicksPerSecond, "ten seconds on the dial", 4),
    ];

    /// <summary>Each with the change that it makes, in the units of <see cref="Reading.Exact"/>. The likeliest account of a value comes first.</summary>
    public static IEnumerable<(Slip Slip, long Change)> Of(Row row, Field column)
    {
        if (!row.Cells.TryGetValue(column.Name, out var cell) || cell.Exact is not { } exact)
        {
            return [];
        }

        var isTime = column == Fields.Clock || column == Fields.Stopwatch;
        var inGon = cell.Written.EndsWith("gon", StringComparison.OrdinalIgnoreCase);
        var retyped = Retyped(cell.Written).Select(one => (one.Text, one.Swapped, Exact: Read(column, one.Text))).Where(one => one.Exact is not null).ToList();
        string Written(long value) => retyped.Find(one => one.Exact == value).Text
            ?? (column == Fields.Stopwatch ? ClockText.Duration(value / 1e7)[1..]
            : isTime ? ClockText.Reading(value / 1e7, 2)
            : inGon ? $"{(decimal)value / Gon:0.0######} gon"
            : AngleFormat.Booked(FromMicroarcseconds(value), value % 100_000 == 0 ? 1 : 3));
        var steps =
            from step in isTime ? OnDial : inGon ? OnGon : OnDegrees
            from sign in (int[])[1, -1]
            let value = isTime ? exact + sign * step.Step : (exact + sign * step.Step + 400 * Gon) % (400 * Gon)
            where value >= 0
            select (Slip.InCell(isTime ? "clock" : "circle", isTime ? step.Words : $"{step.Words} on the circle", step.Rarity, row.Line, column, Written(value)),
                value - exact);
        var figures = retyped.Select(one => (
            one.Swapped ? Slip.InCell("digits", "swapped digits", 1, row.Line, column, one.Text) : Slip.InCell("digit", "a wrong digit", 7, row.Line, column, one.Text),
            one.Exact!.Value - exact));
        return steps.Concat(figures).Where(one => one.Item2 != 0).OrderBy(one => one.Item1.Rarity).DistinctBy(one => one.Item2);
    }

    private static IEnumerable<(string Text, bool Swapped)> Retyped(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsAsciiDigit(text[i]))
            {
                continue;
            }

            if (i + 1 < text.Length && char.IsAsciiDigit(text[i + 1]))
            {
                yield return ($"{text[..i]}{text[i + 1]}{text[i]}{text[(i + 2)..]}", true);
            }

            foreach (var digit in "0123456789")
            {
                yield return ($"{text[..i]}{digit}{text[(i + 1)..]}", false);
            }
        }
    }

    private static long? Read(Field column, string text)
    {
        try
        {
            return column.Read(text).Exact;
        }
        catch (RefusalException)
        {
            return null;
        }
    }
}
