using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Imports;

/// <summary>The ledger has no copy of the book, so it becomes a new session.</summary>
public sealed class NewSession(ImportCandidates candidates) : ImportTarget
{
    internal override Imported Record(ImportBook command, NewEvents events) =>
        candidates.RecordNewSession(command, events);
}
