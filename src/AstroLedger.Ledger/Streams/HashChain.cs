using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using AstroLedger.Ledger.Storage;
using JasperFx;
using JasperFx.Events;

namespace AstroLedger.Ledger.Streams;

/// <summary>Who recorded an event and when, and its link in the chain of its stream.</summary>
/// <param name="Previous">The hash of the event before it; null for the first.</param>
/// <param name="IdempotencyKey">The key of the request that recorded it, if that had one.</param>
public sealed record Stamp(
    string Author, DateTimeOffset At, string? Previous = null, string? IdempotencyKey = null, string? Hash = null)
{
    /// <summary>The author of the events that nobody asked for, such as a reminder.</summary>
    public const string ProgramAuthor = "astroledger";
}

/// <summary>Chains the events of each stream by hash, so that none can be changed or removed unnoticed.</summary>
internal static class HashChain
{
    private static readonly OmittedMember OwnHash = new([.. "stamp"u8], [.. "hash"u8]);

    /// <summary>Stamps and hashes every event that a unit of work is about to append.</summary>
    public static async Task StampAsync(IDocumentSession db, Stamp stamp)
    {
        var serializer = db.DocumentStore.Options.Serializer();
        var json = new ArrayBufferWriter<byte>();
        var streams = db.PendingChanges.Streams().Where(stream => stream.Events.Count > 0).ToList();
        var lastHashes = await LoadLastHashesAsync(db, streams.FindAll(stream => VersionBefore(stream) > 0));
        foreach (var stream in streams)
        {
            var version = VersionBefore(stream);
            var lastHash = lastHashes.GetValueOrDefault(stream.Id);
            if (lastHash is null && version > 0)
            {
                throw new ConcurrencyException($"Stream {stream.Id} has no version {version}.");
            }

            foreach (var next in stream.Events.Select(pending => (LedgerEvent)pending.Data))
            {
                version++;
                next.Stamp = stamp with { Previous = lastHash };
                json.ResetWrittenCount();
                serializer.WriteTo(json, next);
                lastHash = Hash(stream.Id, version, LedgerEvent.StoredName(next.GetType()), json.WrittenSpan);
                next.Stamp = next.Stamp with { Hash = lastHash };
            }
        }
    }

    /// <summary>The SHA-256 of an event's <see cref="Canonical"/> form, in hexadecimal.</summary>
    /// <param name="data">The event's JSON as it is stored. An upcast type would give another hash.</param>
    public static string Hash(Guid stream, long version, string type, ReadOnlySpan<byte> data)
    {
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(Canonical(stream, version, type, data).Written, hash);
        return Convert.ToHexStringLower(hash);
    }

    public static string Hash(Guid stream, long version, string type, string data) =>
        Hash(stream, version, type, Encoding.UTF8.GetBytes(data));

    /// <summary>The canonical JSON of <c>{data, stream, type, version}</c>, without the event's own hash.</summary>
    /// <param name="type">The event's stored name. None of those needs an escape.</param>
    public static CanonicalWriter Canonical(Guid stream, long version, string type, ReadOnlySpan<byte> data) =>
        CanonicalWriter.Begin()
            .Raw("{\"data\":"u8).Value(data, without: OwnHash)
            .Raw(",\"stream\":\""u8).Format(stream)
            .Raw("\",\"type\":\""u8).Raw(type)
            .Raw("\",\"version\":"u8).Format(version)
            .Raw("}"u8);

    /// <summary>The version that a stream has before its pending events are appended.</summary>
    public static long VersionBefore(StreamAction stream)
    {
        if (stream.ExpectedVersionOnServer is { } expected)
        {
            return expected;
        }

        if (stream.ActionType != StreamActionType.Start)
        {
            throw new InvalidOperationException($"Events are appended to {stream.Id} without an expected version.");
        }

        return 0;
    }

    private static async Task<Dictionary<Guid, string>> LoadLastHashesAsync(
        IQuerySession db, List<StreamAction> streams)
    {
        if (streams.Count == 0)
        {
            return [];
        }

        var rows = await db.RowsAsync(
            """
            select wanted.stream, (
                select data -> 'stamp' ->> 'hash' from ledger.mt_events
                where stream_id = wanted.stream and version = wanted.last)
            from unnest(@streams, @versions) wanted (stream, last)
            """,
            row => (Stream: row.GetGuid(0), Hash: row.Get<string>(1)!),
            ("streams", streams.Select(stream => stream.Id).ToArray()),
            ("versions", streams.Select(VersionBefore).ToArray()));
        return rows.ToDictionary(row => row.Stream, row => row.Hash);
    }
}
