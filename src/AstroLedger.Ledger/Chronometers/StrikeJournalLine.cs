using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Chronometers;

/// <summary>
/// Takes a wrong signal or reset out of a chronometer's own record. A signal that stands in a session is amended there.
/// </summary>
[StoredAs("StrikeJournalLine")]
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
    public static Task<Chronometer> LoadAsync(StrikeJournalLine command, IDocumentSession db) =>
        Chronometer.LockAsync(db, command.Chronometer);

    public static NewEvents Handle(StrikeJournalLine command, Chronometer chronometer)
    {
        var line = command.Line;
        if (line < 1 || line > chronometer.LastLine)
        {
            var message = $"Chronometer '{Spelling.Quotable(command.Chronometer)}' has no line {line} of its own.";
            throw new NotFoundException(message) { Field = "line", Line = line };
        }

        var reason = UserInput.Reason(command.Reason);
        var stands = chronometer.Signals.Any(signal => signal.Line == line)
            || chronometer.Resets.Any(reset => reset.Line == line);
        return stands ? NewEvents.For(chronometer, new JournalLineStruckOut(line, reason)) : NewEvents.None;
    }
}
