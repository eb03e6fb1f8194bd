namespace AstroLedger.Ledger;

/// <summary>Takes a wrong signal or reset out of a chronometer's own record. One that stands in a session is amended there.</summary>
public sealed record StrikeJournalLine(string Chronometer, int Line, string Reason);

[StoredAs("journal-line-struck-out")]
internal sealed record JournalLineStruckOut(int Line, string Reason) : LedgerEvent<Chronometer>, IHasReason
{
    public override Chronometer ApplyTo(Chronometer before) => before with
    {
        Signals = [.. before.Signals.Where(signal => signal.Line != Line)],
        Resets = [.. before.Resets.Where(reset => reset.Line != Line)],
    };

    public override string Describe() => $"line {Line} struck out";
}

public static class StrikeJournalLineHandler
{
    public static async Task Handle(StrikeJournalLine command, IDocumentSession db)
    {
        var stream = await Chronometer.OpenAsync(db, command.Chronometer);
        var record = stream.Aggregate ?? new Chronometer();
        stream.AppendOne(record.Signals.Any(signal => signal.Line == command.Line) || record.Resets.Any(reset => reset.Line == command.Line)
            ? new JournalLineStruckOut(command.Line, Given.Reason(command.Reason))
            : throw new NotFoundException(
                $"Chronometer '{Spelling.Quotable(command.Chronometer)}' has no line {command.Line} of its own."));
    }
}
