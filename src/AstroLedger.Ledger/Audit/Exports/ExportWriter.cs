using System.Buffers;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>Writes the entries of an exported file as they stream from the database, and last the manifest that signs them.</summary>
internal sealed class ExportWriter(Stream output) : IDisposable
{
    private readonly ZipArchive zip = new(output, ZipArchiveMode.Create, leaveOpen: true);
    private readonly Dictionary<string, string> hashes = [];

    public Task CheckpointsAsync(IAsyncEnumerable<Signed<Checkpoint>> checkpoints) => LinesAsync(Manifest.Checkpoints, checkpoints);

    public Task HeadsAsync(IAsyncEnumerable<Head> heads) => LinesAsync(Manifest.Heads, heads);

    public Task EventsAsync(IAsyncEnumerable<StoredEvent> events) => LinesAsync(Manifest.Events, events, (json, stored) =>
    {
        json.WriteStartObject();
        json.WriteString("stream"u8, stored.Stream);
        json.WriteNumber("version"u8, stored.Version);
        json.WriteNumber("sequence"u8, stored.Sequence);
        json.WriteString("type"u8, stored.Type);
        EndWith(json, stored.Data);
    });

    public Task ResultsAsync(IAsyncEnumerable<StoredResult> results) => LinesAsync(Manifest.Results, results, (json, stored) =>
    {
        json.WriteStartObject();
        json.WriteString("subject"u8, stored.Subject);
        json.WriteNumber("number"u8, stored.Number);
        EndWith(json, stored.Data);
    });

    public Task TableAsync(string table, IAsyncEnumerable<ReadOnlyMemory<byte>> rows) =>
        LinesAsync($"{Manifest.Tables}{table}.jsonl", rows, (json, row) => json.WriteRawValue(row.Span, skipInputValidation: true));

    /// <param name="names">What follows a file's hash in its entry's name, so that a person can open it.</param>
    public async Task FilesAsync(IAsyncEnumerable<(string Sha256, Stream Content)> files, IReadOnlyDictionary<string, string>? names = null)
    {
        await foreach (var (hash, content) in files)
        {
            var name = names?.GetValueOrDefault(hash) is { } known ? $"-{Harmless(known)}" : "";

            // Scans, which are the bulk, are packed already.
            await using var entry = zip.CreateEntry($"{Manifest.Files}{Harmless(hash)}{name}", CompressionLevel.NoCompression).Open();
            await using (content)
            {
                await content.CopyToAsync(entry);
            }
        }
    }

    public void Add(string name, byte[] content)
    {
        using var entry = zip.CreateEntry(name).Open();
        entry.Write(content);
        hashes[name] = Blobs.HashOf(content);
    }

    public void Sign(SigningKey key, string? station = null, IReadOnlyList<SourceFile>? byHash = null)
    {
        var release = typeof(Manifest).Assembly.GetName().Version!.ToString(3);
        var manifest = key.Sign(new Manifest(Manifest.ThisFormat, Manifest.ThisVersion, release, hashes, byHash ?? [], station));
        Add(Manifest.EntryName, JsonSerializer.SerializeToUtf8Bytes(manifest, AuditJson.Indented));
    }

    public void Dispose() => zip.Dispose();

    private static string Harmless(string name) =>
        string.Concat(name.TakeLast(80).Select(sign => char.IsLetterOrDigit(sign) || sign is '.' or '-' ? sign : '_'));

    private static void EndWith(Utf8JsonWriter json, ReadOnlyMemory<byte> data)
    {
        json.WritePropertyName("data"u8);
        json.WriteRawValue(data.Span, skipInputValidation: true);
        json.WriteEndObject();
    }

    private Task LinesAsync<T>(string name, IAsyncEnumerable<T> items) =>
        LinesAsync(name, items, (json, item) => JsonSerializer.Serialize(json, item, AuditJson.Options));

    private async Task LinesAsync<T>(string name, IAsyncEnumerable<T> items, Action<Utf8JsonWriter, T> write)
    {
        using var hash = SHA256.Create();
        await using (var hashing = new CryptoStream(zip.CreateEntry(name).Open(), hash, CryptoStreamMode.Write))
        {
            var lines = new ArrayBufferWriter<byte>();
            await using var json = new Utf8JsonWriter(lines, new() { Encoder = AuditJson.Options.Encoder });
            await foreach (var item in items)
            {
                write(json, item);
                json.Flush();
                json.Reset();
                lines.Write("\n"u8);
                if (lines.WrittenCount > 1 << 16)
                {
                    hashing.Write(lines.WrittenSpan);
                    lines.ResetWrittenCount();
                }
            }

            hashing.Write(lines.WrittenSpan);
        }

        hashes[name] = Convert.ToHexStringLower(hash.Hash!);
    }
}
