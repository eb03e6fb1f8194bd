using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Audit.Records;

/// <summary>The stored history, for many threads. Events and files never change, so any connection will do.</summary>
internal sealed class PooledHistory(IDocumentStore store) : IHistory
{
    public async Task<IReadOnlyList<LedgerEvent>> EventsAsync(StreamVersion upTo)
    {
        await using var db = store.QuerySession();
        return await StreamKinds.EventReader.ReadStreamAsync(db, upTo);
    }

    public async Task<byte[]> FileAsync(string sha256)
    {
        await using var db = store.QuerySession();
        return await Blobs.ReadAsync(db, sha256);
    }
}
