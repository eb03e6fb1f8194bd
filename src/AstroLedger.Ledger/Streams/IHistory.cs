using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Streams;

/// <summary>The events and files that a kept result is computed again from: a database's, or an export's.</summary>
internal interface IHistory
{
    Task<IReadOnlyList<LedgerEvent>> EventsAsync(StreamVersion upTo);

    Task<byte[]> FileAsync(string sha256);
}

/// <summary>The history that is in the database.</summary>
internal sealed class StoredHistory(IQuerySession db) : IHistory
{
    private readonly Lazy<EventReader> reader = new(() => new EventReader(LedgerEvent.TypesKnownTo(db)));

    public Task<IReadOnlyList<LedgerEvent>> EventsAsync(StreamVersion upTo) => reader.Value.ReadStreamAsync(db, upTo);

    public Task<byte[]> FileAsync(string sha256) => Blobs.ReadAsync(db, sha256);
}
