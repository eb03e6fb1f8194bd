using AstroLedger.FieldBooks.Files;

namespace AstroLedger.Cli.Records;

/// <summary>The books in the files, folders and archives that a user named. Disposing closes the archives.</summary>
internal sealed class ImportPaths : IDisposable
{
    private static readonly EnumerationOptions Everything = new() { IgnoreInaccessible = false, AttributesToSkip = 0 };

    private readonly List<Stream> openArchives = [];

    public ImportPaths(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            Add(path);
        }

        Gathered.PairLooseScans();
    }

    public GatheredBooks Gathered { get; } = new();

    public void Dispose() => openArchives.ForEach(archive => archive.Dispose());

    /// <summary>The files of a folder and its subfolders, in order of name.</summary>
    public static IEnumerable<(string Name, Func<byte[]> Read)> ListFolder(string path) =>
        FilesUnder(path).Order(StringComparer.Ordinal).Select(OnDisk);

    public static (string Name, Func<byte[]> Read) OnDisk(string path) =>
        (path, () => ScanFiles.IsScan(path) ? InputFile.Read(path, ScanFiles.MostBytes) : InputFile.Read(path));

    /// <summary>
    /// A hidden folder is not entered, and nor is a link to a folder, which may lead in a circle. Each is listed with a
    /// closing slash, so that it is reported as passed over.
    /// </summary>
    private static IEnumerable<string> FilesUnder(string folder)
    {
        static bool IsEntered(DirectoryInfo subfolder) => subfolder is { LinkTarget: null, Name: not ['.', ..] };
        var inSubfolders = Directory.EnumerateDirectories(folder, "*", Everything)
            .SelectMany(subfolder => IsEntered(new(subfolder)) ? FilesUnder(subfolder) : [$"{subfolder}/"]);
        return Directory.EnumerateFiles(folder, "*", Everything).Concat(inSubfolders);
    }

    private void Add(string path)
    {
        if (Directory.Exists(path))
        {
            Gathered.AddFolder(path, ListFolder(path));
        }
        else if (ZipArchives.IsArchive(path) && File.Exists(path))
        {
            var archive = InputFile.Open(path);
            openArchives.Add(archive);
            Gathered.AddArchive(path, archive);
        }
        else
        {
            Gathered.AddFile(path, OnDisk(path).Read);
        }
    }
}
