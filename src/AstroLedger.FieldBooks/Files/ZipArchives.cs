using System.Collections.ObjectModel;
using System.IO.Compression;
using System.IO.Hashing;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Files;

/// <summary>Reads zip archives. A file is unpacked in memory when it is asked for, and never onto the disk.</summary>
public static class ZipArchives
{
    private const int MostFiles = 200_000;

    public static bool IsArchive(string fileName) => Names.Same(Path.GetExtension(fileName), ".zip");

    /// <summary>The files in order of name, without hidden files and those that macOS adds.</summary>
    /// <param name="archive">It must stay open while the files are read.</param>
    public static IReadOnlyList<(string Name, Func<byte[]> Read)> FilesIn(Stream archive, string name)
    {
        var entries = ReadDirectory(archive, name);
        if (entries.Count > MostFiles)
        {
            throw new RefusalException($"{name}: the archive holds more than {MostFiles} files. Split it.");
        }

        var files = new List<(string Name, Func<byte[]> Read)>();
        foreach (var entry in entries.Where(IsVisibleFile).OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            var fileName = $"{name}/{entry.FullName.Replace('\\', '/')}";
            files.Add((fileName, () => Unpack(entry, fileName)));
        }

        return files;
    }

    /// <summary>
    /// Those files of an archive or a folder that are named as field books. If there are none, the result is the
    /// archive or folder itself, which is refused when it is read.
    /// </summary>
    public static IEnumerable<(string Name, Func<byte[]> Read)> BooksAmong(
        IEnumerable<(string Name, Func<byte[]> Read)> files, string name)
    {
        byte[] Refuse() => throw new RefusalException($"{name}: there is no field book in it.");
        return files.Where(file => BookFiles.IsBook(file.Name)).DefaultIfEmpty((name, Refuse));
    }

    private static ReadOnlyCollection<ZipArchiveEntry> ReadDirectory(Stream archive, string name)
    {
        try
        {
            return new ZipArchive(archive, ZipArchiveMode.Read, leaveOpen: true).Entries;
        }
        catch (InvalidDataException)
        {
            throw new RefusalException($"{name}: this is not a zip archive, or it is cut short.");
        }
    }

    private static bool IsVisibleFile(ZipArchiveEntry entry)
    {
        static bool IsHidden(string segment) => segment is "__MACOSX" or ['.', not '.', ..];
        var isFolder = entry.Name == "";
        return !isFolder && !entry.FullName.Split('/', '\\').Any(IsHidden);
    }

    private static byte[] Unpack(ZipArchiveEntry entry, string name)
    {
        if (entry.IsEncrypted)
        {
            throw new RefusalException($"{name}: it is locked by a password. Unpack the archive first.");
        }

        if (entry.Length > FileLimits.FileBytes)
        {
            throw new RefusalException(
                $"{name}: it unpacks to more than {FileLimits.FileMegabytes} MB, the most that is read.");
        }

        var content = new byte[entry.Length];
        try
        {
            using var stream = entry.Open();
            stream.ReadExactly(content);
        }
        catch (Exception fault) when (fault is InvalidDataException or EndOfStreamException)
        {
            throw Damaged(name);
        }

        // ZipArchive does not verify the checksum, and one wrong bit may be one wrong digit.
        return Crc32.HashToUInt32(content) == entry.Crc32 ? content : throw Damaged(name);
    }

    private static RefusalException Damaged(string name) =>
        new($"{name}: it is damaged in the archive, or packed by a method other than deflate.");
}
