using System.Buffers.Binary;
using System.IO.Compression;

namespace AstroLedger.Ledger;

/// <summary>The zip archive of an exported file, read within the <see cref="ExportLimits"/>. Threads take turns at it.</summary>
/// <remarks>Damage gives an <see cref="InvalidDataException"/>, and a limit a refusal.</remarks>
internal sealed class ExportArchive : IDisposable
{
    private readonly Lock turn = new();
    private readonly ZipArchive zip;
    private readonly string name;

    public ExportArchive(Stream file, string name)
    {
        this.name = name;
        Require(
            DirectoryBytes(file) <= ExportLimits.DirectoryBytes, $"its directory is larger than {ExportLimits.DirectoryBytes >> 20} MB");
        zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        Require(
            zip.Entries.Sum(entry => Math.Abs((double)entry.Length)) <= (double)ExportLimits.Packing * file.Length,
            $"it unpacks to more than {ExportLimits.Packing} times its size");
    }

    /// <summary>Without the folders that a program which packs it again may add.</summary>
    public IEnumerable<ZipArchiveEntry> Entries => zip.Entries.Where(entry => entry.Name != "" || entry.Length > 0);

    public ZipArchiveEntry this[string entry] => zip.GetEntry(entry) ?? throw new InvalidDataException($"It has no {entry}.");

    public byte[] Read(ZipArchiveEntry entry, int mostBytes)
    {
        Require(entry.Length <= mostBytes, $"{Spelling.Quotable(entry.FullName)} is larger than {mostBytes >> 20} MB");
        lock (turn)
        {
            using var packed = entry.Open();
            var content = new byte[entry.Length];
            return packed.ReadAtLeast(content, content.Length, throwOnEndOfStream: false) == content.Length
                ? content
                : throw new InvalidDataException($"{Spelling.Quotable(entry.FullName)} is cut short.");
        }
    }

    /// <summary>Each is good only until the next is asked for.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> Lines(string entry)
    {
        using var packed = InTurn(this[entry].Open);
        var (buffer, start, end) = (new byte[1 << 16], 0, 0);
        while (true)
        {
            for (int length; (length = buffer.AsSpan(start..end).IndexOf((byte)'\n')) >= 0; start += length + 1)
            {
                yield return buffer.AsMemory(start, length);
            }

            Require(end - start < ExportLimits.LineBytes, $"a line of {entry} is longer than {ExportLimits.LineBytes >> 20} MB");
            var next = end - start < buffer.Length ? buffer : new byte[2 * buffer.Length];
            buffer.AsSpan(start..end).CopyTo(next);
            (buffer, start, end) = (next, 0, end - start);
            var count = InTurn(() => packed.ReadAtLeast(buffer.AsSpan(end), buffer.Length - end, throwOnEndOfStream: false));
            if (count == 0 && end == 0)
            {
                yield break;
            }

            end += count > 0 ? count : throw new InvalidDataException($"{entry} is cut short.");
        }
    }

    public void Dispose() => zip.Dispose();

    /// <summary>The library holds the whole directory in memory. It reaches from where the closing record says to the file's end.</summary>
    private static long DirectoryBytes(Stream file)
    {
        var tail = new byte[Math.Min(file.Length, (1 << 16) + 128)];
        file.Position = file.Length - tail.Length;
        file.ReadExactly(tail);
        var end = tail.AsSpan(..^Math.Min(18, tail.Length)).LastIndexOf("PK\x05\x06"u8);
        long start = end >= 0 ? BinaryPrimitives.ReadUInt32LittleEndian(tail.AsSpan(end + 16)) : throw new InvalidDataException();

        // Zip64 puts before it a locator of 20 bytes, and before that a record of 56 with the true figure.
        if (end >= 76 && tail.AsSpan(end - 20).StartsWith("PK\x06\x07"u8))
        {
            start = BinaryPrimitives.ReadInt64LittleEndian(tail.AsSpan(end - 12)) == file.Length - tail.Length + end - 76
                ? Math.Min(start < uint.MaxValue ? start : long.MaxValue, BinaryPrimitives.ReadInt64LittleEndian(tail.AsSpan(end - 28)))
                : throw new InvalidDataException();
        }

        return file.Length - start;
    }

    private T InTurn<T>(Func<T> read)
    {
        lock (turn)
        {
            return read();
        }
    }

    private void Require(bool isWithin, string excess)
    {
        if (!isWithin)
        {
            throw new RefusalException($"{name}: {excess}, the most that is read.");
        }
    }
}
