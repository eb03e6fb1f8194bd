using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;
using AstroLedger.Sky.Time;

namespace AstroLedger.Ledger.Chronometers;

/// <summary>Records that a chronometer stopped or had its hands moved. No correction is carried across that.</summary>
/// <param name="At">ISO 8601; UTC unless it has an offset.</param>
[StoredAs("ResetChronometer")]
public sealed record ResetChronometer(string Chronometer, string At, string Reason);

[StoredAs("chronometer-reset")]
public sealed record ChronometerReset(string Chronometer, int Line, DateTimeOffset At, string Reason)
    : LedgerEvent<Chronometer>, IHasReason
{
    public override Chronometer ApplyTo(Chronometer before) =>
        before.NamedIfNew(Chronometer) with { Resets = [.. before.Resets, this], LastLine = Line };

    public override string Describe() => $"chronometer {Chronometer} reset at {At:yyyy-MM-dd HH:mm} UTC";
}

public static class ResetChronometerHandler
{
    public static Task<Chronometer> LoadAsync(ResetChronometer command, IDocumentSession db) =>
        Chronometer.LockAsync(db, command.Chronometer);

    public static NewEvents Handle(ResetChronometer command, Chronometer chronometer)
    {
        var instant = ReadInstant(command.At);
        var reason = UserInput.Reason(command.Reason);
        if (chronometer.Resets.FirstOrDefault(reset => reset.At == instant) is { } known)
        {
            var message = $"Line {known.Line} of the journal has that reset, with another reason. Strike it out first.";
            return known.Reason == reason ? NewEvents.None : throw new ConflictException(message) { Field = "at" };
        }

        var line = chronometer.LastLine + 1;
        return NewEvents.For(chronometer, new ChronometerReset(command.Chronometer.Trim(), line, instant, reason));
    }

    private static DateTimeOffset ReadInstant(string text)
    {
        try
        {
            var instant = InstantText.Parse(text);
            return Instants.FromMjd(instant.Day + instant.Seconds / Days.Seconds);
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException($"The instant '{Spelling.Quotable(text)}' {refusal.Message}.") { Field = "at" };
        }
    }
}
