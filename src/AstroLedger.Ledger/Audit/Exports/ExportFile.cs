using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>A backup or a dossier, opened for reading. Nothing in it is believed until it is verified.</summary>
public sealed class ExportFile : IRecords, IDisposable
{
    private const int HashLength = 2 * SHA256.HashSizeInBytes;

    private readonly ExportArchive archive;
    private readonly ExportedHistory history;

    /// <param name="file">It must be seekable, and stay open.</param>
    /// <param name="supplied">Those of the files that a dossier only names by hash which the user has at hand.</param>
    public ExportFile(Stream file, string name, IEnumerable<byte[]>? supplied = null)
        : this(file, name, supplied, origin: null)
    {
    }

    /// <summary>Opens a file that was just written. The ledger supplies what a dossier only names by hash.</summary>
    public ExportFile(Stream file, string name, IDocumentStore origin)
        : this(file, name, supplied: null, new PooledHistory(origin))
    {
    }

    private ExportFile(Stream file, string name, IEnumerable<byte[]>? supplied, IHistory? origin)
    {
        Name = name;
        try
        {
            archive = new ExportArchive(file, name);
            SignedManifest = ReadManifest();
        }
        catch (Exception fault) when (IsDamage(fault) || fault is IOException)
        {
            throw new RefusalException(
                $"{name}: this is not a file that 'astroledger export' wrote, or it is cut short or damaged.");
        }

        var suppliedByHash = (supplied ?? []).DistinctBy(Blobs.HashOf).ToDictionary(Blobs.HashOf);
        history = new ExportedHistory(this, suppliedByHash, origin);
    }

    public string Name { get; }

    IHistory IRecords.History => history;

    internal Signed<Manifest> SignedManifest { get; }

    /// <summary>The names of the tables that it carries row by row.</summary>
    internal IEnumerable<string> Tables => SignedManifest.Statement.Entries.Keys
        .Where(entry => entry.StartsWith(Manifest.Tables, StringComparison.Ordinal))
        .Select(entry => Path.GetFileNameWithoutExtension(entry));

    internal IEnumerable<(string Sha256, ZipArchiveEntry Entry)> FileEntries => archive.Entries
        .Where(IsFile)
        .Select(entry => (entry.FullName.Substring(Manifest.Files.Length, HashLength), entry));

    internal IEnumerable<ZipArchiveEntry> EntriesOtherThanFiles => archive.Entries.Where(entry => !IsFile(entry));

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

    internal IEnumerable<Signed<Checkpoint>> Checkpoints() =>
        ReadLines(Manifest.Checkpoints, Deserialize<Signed<Checkpoint>>);

    internal IEnumerable<Head> Heads() => ReadLines(Manifest.Heads, Deserialize<Head>);

    internal IEnumerable<StoredEvent> Events() => ReadLines(Manifest.Events, line => new StoredEvent(
        line.GetProperty("stream"u8).GetGuid(),
        line.GetProperty("version"u8).GetInt64(),
        line.GetProperty("sequence"u8).GetInt64(),
        line.GetProperty("type"u8).GetString() ?? "",
        CopyData(line)));

    internal IEnumerable<StoredResult> Results() => ReadLines(Manifest.Results, line => new StoredResult(
        line.GetProperty("subject"u8).GetGuid(),
        line.GetProperty("number"u8).GetInt32(),
        CopyData(line)));

    /// <summary>The rows of a carried table, each as JSON.</summary>
    internal IEnumerable<string> Rows(string table) => ReadLines(Manifest.TableEntry(table), line => line.GetRawText());

    internal byte[] ReadFile(ZipArchiveEntry entry) => archive.Read(entry, ExportLimits.FileBytes);

    private static bool IsFile(ZipArchiveEntry entry) =>
        entry.FullName.StartsWith(Manifest.Files, StringComparison.Ordinal)
        && entry.FullName.Length >= Manifest.Files.Length + HashLength;

    private static bool IsDamage(Exception fault) =>
        fault is InvalidDataException or JsonException or FormatException
            or KeyNotFoundException or InvalidOperationException;

    private static T Deserialize<T>(JsonElement json) =>
        json.Deserialize<T>(AuditJson.Options) ?? throw new JsonException("It is null.");

    private static byte[] CopyData(JsonElement line) =>
        JsonMarshal.GetRawUtf8Value(line.GetProperty("data"u8)).ToArray();

    /// <remarks>The version is looked at first, since a newer manifest may have unknown members.</remarks>
    private Signed<Manifest> ReadManifest()
    {
        var json = JsonElement.Parse(archive.Read(archive.Require(Manifest.EntryName), ExportLimits.ManifestBytes));
        var statement = json.GetProperty("statement");
        if (!statement.GetProperty("format").ValueEquals(Manifest.ThisFormat))
        {
            throw new InvalidDataException();
        }

        var version = statement.GetProperty("version").GetInt32();
        if (version > Manifest.ThisVersion)
        {
            throw new RefusalException(
                $"{Name}: it has format {version}, and this program knows formats up to {Manifest.ThisVersion}. "
                + "Use a newer release.");
        }

        var signed = Deserialize<Signed<Manifest>>(json);
        if (signed.Statement is null || signed.Statement.ByHash.Contains(null))
        {
            throw new InvalidDataException();
        }

        return signed;
    }

    private IEnumerable<T> ReadLines<T>(string entryName, Func<JsonElement, T> parse) =>
        archive.ReadLines(entryName).Select((line, index) =>
        {
            try
            {
                using var json = JsonDocument.Parse(line, new JsonDocumentOptions { AllowDuplicateProperties = false });
                return parse(json.RootElement);
            }
            catch (Exception fault) when (IsDamage(fault))
            {
                throw new InvalidDataException($"Line {index + 1} of {entryName} is damaged.", fault);
            }
        });
}
