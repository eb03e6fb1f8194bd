using AstroLedger.FieldBooks.Files;

namespace AstroLedger.Cli.Records;

/// <summary>The books in the files, folders and archives that a user named. Disposing closes the archives.</summary>
internal sealed class ImportPaths : IDisposable
{
    private readonly List<Stream> openArchives = [];

    public ImportPaths(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            Add(path);
        }
    }

    public List<(string Name, Func<byte[]> Read)> Books { get; } = [];

    /// <summary>The files in folders and archives whose names are not those of field books.</summary>
    public List<string> PassedOver { get; } = [];

    public void Dispose() => openArchives.ForEach(archive => archive.Dispose());

    /// <summary>Hidden files are left out, and so are links to folders, which may lead in a circle.</summary>
    private static IEnumerable<string> FilesUnder(string folder)
    {
        var visible = new EnumerationOptions { IgnoreInaccessible = false };
        var subfolders = Directory.EnumerateDirectories(folder, "*", visible)
            .Where(subfolder => new DirectoryInfo(subfolder).LinkTarget is null);
        return Directory.EnumerateFiles(folder, "*", visible).Concat(subfolders.SelectMany(FilesUnder));
    }

    private static (string Name, Func<byte[]> Read) OnDisk(string path) => (path, () => InputFile.Read(path));

    private void Add(string path)
    {
        if (Directory.Exists(path))
        {
            AddBooksAmong([.. FilesUnder(path).Order(StringComparer.Ordinal).Select(OnDisk)], path);
        }
        else if (ZipArchives.IsArchive(path) && File.Exists(path))
        {
            var archive = File.OpenRead(path);
            openArchives.Add(archive);
            AddBooksAmong(ZipArchives.FilesIn(archive, path), path);
        }
        else
        {
            Books.Add(OnDisk(path));
        }
    }

    private void AddBooksAmong(IReadOnlyList<(string Name, Func<byte[]> Read)> files, string path)
    {
        Books.AddRange(ZipArchives.BooksAmong(files, path));
        PassedOver.AddRange(files.Select(file => file.Name).Where(name => !BookFiles.IsBook(name)));
    }
}
