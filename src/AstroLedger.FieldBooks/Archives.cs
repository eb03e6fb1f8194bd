using System.IO.Compression;
using System.IO.Hashing;

namespace AstroLedger.FieldBooks;

/// <summary>The files of a zip archive. Each is unpacked in memory when it is asked for, and none is ever written to disk.</summary>
public static class Archives
{
    private const int MostFiles = 200_000;

    public static bool IsArchive(string fileName) => Names.Same(Path.GetExtension(fileName), ".zip");

    /// <summary>In order of name, without what the system that packed them added.</summary>
    /// <param name="archive">It must stay open while the files are read.</param>
    public static IReadOnlyList<(string Name, Func<byte[]> Read)> FilesIn(Stream archive, string name)
    {
        try
        {
            var entries = new ZipArchive(archive, ZipArchiveMode.Read, leaveOpen: true).Entries;
            return entries.Count > MostFiles
                ? throw new RefusalException($"{name}: the archive holds more than {MostFiles} files. Split it.")
                : [.. entries.Where(IsVisible).OrderBy(entry => entry.FullName, StringComparer.Ordinal).Select(entry => File(entry, name))];
        }
        catch (InvalidDataException)
        {
            throw new RefusalException($"{name}: this is not a zip archive, or it is cut short.");
        }
    }

    /// <summary>The files of an archive or a folder that are named as books. With none, it stands for itself, and is refused.</summary>
    public static IEnumerable<(string Name, Func<byte[]> Read)> BooksAmong(
        IEnumerable<(string Name, Func<byte[]> Read)> files, string name) =>
        files.Where(file => BookFiles.IsBook(file.Name))
            .DefaultIfEmpty((name, () => throw new RefusalException("there is no field book in it.")));

    private static bool IsVisible(ZipArchiveEntry entry) =>
        entry.Name != "" && !entry.FullName.Split('/', '\\').Any(part => part is "__MACOSX" or ['.', not '.', ..]);

    private static (string, Func<byte[]>) File(ZipArchiveEntry entry, string archive)
    {
        var name = $"{archive}/{entry.FullName.Replace('\\', '/')}";
        return (name, () => Unpack(entry, name));
    }

    private static byte[] Unpack(ZipArchiveEntry entry, string name)
    {
        if (entry.IsEncrypted || entry.Length > Limits.FileBytes)
        {
            throw new RefusalException(entry.IsEncrypted
                ? $"{name}: it is locked by a password. Unpack the archive first."
                : $"{name}: it unpacks to more than {Limits.FileBytes >> 20} MB, the most that is read.");
        }

        try
        {
            using var packed = entry.Open();
            var content = new byte[entry.Length];
            packed.ReadExactly(content);

            // The library does not check the sum, and one wrong bit may be one wrong digit.
            return Crc32.HashToUInt32(content) == entry.Crc32 ? content : throw new InvalidDataException();
        }
        catch (Exception fault) when (fault is InvalidDataException or EndOfStreamException)
        {
            throw new RefusalException($"{name}: it is damaged in the archive, or packed by a method other than deflate.");
        }
    }
}
