using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Imports;

/// <summary>The book becomes a new session: the ledger has no copy of it, or the user says that it is none.</summary>
public sealed class NewSession(ImportCandidates candidates) : ImportTarget
{
    internal override Imported Record(ImportBook command, NewEvents events)
    {
        var twins = command.Options.AsNew ? candidates.FindSameReadings(command) : [];
        var imported = candidates.RecordNewSession(command, events);
        if (twins.Count == 0)
        {
            return imported;
        }

        var ids = string.Join(", ", twins.Select(twin => Session.ShortId(twin.Id)).Order(StringComparer.Ordinal));
        return imported.WithNotes(
            $"Warning: the ledger has the same readings already, in session {ids}. "
            + "If this is no other session, withdraw one of them.");
    }
}
