using AstroLedger.FieldBooks;

namespace AstroLedger.Cli;

/// <summary>The books in the files, folders and archives that the user named. An archive stays open until this is disposed.</summary>
internal sealed class ImportSources : IDisposable
{
    private readonly List<Stream> archives = [];

    public List<(string Name, Func<byte[]> Read)> Books { get; } = [];

    /// <summary>The files in folders and archives whose names are not those of field books.</summary>
    public List<string> PassedOver { get; } = [];

    public static ImportSources Of(IEnumerable<string> paths)
    {
        var sources = new ImportSources();
        foreach (var path in paths)
        {
            sources.Add(path);
        }

        return sources;
    }

    public void Dispose() => archives.ForEach(archive => archive.Dispose());

    /// <summary>Passes over what is hidden, and links to folders, which may lead in a circle.</summary>
    private static IEnumerable<string> Within(string folder)
    {
        var visible = new EnumerationOptions { IgnoreInaccessible = false };
        var folders = Directory.EnumerateDirectories(folder, "*", visible).Where(inner => new DirectoryInfo(inner).LinkTarget is null);
        return Directory.EnumerateFiles(folder, "*", visible).Concat(folders.SelectMany(Within));
    }

    private static (string, Func<byte[]>) OnDisk(string path) => (path, () => InputFile.Read(path));

    private void Add(string path)
    {
        if (Directory.Exists(path))
        {
            AddBooksAmong([.. Within(path).Order(StringComparer.Ordinal).Select(OnDisk)], path);
        }
        else if (Archives.IsArchive(path) && File.Exists(path))
        {
            archives.Add(File.OpenRead(path));
            AddBooksAmong(Archives.FilesIn(archives[^1], path), path);
        }
        else
        {
            Books.Add(OnDisk(path));
        }
    }

    private void AddBooksAmong(IReadOnlyList<(string Name, Func<byte[]> Read)> files, string path)
    {
        Books.AddRange(Archives.BooksAmong(files, path));
        PassedOver.AddRange(files.Select(file => file.Name).Where(name => !BookFiles.IsBook(name)));
    }
}
