using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Chronometers;

/// <summary>Enters one comparison with a time signal in a chronometer's journal. A repeat records nothing.</summary>
/// <param name="Keeps">The scale that both times are in; UTC where it is null.</param>
/// <param name="Longitude">Needed only for a clock that keeps a local time.</param>
[StoredAs("LogSignal")]
public sealed record LogSignal(
    string Chronometer, string Date, string Clock, string Signal, string? Keeps = null, string? Longitude = null);

public static class LogSignalHandler
{
    public static Task<Chronometer> LoadAsync(LogSignal command, IDocumentSession db) =>
        Chronometer.LockAsync(db, command.Chronometer);

    public static NewEvents Handle(LogSignal command, Chronometer chronometer)
    {
        var logged = SignalsLogged.Entering(chronometer, command.Chronometer, ReadPage(command), original: null);
        return logged is null ? NewEvents.None : NewEvents.For(chronometer, logged);
    }

    private static FieldBook ReadPage(LogSignal command)
    {
        // The header's key is 'clock keeps', so a bad value is caught here to be blamed on the command's own member.
        UserInput.Parse("keeps", () => WrittenValues.ReadValue(Fields.ClockKeeps, command.Keeps));
        var header = WrittenValues.ReadHeader(
        [
            new HeaderEntry(Fields.Date.Name, command.Date),
            new HeaderEntry(Fields.ClockKeeps.Name, command.Keeps ?? ""),
            new HeaderEntry(Fields.Longitude.Name, command.Longitude ?? ""),
        ]);
        var written = new Dictionary<string, string>
        {
            [Fields.Clock.Name] = command.Clock,
            [Fields.Signal.Name] = command.Signal,
        };
        var row = new Row(header.Count + 1, Table.TimeSignals, WrittenValues.ReadCells(Table.TimeSignals, written));
        return new FieldBook(header, [row]);
    }
}
