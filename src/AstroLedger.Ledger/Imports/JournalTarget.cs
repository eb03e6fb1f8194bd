using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Imports;

/// <summary>The chronometer whose journal takes a book of time signals alone.</summary>
internal sealed class JournalTarget(Chronometer chronometer) : ImportTarget
{
    public static async Task<JournalTarget> LockAsync(IDocumentSession db, ImportBook command) =>
        new(await Chronometer.LockAsync(db, ChronometerName(command)));

    internal override Imported Record(ImportBook command, NewEvents events)
    {
        var name = ChronometerName(command);
        var outcome = ImportOutcome.Unchanged;
        if (SignalsLogged.Entering(chronometer, name, command.Parsed.Book, command.Original) is { } logged)
        {
            events.Add(chronometer, logged);
            command.KeepFiles(events);
            outcome = ImportOutcome.Recorded;
        }

        List<string> notes = [.. command.ReaderNotes];
        if (command.Options is not { Station: null, Programme: null, Replaces: null, AsNew: false })
        {
            notes.Add("Time signals alone are no session, so the choices about sessions were not used for them.");
        }

        return new Imported(chronometer.Id, command.Parsed.Name, Station: null, outcome, notes) { Chronometer = name };
    }

    private static string ChronometerName(ImportBook command)
    {
        const string Message =
            "time signals alone need a header line that names their chronometer, such as chronometer,14552.";
        return command.Parsed.Book.Text(Fields.Chronometer)
            ?? throw new RefusalException(Message) { Field = Fields.Chronometer.Name };
    }
}
