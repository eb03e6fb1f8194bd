using System.Buffers;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>Writes an export's entries as they stream from the database, and last its signed manifest.</summary>
internal sealed class ExportWriter(Stream output) : IDisposable
{
    private const int LongestFileName = 80;
    private const int FlushAfterBytes = 1 << 16;

    private readonly ZipArchive zip = new(output, ZipArchiveMode.Create, leaveOpen: true);
    private readonly Dictionary<string, string> hashesByEntry = [];

    public Task WriteCheckpointsAsync(IAsyncEnumerable<Signed<Checkpoint>> checkpoints) =>
        WriteLinesAsync(Manifest.Checkpoints, checkpoints, Serialize);

    public Task WriteHeadsAsync(IAsyncEnumerable<Head> heads) => WriteLinesAsync(Manifest.Heads, heads, Serialize);

    public Task WriteEventsAsync(IAsyncEnumerable<StoredEvent> events) =>
        WriteLinesAsync(Manifest.Events, events, (json, stored) =>
        {
            json.WriteStartObject();
            json.WriteString("stream"u8, stored.Stream);
            json.WriteNumber("version"u8, stored.Version);
            json.WriteNumber("sequence"u8, stored.Sequence);
            json.WriteString("type"u8, stored.Type);
            WriteData(json, stored.Data);
            json.WriteEndObject();
        });

    public Task WriteResultsAsync(IAsyncEnumerable<StoredResult> results) =>
        WriteLinesAsync(Manifest.Results, results, (json, stored) =>
        {
            json.WriteStartObject();
            json.WriteString("subject"u8, stored.Subject);
            json.WriteNumber("number"u8, stored.Number);
            WriteData(json, stored.Data);
            json.WriteEndObject();
        });

    /// <param name="rows">Each as JSON, in UTF-8.</param>
    public Task WriteTableAsync(string table, IAsyncEnumerable<ReadOnlyMemory<byte>> rows) => WriteLinesAsync(
        Manifest.TableEntry(table), rows, (json, row) => json.WriteRawValue(row.Span, skipInputValidation: true));

    /// <param name="names">By hash, a name to follow the hash in the entry's name, so that people can open it.</param>
    public async Task WriteFilesAsync(
        IAsyncEnumerable<(string Sha256, Stream Content)> files, IReadOnlyDictionary<string, string>? names = null)
    {
        await foreach (var (hash, content) in files)
        {
            var entryName = Manifest.Files + ToSafeName(hash);
            if (names?.GetValueOrDefault(hash) is { } name)
            {
                entryName += $"-{ToSafeName(name)}";
            }

            // Scans, which are the bulk of the files, are compressed already.
            await using var entry = zip.CreateEntry(entryName, CompressionLevel.NoCompression).Open();
            await using (content)
            {
                await content.CopyToAsync(entry);
            }
        }
    }

    public void Write(string entryName, byte[] content)
    {
        using var entry = zip.CreateEntry(entryName).Open();
        entry.Write(content);
        hashesByEntry[entryName] = Blobs.HashOf(content);
    }

    /// <param name="station">For a dossier, the station that it is of.</param>
    /// <param name="leftOut">The files that events name and that the export does not hold.</param>
    /// <param name="isBehind">Whether a new result is due for the dossier's station.</param>
    public void WriteManifest(
        SigningKey key, string? station = null, IReadOnlyList<SourceFile>? leftOut = null, bool isBehind = false)
    {
        var release = typeof(Manifest).Assembly.GetName().Version!.ToString(fieldCount: 3);
        var manifest = new Manifest(Manifest.ThisFormat, Manifest.ThisVersion, release, hashesByEntry, leftOut ?? [])
        {
            Station = station,
            Behind = isBehind ? true : null,
        };
        Write(Manifest.EntryName, JsonSerializer.SerializeToUtf8Bytes(key.Sign(manifest), AuditJson.Indented));
    }

    public void Dispose() => zip.Dispose();

    /// <summary>The end of a name, with nothing in it that could lead out of a folder when it is unpacked.</summary>
    private static string ToSafeName(string name) => string.Concat(name
        .TakeLast(LongestFileName)
        .Select(character => char.IsLetterOrDigit(character) || character is '.' or '-' ? character : '_'));

    private static void Serialize<T>(Utf8JsonWriter json, T item) =>
        JsonSerializer.Serialize(json, item, AuditJson.Options);

    private static void WriteData(Utf8JsonWriter json, ReadOnlyMemory<byte> data)
    {
        json.WritePropertyName("data"u8);
        json.WriteRawValue(data.Span, skipInputValidation: true);
    }

    /// <summary>Writes an entry with one JSON value on each line, and hashes it on the way.</summary>
    private async Task WriteLinesAsync<T>(string entryName, IAsyncEnumerable<T> items, Action<Utf8JsonWriter, T> write)
    {
        using var hash = SHA256.Create();
        await using (var entry = new CryptoStream(zip.CreateEntry(entryName).Open(), hash, CryptoStreamMode.Write))
        {
            var lines = new ArrayBufferWriter<byte>();
            var options = new JsonWriterOptions { Encoder = AuditJson.Options.Encoder };
            await using var json = new Utf8JsonWriter(lines, options);
            await foreach (var item in items)
            {
                write(json, item);
                json.Flush();
                json.Reset();
                lines.Write("\n"u8);
                if (lines.WrittenCount > FlushAfterBytes)
                {
                    entry.Write(lines.WrittenSpan);
                    lines.ResetWrittenCount();
                }
            }

            entry.Write(lines.WrittenSpan);
        }

        hashesByEntry[entryName] = Convert.ToHexStringLower(hash.Hash!);
    }
}
