using System.Text.Json;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Audit.Records;

/// <summary>An event as it lies in the database or in an export.</summary>
/// <param name="Sequence">Its place in the order of recording, across all streams. It is no part of its hash.</param>
/// <param name="Data">JSON, in UTF-8.</param>
internal readonly record struct StoredEvent(
    Guid Stream, long Version, long Sequence, string Type, ReadOnlyMemory<byte> Data)
{
    public LedgerEvent Read() => StreamKinds.EventReader.Read(Type, Data.Span);

    /// <summary>The files that the event names: any object in it that has a <c>sha256</c>.</summary>
    public SourceFile[] Files()
    {
        var mayNameFiles = Data.Span.IndexOf("\"sha256\""u8) >= 0;
        return mayNameFiles ? [.. FindFiles(JsonElement.Parse(Data.Span))] : [];
    }

    private static IEnumerable<SourceFile> FindFiles(JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.Array)
        {
            return json.EnumerateArray().SelectMany(FindFiles);
        }

        if (json.ValueKind != JsonValueKind.Object)
        {
            return [];
        }

        var nested = json.EnumerateObject().SelectMany(member => FindFiles(member.Value));
        if (ReadText(json, "sha256") is not { } hash)
        {
            return nested;
        }

        return nested.Append(new SourceFile(ReadText(json, "file") ?? ReadText(json, "name") ?? "", hash));
    }

    private static string? ReadText(JsonElement json, string member) =>
        json.TryGetProperty(member, out var value) && value.ValueKind == JsonValueKind.String
            ? value.GetString()
            : null;
}
