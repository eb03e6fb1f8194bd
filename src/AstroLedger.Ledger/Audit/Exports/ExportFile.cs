using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>A backup or a dossier, opened for reading. Nothing in it is believed until it is verified.</summary>
public sealed class ExportFile : IRecords, IDisposable
{
    private const int HashLength = 64;
    private readonly ExportArchive archive;
    private readonly ExportedHistory history;

    /// <param name="file">It must be seekable, and stay open.</param>
    /// <param name="supplied">The files that a dossier names by hash, where they are at hand.</param>
    public ExportFile(Stream file, string name, IEnumerable<byte[]>? supplied = null)
    {
        Name = name;
        try
        {
            archive = new ExportArchive(file, name);
            Contents = ReadManifest(JsonElement.Parse(archive.Read(archive[Manifest.EntryName], 1 << 20)));
        }
        catch (Exception fault) when (IsDamage(fault) || fault is IOException)
        {
            throw new RefusalException($"{name}: this is not a file that 'astroledger export' wrote, or it is cut short or damaged.");
        }

        history = new ExportedHistory(this, (supplied ?? []).DistinctBy(Blobs.HashOf).ToDictionary(Blobs.HashOf));
    }

    public string Name { get; }

    internal Signed<Manifest> Contents { get; }

    internal IEnumerable<string> Tables => Contents.Statement.Entries.Keys
        .Where(entry => entry.StartsWith(Manifest.Tables, StringComparison.Ordinal)).Select(Path.GetFileNameWithoutExtension)!;

    internal IEnumerable<(string Sha256, ZipArchiveEntry Entry)> FileEntries =>
        archive.Entries.Where(IsFile).Select(entry => (entry.FullName.Substring(Manifest.Files.Length, HashLength), entry));

    public void Dispose()
    {
        history.Dispose();
        archive.Dispose();
    }

    IAsyncEnumerable<Signed<Checkpoint>> IRecords.CheckpointsAsync() => Checkpoints().ToAsyncEnumerable();

    IAsyncEnumerable<Head> IRecords.HeadsAsync() => Heads().ToAsyncEnumerable();

    IAsyncEnumerable<StoredEvent> IRecords.EventsAsync() => Events().ToAsyncEnumerable();

    IAsyncEnumerable<StoredResult> IRecords.ResultsAsync() => Results().ToAsyncEnumerable();

    IAsyncEnumerable<(string Sha256, Stream Content)> IRecords.FilesAsync() =>
        FileEntries.Select(file => (file.Sha256, file.Entry.Open())).ToAsyncEnumerable();

    Task<Holdings> IRecords.NamedByAsync(ReductionInputs inputs) => Holdings.NamedByAsync(history, inputs);

    internal IEnumerable<Signed<Checkpoint>> Checkpoints() => Read(Manifest.Checkpoints, Typed<Signed<Checkpoint>>);

    internal IEnumerable<Head> Heads() => Read(Manifest.Heads, Typed<Head>);

    internal IEnumerable<StoredEvent> Events() => Read(Manifest.Events, line => new StoredEvent(
        line.GetProperty("stream"u8).GetGuid(),
        line.GetProperty("version"u8).GetInt64(),
        line.GetProperty("sequence"u8).GetInt64(),
        line.GetProperty("type"u8).GetString() ?? "",
        DataOf(line)));

    internal IEnumerable<StoredResult> Results() => Read(Manifest.Results, line =>
        new StoredResult(line.GetProperty("subject"u8).GetGuid(), line.GetProperty("number"u8).GetInt32(), DataOf(line)));

    internal IEnumerable<string> Rows(string table) => Read($"{Manifest.Tables}{table}.jsonl", line => line.GetRawText());

    internal byte[] Read(ZipArchiveEntry file) => archive.Read(file, ExportLimits.FileBytes);

    /// <summary>Every entry must be a file, or be in the manifest with its hash.</summary>
    internal void CheckEntries(Verification found)
    {
        var unseen = Contents.Statement.Entries.Append(new(Manifest.EntryName, "")).DistinctBy(one => one.Key).ToDictionary();
        foreach (var entry in archive.Entries.Where(entry => !IsFile(entry)))
        {
            using var content = entry.Open();
            if (!unseen.Remove(entry.FullName, out var hash))
            {
                found.Add(Spelling.Quotable(entry.FullName), "it was added: the manifest does not list it");
            }
            else if (entry.FullName != Manifest.EntryName && hash != Convert.ToHexStringLower(SHA256.HashData(content)))
            {
                found.Add(Spelling.Quotable(entry.FullName), "it is not what the manifest was signed for");
            }
        }

        unseen.Keys.ToList().ForEach(entry => found.Add(Spelling.Quotable(entry), "it is missing"));
    }

    private static bool IsFile(ZipArchiveEntry entry) => entry.FullName.StartsWith(Manifest.Files, StringComparison.Ordinal)
        && entry.FullName.Length >= Manifest.Files.Length + HashLength;

    private static bool IsDamage(Exception fault) =>
        fault is InvalidDataException or JsonException or KeyNotFoundException or InvalidOperationException or FormatException;

    private static T Typed<T>(JsonElement json) => json.Deserialize<T>(AuditJson.Options) ?? throw new JsonException("It is null.");

    private static byte[] DataOf(JsonElement line) => JsonMarshal.GetRawUtf8Value(line.GetProperty("data"u8)).ToArray();

    private Signed<Manifest> ReadManifest(JsonElement json)
    {
        var statement = json.GetProperty("statement");
        var version = statement.GetProperty("format").ValueEquals(Manifest.ThisFormat)
            ? statement.GetProperty("version").GetInt32()
            : throw new InvalidDataException();
        if (version > Manifest.ThisVersion)
        {
            throw new RefusalException(
                $"{Name}: it has format {version}, and this program knows formats up to {Manifest.ThisVersion}. Use a newer release.");
        }

        var signed = Typed<Signed<Manifest>>(json);
        return signed is { Statement: { } manifest } && !manifest.ByHash.Contains(null) ? signed : throw new JsonException();
    }

    private IEnumerable<T> Read<T>(string entry, Func<JsonElement, T> read) => archive.Lines(entry).Select((line, index) =>
    {
        try
        {
            using var json = JsonDocument.Parse(line, new() { AllowDuplicateProperties = false });
            return read(json.RootElement);
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw new InvalidDataException($"Line {index + 1} of {entry} is damaged.", fault);
        }
    });
}
