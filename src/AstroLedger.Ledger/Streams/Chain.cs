using System.Buffers;
using System.Collections.Frozen;
using System.Security.Cryptography;
using System.Text;
using JasperFx;
using JasperFx.Events;

namespace AstroLedger.Ledger;

/// <summary>Who recorded an event and when, and its link in the chain of its stream.</summary>
/// <param name="Previous">The hash of the event before it; null for the first.</param>
/// <param name="IdempotencyKey">Of the request that recorded it, where that had one.</param>
public sealed record Stamp(string Author, DateTimeOffset At, string? Previous = null, string? IdempotencyKey = null, string? Hash = null);

/// <summary>Chains the events of each stream by hash.</summary>
internal static class Chain
{
    private static readonly Omission OwnHash = new([.. "stamp"u8], [.. "hash"u8]);
    private static readonly FrozenDictionary<Type, string> Names =
        LedgerEvent.Types.ToFrozenDictionary(type => type, LedgerEvent.StoredName);

    /// <summary>Stamps every event that a unit of work is about to append.</summary>
    public static async Task StampAsync(IDocumentSession db, Stamp stamp)
    {
        var (serializer, json) = (db.DocumentStore.Options.Serializer(), new ArrayBufferWriter<byte>());
        foreach (var stream in db.PendingChanges.Streams().Where(stream => stream.Events.Count > 0))
        {
            var version = VersionBefore(stream);
            var previous = version == 0 ? null : await HashAtAsync(db, stream.Id, version);
            foreach (var next in stream.Events.Select(pending => (LedgerEvent)pending.Data))
            {
                next.Stamp = stamp with { Previous = previous };
                json.ResetWrittenCount();
                serializer.WriteTo(json, next);
                previous = Hash(stream.Id, ++version, Names[next.GetType()], json.WrittenSpan);
                next.Stamp = next.Stamp with { Hash = previous };
            }
        }
    }

    /// <summary>SHA-256 of <see cref="Canonical"/>.</summary>
    /// <param name="data">The event as it is stored. An upcast type would give another hash.</param>
    public static string Hash(Guid stream, long version, string type, ReadOnlySpan<byte> data)
    {
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(Canonical(stream, version, type, data).Written, hash);
        return Convert.ToHexStringLower(hash);
    }

    public static string Hash(Guid stream, long version, string type, string data) =>
        Hash(stream, version, type, Encoding.UTF8.GetBytes(data));

    /// <summary>The canonical form of <c>{data, stream, type, version}</c>, with the event's own hash left out.</summary>
    /// <param name="type">A stored name, none of which needs an escape.</param>
    public static CanonicalWriter Canonical(Guid stream, long version, string type, ReadOnlySpan<byte> data) => CanonicalWriter.Begin()
        .Raw("{\"data\":"u8).Value(data, OwnHash)
        .Raw(",\"stream\":\""u8).Format(stream)
        .Raw("\",\"type\":\""u8).Raw(type)
        .Raw("\",\"version\":"u8).Format(version)
        .Raw("}"u8);

    public static long VersionBefore(StreamAction stream) =>
        stream.ExpectedVersionOnServer ?? (stream.ActionType == StreamActionType.Start
            ? 0
            : throw new InvalidOperationException($"Events are appended to {stream.Id} without an expected version."));

    private static async Task<string> HashAtAsync(IQuerySession db, Guid stream, long version) =>
        await db.QueryAsync<string>(
            "select data -> 'stamp' ->> 'hash' from ledger.mt_events where stream_id = ? and version = ?", stream, version) is [var hash]
            ? hash
            : throw new ConcurrencyException($"Stream {stream} has no version {version}.");
}
