using System.IO.Compression;
using AstroLedger.FieldBooks.Files;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>The zip archive of an export, read within the <see cref="ExportLimits"/> and by any thread.</summary>
/// <remarks>Damage gives an <see cref="InvalidDataException"/>, and passing a limit gives a refusal.</remarks>
internal sealed class ExportArchive : IDisposable
{
    private const int FirstBufferBytes = 1 << 16;

    /// <summary>All entries are read through one stream, so only one thread may read at a time.</summary>
    private readonly Lock reading = new();
    private readonly ZipArchive zip;
    private readonly string name;

    public ExportArchive(Stream file, string name)
    {
        this.name = name;
        if (ZipDirectory.Measure(file) > ExportLimits.DirectoryBytes)
        {
            throw BeyondLimit($"its directory is larger than {Megabytes(ExportLimits.DirectoryBytes)}");
        }

        zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);

        // A forged length may be negative, or large enough to overflow a sum of integers.
        var unpackedBytes = zip.Entries.Sum(entry => Math.Abs((double)entry.Length));
        if (unpackedBytes / file.Length > ExportLimits.CompressionRatio)
        {
            throw BeyondLimit($"it unpacks to more than {ExportLimits.CompressionRatio} times its size");
        }
    }

    /// <summary>All entries but the folders, which a program that packs the files again may add.</summary>
    public IEnumerable<ZipArchiveEntry> Entries => zip.Entries.Where(entry => entry.Name != "" || entry.Length > 0);

    public ZipArchiveEntry Require(string entryName) =>
        zip.GetEntry(entryName) ?? throw new InvalidDataException($"It has no {entryName}.");

    public byte[] Read(ZipArchiveEntry entry, int mostBytes)
    {
        if (entry.Length > mostBytes)
        {
            throw BeyondLimit($"{Spelling.Quotable(entry.FullName)} is larger than {Megabytes(mostBytes)}");
        }

        using var stream = Open(entry);
        var content = new byte[entry.Length];
        if (Fill(content, stream) < content.Length)
        {
            throw new InvalidDataException($"{Spelling.Quotable(entry.FullName)} is cut short.");
        }

        // A signature does not cover the spacing of a manifest, and the zip library does not compare checksums.
        if (!entry.MatchesChecksum(content))
        {
            throw new InvalidDataException($"{Spelling.Quotable(entry.FullName)} is damaged.");
        }

        return content;
    }

    /// <summary>The lines of an entry, in UTF-8. Each is valid only until the next is asked for.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> ReadLines(string entryName)
    {
        using var stream = Open(Require(entryName));
        var buffer = new byte[FirstBufferBytes];
        var unread = ReadOnlyMemory<byte>.Empty;
        while (true)
        {
            var lineLength = unread.Span.IndexOf((byte)'\n');
            if (lineLength >= 0)
            {
                yield return unread[..lineLength];
                unread = unread[(lineLength + 1)..];
                continue;
            }

            // What is left is the beginning of a line. It moves to the front of the buffer, and more is read after it.
            if (unread.Length >= ExportLimits.LineBytes)
            {
                throw BeyondLimit($"a line of {entryName} is longer than {Megabytes(ExportLimits.LineBytes)}");
            }

            if (unread.Length == buffer.Length)
            {
                buffer = new byte[2 * buffer.Length];
            }

            unread.CopyTo(buffer);
            var count = Fill(buffer.AsSpan(unread.Length), stream);
            if (count == 0)
            {
                break;
            }

            unread = buffer.AsMemory(0, unread.Length + count);
        }

        if (!unread.IsEmpty)
        {
            throw new InvalidDataException($"{entryName} is cut short.");
        }
    }

    public void Dispose() => zip.Dispose();

    private static string Megabytes(int bytes) => $"{bytes / ExportLimits.Megabyte} MB";

    private Stream Open(ZipArchiveEntry entry)
    {
        lock (reading)
        {
            return entry.Open();
        }
    }

    /// <returns>The number of bytes read, which is less than the room only at the end of the entry.</returns>
    private int Fill(Span<byte> room, Stream entry)
    {
        lock (reading)
        {
            return entry.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
        }
    }

    private RefusalException BeyondLimit(string excess) => new($"{name}: {excess}, the most that is read.");
}
