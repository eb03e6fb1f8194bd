using System.Collections.Frozen;
using System.Text.Json;

namespace AstroLedger.Ledger;

/// <param name="Sequence">Its place in the order of recording, across all streams. It is no part of its hash.</param>
/// <param name="Data">JSON, in UTF-8.</param>
internal readonly record struct StoredEvent(Guid Stream, long Version, long Sequence, string Type, ReadOnlyMemory<byte> Data)
{
    private static readonly FrozenDictionary<string, Type> Types = LedgerEvent.Types.ToFrozenDictionary(LedgerEvent.StoredName);

    /// <summary>By the stored name and data alone, which are hashed. Marten also heeds columns that are not.</summary>
    public static async Task<List<(Guid Stream, LedgerEvent Event)>> ReadAsync(IQuerySession db, string condition, params object[] values)
    {
        await using var command = Sql.Command(
            $"select stream_id, type, data from ledger.mt_events where {condition} order by stream_id, version", values);
        await using var reader = await db.ExecuteReaderAsync(command);
        var events = new List<(Guid, LedgerEvent)>();
        while (await reader.ReadAsync())
        {
            events.Add((reader.GetGuid(0), Read(reader.GetString(1), reader.GetFieldValue<byte[]>(2))));
        }

        return events;
    }

    public LedgerEvent Read() => Read(Type, Data.Span);

    /// <summary>The files that it names: any object in it that has a <c>sha256</c>.</summary>
    public SourceFile[] Files() => Data.Span.IndexOf("\"sha256\""u8) < 0 ? [] : [.. FilesIn(JsonElement.Parse(Data.Span))];

    private static IEnumerable<SourceFile> FilesIn(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Array => json.EnumerateArray().SelectMany(FilesIn),
        JsonValueKind.Object => json.EnumerateObject().SelectMany(member => FilesIn(member.Value))
            .Concat(TextOf(json, "sha256") is { } hash ? [new(TextOf(json, "file") ?? TextOf(json, "name") ?? "", hash)] : []),
        _ => [],
    };

    private static string? TextOf(JsonElement json, string member) =>
        json.TryGetProperty(member, out var value) && value.ValueKind == JsonValueKind.String ? value.GetString() : null;

    private static LedgerEvent Read(string name, ReadOnlySpan<byte> data) => Types.TryGetValue(name, out var type)
        ? (LedgerEvent)JsonSerializer.Deserialize(data, type, LedgerStore.Json)!
        : throw new InvalidDataException($"This release knows no event '{Spelling.Quotable(name)}'.");
}
