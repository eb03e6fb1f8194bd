using System.Collections.Frozen;
using System.Security.Cryptography;
using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Hashes every event again, and follows each stream from its first event to its signed heads.</summary>
/// <remarks>Millions of events go through it, so it compares hashes as bytes and allocates no strings.</remarks>
internal sealed class ChainCheck(SequenceCheck sequence, VerificationDepth depth)
{
    private const int HexLength = 2 * SHA256.HashSizeInBytes;

    /// <summary>Deep enough for whatever PostgreSQL can store, so that an altered event can be named.</summary>
    private const int DeepestNesting = 1 << 16;

    private static readonly FrozenDictionary<string, string> StreamNamesByEvent = StreamKinds.All
        .SelectMany(kind => kind.EventNames, (kind, eventName) => KeyValuePair.Create(eventName, kind.Name))
        .ToFrozenDictionary();

    private readonly byte[] lastHash = new byte[HexLength];

    /// <summary>0 at the start of a stream, and null after an event that had no readable hash.</summary>
    private int? lastHashLength;

    /// <summary>The version that each stream has reached.</summary>
    public IReadOnlyDictionary<Guid, long> LastVersions => sequence.LastNumbers;

    /// <summary>By the hash of each file that an event names: the file's name, and the first such event.</summary>
    public Dictionary<string, string> NamedFiles { get; } = [];

    public Milestones Milestones { get; } = new();

    public static async Task<ChainCheck> RunAsync(
        IRecords records, IEnumerable<Head> heads, VerificationDepth depth, Verification report)
    {
        var sequence = new SequenceCheck("stream", "event", heads.Where(head => head.Kind == Head.OfStream), report);
        var check = new ChainCheck(sequence, depth);
        await foreach (var stored in records.EventsAsync())
        {
            check.CheckNext(stored);
            report.Events++;
        }

        sequence.Finish();
        report.Streams = sequence.LastNumbers.Count;
        report.Unsigned = sequence.UnsignedCount;
        return check;
    }

    private static void ReadStamp(
        ReadOnlySpan<byte> stamp, out ReadOnlySpan<byte> hash, out ReadOnlySpan<byte> previous)
    {
        if (!stamp.StartsWith("{"u8))
        {
            throw new JsonException("it has no stamp");
        }

        hash = [];
        previous = [];
        var json = new Utf8JsonReader(stamp);
        json.Read();
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var isHash = json.ValueTextEquals("hash"u8);
            var isPrevious = json.ValueTextEquals("previous"u8);
            json.Read();
            var text = json.TokenType == JsonTokenType.String ? json.ValueSpan : [];
            if (isHash)
            {
                hash = text;
            }
            else if (isPrevious)
            {
                previous = text;
            }

            json.Skip();
        }
    }

    private void CheckNext(StoredEvent stored)
    {
        if (!sequence.IsIn(stored.Stream))
        {
            sequence.Begin(stored.Stream, StreamNamesByEvent.GetValueOrDefault(stored.Type, "stream"));
            lastHashLength = 0;
        }

        var followsLast = sequence.MoveTo(stored.Version);
        try
        {
            CheckHash(stored, followsLast);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            Report(stored, $"it was altered, and no event could be like it: {fault.Message}");
            lastHashLength = null;
        }
    }

    /// <param name="followsLast">False after a gap, which is already reported and so is no broken link too.</param>
    private void CheckHash(StoredEvent stored, bool followsLast)
    {
        var canonical = HashChain.Canonical(stored.Stream, stored.Version, stored.Type, stored.Data.Span);
        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes];
        Span<byte> computedHash = stackalloc byte[HexLength];
        SHA256.HashData(canonical.Written, digest);
        Convert.TryToHexStringLower(digest, computedHash, out _);
        ReadStamp(stored.Data.Span[canonical.ParentInSource], out var stampedHash, out var previous);

        var isLinkBroken = followsLast
            && lastHashLength is { } length
            && !previous.SequenceEqual(lastHash.AsSpan(0, length));
        if (!stampedHash.SequenceEqual(computedHash))
        {
            Report(stored, isLinkBroken ? "it was altered, or does not belong in this place" : "it was altered");
        }
        else if (isLinkBroken)
        {
            Report(stored, "it does not follow the event before it. That one was rewritten, or this one inserted");
        }
        else if (!StreamNamesByEvent.ContainsKey(stored.Type))
        {
            Report(stored, "this release knows no such event");
        }
        else
        {
            Milestones.Note(stored);
        }

        if (depth > VerificationDepth.Chain)
        {
            NoteFiles(stored);
        }

        sequence.CompareWithHeads(stampedHash);
        lastHashLength = stampedHash.TryCopyTo(lastHash) ? stampedHash.Length : null;
    }

    private void NoteFiles(StoredEvent stored)
    {
        foreach (var file in stored.Files())
        {
            NamedFiles.TryAdd(file.Sha256, $"{Spelling.Quotable(file.Name)} of {sequence.Place}");
        }
    }

    private void Report(StoredEvent stored, string problem)
    {
        var detail = Spelling.Quotable(stored.Type);
        using var data = JsonDocument.Parse(stored.Data, new JsonDocumentOptions { MaxDepth = DeepestNesting });
        if (data.RootElement.ValueKind == JsonValueKind.Object && data.RootElement.TryGetProperty("line", out var line))
        {
            detail += $", line {Spelling.Quotable(line.GetRawText())}";
        }

        sequence.Report(problem, $" ({detail})");
    }
}
