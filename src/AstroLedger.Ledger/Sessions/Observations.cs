using System.Collections.Immutable;

namespace AstroLedger.Ledger;

/// <summary>
/// Something read in the field: cells of one row, by column, each as written and as an exact integer. A new column needs
/// no new event. The events of one sight follow each other and share its line.
/// </summary>
internal abstract record Observation(int Line, Cells Cells) : LedgerEvent<Session>
{
    private static readonly string[] Weather = ["temperature", "pressure", "humidity"];
    private static readonly string[] Timing = ["clock", "stopwatch"];
    private static readonly string[] Circles = ["horizontal", "vertical", "micrometer"];
    private static readonly string[] Sextant = ["altitude", "bearing", "event", "log"];

    protected virtual Table Table => Table.Sights;

    public override Session ApplyTo(Session before)
    {
        // A list that shares its nodes, or folding a long book would copy it once for every reading.
        var rows = before.Book.Rows.ToImmutableList();
        rows = rows is [.., var last] && last.Line == Line
            ? rows.SetItem(rows.Count - 1, last with { Cells = last.Cells.Concat(Cells).ToDictionary() })
            : rows.Add(new Row(Line, Table, Cells));
        return before with { Book = before.Book with { Rows = rows }, LastLine = Math.Max(before.LastLine, Line) };
    }

    public override string Describe() => $"line {Line}: {Written.Text(Table, Cells)}";

    /// <summary>The events of a row. Each of its cells is in exactly one of them.</summary>
    public static IReadOnlyList<Observation> Of(Row row) => row.Table switch
    {
        Table.TimeSignals => [new TimeSignalReceived(row.Line, row.Cells)],
        Table.ZenithPlace => [new ZenithPlaceDetermined(row.Line, row.Cells)],
        Table.Almanac => [new AlmanacCopied(row.Line, row.Cells)],
        _ => [.. OfSight(row).Where(part => part.Cells.Count > 0)],
    };

    /// <summary>
    /// The target, the face and whatever else describes a sight go with the instrument's reading, or else with the clock's.
    /// </summary>
    private static Observation[] OfSight(Row row)
    {
        Cells Only(Func<string, bool> wanted) => row.Cells.Where(cell => wanted(cell.Key)).ToDictionary();
        bool Has(string[] columns) => columns.Any(row.Cells.ContainsKey);
        var weather = new WeatherRead(row.Line, Only(Weather.Contains));
        if (Has(Timing) && !Has(Circles) && !Has(Sextant))
        {
            return [weather, new ContactTimed(row.Line, Only(column => !Weather.Contains(column)))];
        }

        var rest = Only(column => !Weather.Contains(column) && !Timing.Contains(column));
        var timed = new ContactTimed(row.Line, Only(Timing.Contains));
        return [weather, timed, Has(Sextant) ? new SextantRead(row.Line, rest) : new CircleRead(row.Line, rest)];
    }
}

[StoredAs("time-signal-received")]
internal sealed record TimeSignalReceived(int Line, Cells Cells) : Observation(Line, Cells)
{
    protected override Table Table => Table.TimeSignals;
}

[StoredAs("zenith-place-determined")]
internal sealed record ZenithPlaceDetermined(int Line, Cells Cells) : Observation(Line, Cells)
{
    protected override Table Table => Table.ZenithPlace;
}

[StoredAs("almanac-copied")]
internal sealed record AlmanacCopied(int Line, Cells Cells) : Observation(Line, Cells)
{
    protected override Table Table => Table.Almanac;
}

[StoredAs("weather-read")]
internal sealed record WeatherRead(int Line, Cells Cells) : Observation(Line, Cells);

[StoredAs("contact-timed")]
internal sealed record ContactTimed(int Line, Cells Cells) : Observation(Line, Cells);

[StoredAs("circle-read")]
internal sealed record CircleRead(int Line, Cells Cells) : Observation(Line, Cells);

[StoredAs("sextant-read")]
internal sealed record SextantRead(int Line, Cells Cells) : Observation(Line, Cells);
