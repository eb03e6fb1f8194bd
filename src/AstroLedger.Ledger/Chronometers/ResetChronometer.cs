namespace AstroLedger.Ledger;

/// <summary>Records that a chronometer stopped or had its hands moved. No correction is carried across that instant.</summary>
/// <param name="At">ISO 8601; UTC unless it has an offset.</param>
public sealed record ResetChronometer(string Chronometer, string At, string Reason);

[StoredAs("chronometer-reset")]
internal sealed record ChronometerReset(string Chronometer, int Line, DateTimeOffset At, string Reason)
    : LedgerEvent<Chronometer>, IHasReason
{
    public override Chronometer ApplyTo(Chronometer before) =>
        before with { Name = before.Name == "" ? Chronometer : before.Name, Resets = [.. before.Resets, this], LastLine = Line };

    public override string Describe() => $"chronometer {Chronometer} reset at {At:yyyy-MM-dd HH:mm} UTC";
}

public static class ResetChronometerHandler
{
    public static async Task Handle(ResetChronometer command, IDocumentSession db)
    {
        var stream = await Chronometer.OpenAsync(db, command.Chronometer);
        var (record, at) = (stream.Aggregate ?? new Chronometer(), Understand(command.At));
        stream.AppendOne(record.Resets.Any(reset => reset.At == at)
            ? throw new ConflictException("That reset is already in the journal.")
            : new ChronometerReset(command.Chronometer.Trim(), record.LastLine + 1, at, Given.Reason(command.Reason)));
    }

    private static DateTimeOffset Understand(string text)
    {
        try
        {
            var instant = InstantText.Parse(text);
            return Instants.Of(instant.Day + instant.Seconds / Days.Seconds);
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException($"The instant '{Spelling.Quotable(text)}' {refusal.Message}.");
        }
    }
}
