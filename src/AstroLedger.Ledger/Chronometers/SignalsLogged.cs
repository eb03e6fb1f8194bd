using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Sky.Time;

namespace AstroLedger.Ledger.Chronometers;

/// <summary>A page of a journal: a header, and a table of time signals that take their dates from it.</summary>
/// <param name="Repeats">The lines that the journal had already. They are kept only to date those after them.</param>
/// <param name="Original">The file that the page came from, if any.</param>
[StoredAs("signals-logged")]
internal sealed record SignalsLogged(
    string Chronometer,
    IReadOnlyList<HeaderLine> Header,
    IReadOnlyList<LoggedSignal> Signals,
    IReadOnlyList<int> Repeats,
    Original? Original)
    : LedgerEvent<Chronometer>
{
    private const double SameInstantDays = 0.001 / Days.Seconds;
    private const double SameCorrectionSeconds = 1e-6;

    /// <summary>The event that enters a page in a chronometer's record; null if that has all of its signals.</summary>
    public static SignalsLogged? Entering(Chronometer record, string name, FieldBook page, Original? original)
    {
        var signals = TimeSignal.ReadAll(page);
        if (original is not null && record.Contents.Contains(original.ContentHash))
        {
            return null;
        }

        var permanentLines = page.Rows.Index()
            .ToDictionary(row => row.Item.Line, row => record.LastLine + 1 + row.Index);
        int[] repeats = [.. signals.Where(signal => Has(record, signal)).Select(signal => permanentLines[signal.Line])];
        if (repeats.Length == signals.Count)
        {
            return null;
        }

        LoggedSignal[] rows = [.. page.Rows.Select(row => new LoggedSignal(permanentLines[row.Line], row.Cells))];
        return new SignalsLogged(name.Trim(), page.Header, rows, repeats, original);
    }

    public override Chronometer ApplyTo(Chronometer before)
    {
        var rows = Signals.Select(signal => new Row(signal.Line, Table.TimeSignals, signal.Cells));
        var added =
            TimeSignal.ReadAll(new FieldBook(Header, [.. rows])).Where(signal => !Repeats.Contains(signal.Line));
        return before.NamedIfNew(Chronometer) with
        {
            Signals = [.. before.Signals, .. added],
            LastLine = Signals[^1].Line,
            Contents = Original is null ? before.Contents : [.. before.Contents, Original.ContentHash],
        };
    }

    public override string Describe()
    {
        var count = Signals.Count - Repeats.Count;
        var what = count == 1 ? "a time signal" : $"{count} time signals";
        return $"{what} logged for chronometer {Chronometer}";
    }

    /// <exception cref="ConflictException">The record has a signal of that instant with another correction.</exception>
    private static bool Has(Chronometer record, TimeSignal signal)
    {
        var known = record.Signals.FirstOrDefault(other => Math.Abs(other.Day - signal.Day) < SameInstantDays);
        if (known is null)
        {
            return false;
        }

        if (Math.Abs(known.CorrectionSeconds - signal.CorrectionSeconds) < SameCorrectionSeconds)
        {
            return true;
        }

        throw new ConflictException(
            $"Line {known.Line} of the journal has the signal of {Days.TextWithTime(known.Day)} with a correction of "
            + $"{ClockText.Duration(known.CorrectionSeconds)}, not {ClockText.Duration(signal.CorrectionSeconds)}. "
            + "Strike it out first.");
    }
}

internal sealed record LoggedSignal(int Line, Cells Cells);
