namespace AstroLedger.Ledger;

/// <summary>Enters one comparison with a time signal in a chronometer's journal.</summary>
/// <param name="Keeps">The scale that both times are in; UTC where it is null.</param>
/// <param name="Longitude">Needed only for a clock that keeps a local time.</param>
public sealed record LogSignal(
    string Chronometer, string Date, string Clock, string Signal, string? Keeps = null, string? Longitude = null);

/// <summary>A page of a journal: a header and a table of time signals, which take their dates from it as a book's do.</summary>
/// <param name="Repeats">The lines that the journal had already. They are kept only for the dates of those after them.</param>
[StoredAs("signals-logged")]
internal sealed record SignalsLogged(
    string Chronometer,
    IReadOnlyList<HeaderLine> Header,
    IReadOnlyList<LoggedSignal> Signals,
    IReadOnlyList<int> Repeats,
    Original? Original)
    : LedgerEvent<Chronometer>
{
    public override Chronometer ApplyTo(Chronometer before) => before with
    {
        Name = before.Name == "" ? Chronometer : before.Name,
        Signals = [.. before.Signals, .. Read().Where(signal => !Repeats.Contains(signal.Line))],
        LastLine = Signals[^1].Line,
        Contents = Original is null ? before.Contents : [.. before.Contents, Original.Content],
    };

    public override string Describe() => (Signals.Count - Repeats.Count) switch
    {
        1 => $"a time signal logged for chronometer {Chronometer}",
        var count => $"{count} time signals logged for chronometer {Chronometer}",
    };

    /// <summary>Appends the signals of a page that the journal does not have yet. False if it has them all.</summary>
    public static async Task<bool> AppendAsync(IDocumentSession db, string name, FieldBook page, Original? original)
    {
        var signals = TimeSignal.Of(page);
        var stream = await Ledger.Chronometer.OpenAsync(db, name);
        var record = stream.Aggregate ?? new Chronometer();
        if (original is not null && record.Contents.Contains(original.Content))
        {
            return false;
        }

        var numbers = page.Rows.Index().ToDictionary(row => row.Item.Line, row => record.LastLine + 1 + row.Index);
        int[] repeats = [.. signals.Where(signal => IsKnown(signal, record)).Select(signal => numbers[signal.Line])];
        if (repeats.Length < signals.Count)
        {
            LoggedSignal[] rows = [.. page.Rows.Select(row => new LoggedSignal(numbers[row.Line], row.Cells))];
            stream.AppendOne(new SignalsLogged(name.Trim(), page.Header, rows, repeats, original));
        }

        return repeats.Length < signals.Count;
    }

    private static bool IsKnown(TimeSignal signal, Chronometer record) =>
        record.Signals.FirstOrDefault(known => Math.Abs(known.Day - signal.Day) < 0.001 / Days.Seconds) switch
        {
            null => false,
            var known when Math.Abs(known.CorrectionSeconds - signal.CorrectionSeconds) < 1e-6 => true,
            var known => throw new ConflictException(
                $"Line {known.Line} of the journal has the signal of {Days.TextWithTime(known.Day)} with a correction of "
                + $"{ClockText.Duration(known.CorrectionSeconds)}, not {ClockText.Duration(signal.CorrectionSeconds)}. "
                + "Strike it out first."),
        };

    private IReadOnlyList<TimeSignal> Read() =>
        TimeSignal.Of(new FieldBook(Header, [.. Signals.Select(signal => new Row(signal.Line, Table.TimeSignals, signal.Cells))]));
}

internal sealed record LoggedSignal(int Line, Cells Cells);

public static class LogSignalHandler
{
    public static async Task Handle(LogSignal command, IDocumentSession db)
    {
        var header = Written.Header(
        [
            new(Fields.Date.Name, command.Date),
            new(Fields.ClockKeeps.Name, command.Keeps ?? ""),
            new(Fields.Longitude.Name, command.Longitude ?? ""),
        ]);
        var cells = new Dictionary<string, string> { [Fields.Clock.Name] = command.Clock, [Fields.Signal.Name] = command.Signal };
        var row = new Row(header.Count + 1, Table.TimeSignals, Written.Row(Table.TimeSignals, cells));
        await SignalsLogged.AppendAsync(db, command.Chronometer, new FieldBook(header, [row]), null);
    }
}
