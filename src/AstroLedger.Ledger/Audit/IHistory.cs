namespace AstroLedger.Ledger;

/// <summary>The events and files that a kept result is computed again from: a database's, or an exported file's.</summary>
internal interface IHistory
{
    /// <summary>A stream's events from its first up to a version.</summary>
    Task<IReadOnlyList<LedgerEvent>> EventsAsync(StreamVersion upTo);

    Task<byte[]> FileAsync(string sha256);
}

internal sealed class StoredHistory(IQuerySession db) : IHistory
{
    public async Task<IReadOnlyList<LedgerEvent>> EventsAsync(StreamVersion upTo) =>
        [.. (await StoredEvent.ReadAsync(db, "stream_id = $1 and version <= $2", upTo.Stream, upTo.Version)).Select(one => one.Event)];

    public Task<byte[]> FileAsync(string sha256) => Blobs.ReadAsync(db, sha256);
}
