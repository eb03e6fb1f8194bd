using System.Collections.Frozen;
using System.Security.Cryptography;
using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>Hashes every event again, and follows each stream from its first event to its signed heads.</summary>
internal sealed class ChainCheck(Trail trail, Depth depth)
{
    private const int HexLength = 2 * SHA256.HashSizeInBytes;
    private static readonly FrozenDictionary<string, string> Owners =
        StreamKind.All.SelectMany(kind => kind.Events, (kind, type) => KeyValuePair.Create(type, kind.Name)).ToFrozenDictionary();

    private readonly byte[] last = new byte[HexLength];
    private int lastLength;

    /// <summary>The version that each stream has reached.</summary>
    public IReadOnlyDictionary<Guid, long> Ends => trail.Ends;

    /// <summary>The hash of each file that an event names, with its name and the first such event.</summary>
    public Dictionary<string, string> NamedFiles { get; } = [];

    public static async Task<ChainCheck> RunAsync(IRecords records, IEnumerable<Head> heads, Depth depth, Verification found)
    {
        var trail = new Trail(Head.OfStream, "event", heads, found);
        var check = new ChainCheck(trail, depth);
        await foreach (var stored in records.EventsAsync())
        {
            check.Take(stored);
            found.Events++;
        }

        trail.End();
        (found.Streams, found.Unsigned) = (trail.Ends.Count, trail.Unsigned);
        return check;
    }

    private void Take(StoredEvent stored)
    {
        if (!trail.IsAt(stored.Stream))
        {
            trail.Begin(stored.Stream, Owners.GetValueOrDefault(stored.Type, "stream"));
            lastLength = 0;
        }

        var isNext = trail.Step(stored.Version);
        try
        {
            Check(stored, isNext);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            Report(stored, $"it was altered, and no event could be like it: {fault.Message}");
            lastLength = -1;
        }
    }

    private void Check(StoredEvent stored, bool isNext)
    {
        var canonical = Chain.Canonical(stored.Stream, stored.Version, stored.Type, stored.Data.Span);
        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes], computed = stackalloc byte[HexLength];
        SHA256.HashData(canonical.Written, digest);
        Convert.TryToHexStringLower(digest, computed, out _);
        ReadStamp(stored.Data.Span[canonical.Outer], out var hash, out var previous);

        var isLinked = !isNext || lastLength < 0 || previous.SequenceEqual(last.AsSpan(0, lastLength));
        if (!hash.SequenceEqual(computed))
        {
            Report(stored, isLinked ? "it was altered" : "it was altered, or does not belong in this place");
        }
        else if (!isLinked)
        {
            Report(stored, "it does not follow the event before it. That one was rewritten, or this one inserted");
        }
        else if (!Owners.ContainsKey(stored.Type))
        {
            Report(stored, "this release knows no such event");
        }

        foreach (var file in depth > Depth.Chain ? stored.Files() : [])
        {
            NamedFiles.TryAdd(file.Sha256, $"{Spelling.Quotable(file.Name)} of {trail.Place}");
        }

        trail.Match(hash);
        lastLength = hash.TryCopyTo(last) ? hash.Length : -1;
    }

    private static void ReadStamp(ReadOnlySpan<byte> stamp, out ReadOnlySpan<byte> hash, out ReadOnlySpan<byte> previous)
    {
        hash = previous = [];
        var json = new Utf8JsonReader(stamp is [(byte)'{', ..] ? stamp : throw new JsonException("it has no stamp"));
        for (json.Read(); json.Read() && json.TokenType == JsonTokenType.PropertyName; json.Skip())
        {
            var (isHash, isPrevious) = (json.ValueTextEquals("hash"u8), json.ValueTextEquals("previous"u8));
            var value = json.Read() && json.TokenType == JsonTokenType.String ? json.ValueSpan : [];
            hash = isHash ? value : hash;
            previous = isPrevious ? value : previous;
        }
    }

    private void Report(StoredEvent stored, string problem)
    {
        using var data = JsonDocument.Parse(stored.Data, new() { MaxDepth = 1 << 16 });
        var line = data.RootElement is { ValueKind: JsonValueKind.Object } root && root.TryGetProperty("line", out var number)
            ? $", line {Spelling.Quotable(number.GetRawText())}"
            : "";
        trail.Report(problem, $" ({Spelling.Quotable(stored.Type)}{line})");
    }
}
