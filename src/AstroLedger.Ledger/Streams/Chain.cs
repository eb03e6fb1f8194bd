using System.Text.Json.Nodes;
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
    /// <summary>Stamps every event that a unit of work is about to append.</summary>
    public static async Task StampAsync(IDocumentSession db, Stamp stamp)
    {
        var serializer = db.DocumentStore.Options.Serializer();
        foreach (var stream in db.PendingChanges.Streams().Where(stream => stream.Events.Count > 0))
        {
            var version = VersionBefore(stream);
            var previous = version == 0 ? null : await HashAtAsync(db, stream.Id, version);
            foreach (var next in stream.Events.Select(pending => (LedgerEvent)pending.Data))
            {
                next.Stamp = stamp with { Previous = previous };
                previous = Hash(stream.Id, ++version, LedgerEvent.StoredName(next.GetType()), serializer.ToJson(next));
                next.Stamp = next.Stamp with { Hash = previous };
            }
        }
    }

    /// <summary>SHA-256 of the canonical form of <c>{data, stream, type, version}</c>, with the event's own hash left out.</summary>
    /// <param name="data">The event as it is stored. An upcast type would give another hash.</param>
    public static string Hash(Guid stream, long version, string type, string data)
    {
        var content = JsonNode.Parse(data)!;
        content["stamp"]!.AsObject().Remove("hash");
        return CanonicalJson.Hash(new JsonObject { ["data"] = content, ["stream"] = $"{stream}", ["type"] = type, ["version"] = version });
    }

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
