using System.IO.Compression;
using AstroLedger.FieldBooks.Workbooks;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Files;

/// <summary>
/// The files of one import, gathered from uploads, folders and archives. Every file ends in one of its lists, and
/// what they would unpack to is limited before any is read as a book.
/// </summary>
public sealed class GatheredBooks
{
    private readonly Dictionary<string, int> usesOfNames = [];
    private readonly List<(string Name, Lazy<byte[]> Content)> gridFiles = [];
    private long unpackedBytes;

    /// <summary>Each file is read only when it is asked for.</summary>
    public List<(string Name, Func<byte[]> Read)> Books { get; } = [];

    /// <summary>The scans that lie beside a book of their name, each with that book's file.</summary>
    public List<(string Name, string Book, Func<byte[]> Read)> Scans { get; } = [];

    /// <summary>The files that are hidden, or are neither books nor their scans or grids.</summary>
    public List<string> PassedOver { get; } = [];

    /// <summary>Adds a file that was sent by itself, or the files in it if it is an archive.</summary>
    public void AddUpload(NamedFile file)
    {
        var name = Distinguish(file.Name);
        if (ZipArchives.IsArchive(name))
        {
            AddArchive(name, new MemoryStream(file.Content));
            return;
        }

        Count(name, file.Content.Length + XlsxCheck.MeasureUnpacked(file.Content));
        AddFile(name, () => file.Content);
    }

    /// <summary>Adds a file that was given by itself: a book, or the WKT of a grid that a book names.</summary>
    public void AddFile(string name, Func<byte[]> read)
    {
        if (GridNames.IsFile(name))
        {
            gridFiles.Add((name, new(read)));
            PassedOver.Add(name);
        }
        else
        {
            Books.Add((name, read));
        }
    }

    /// <summary>The WKT file that a book names: the one in its folder, or else one that was uploaded with it.</summary>
    public NamedFile? FindGridFile(string book, string fileName)
    {
        string[] places = [GridFiles.PathBeside(book, fileName), fileName];
        if (places.SelectMany(place => gridFiles.Where(file => file.Name == place)).ToList() is not [var found, ..])
        {
            return null;
        }

        PassedOver.Remove(found.Name);
        return new NamedFile(found.Name, found.Content.Value);
    }

    /// <summary>If none of the files is a book, the folder itself is added, and is refused when it is read.</summary>
    public void AddFolder(string name, IEnumerable<(string Name, Func<byte[]> Read)> files)
    {
        var byKind = files.ToLookup(file => BookFiles.IsBook(file.Name));
        var books = byKind[true].ToList();
        Books.AddRange(books);
        gridFiles.AddRange(
            from file in byKind[false]
            where GridNames.IsFile(file.Name)
            select (file.Name, new Lazy<byte[]>(file.Read)));
        PassedOver.AddRange(AddScans(byKind[false], books.Select(book => book.Name)));
        if (books.Count == 0)
        {
            Books.Add((name, () => throw new RefusalException($"{name}: there is no field book in it.")));
        }
    }

    /// <summary>An archive within the archive is not opened, and is passed over.</summary>
    /// <param name="archive">It must stay open while the files are read.</param>
    public void AddArchive(string name, Stream archive)
    {
        var files = new List<(string Name, Func<byte[]> Read)>();
        var books = new List<ZipArchiveEntry>();
        var lengths = new Dictionary<string, long>();
        foreach (var entry in ZipArchives.ListFiles(archive, name))
        {
            var fileName = Distinguish(ZipArchives.NameOf(entry, name));
            if (ZipArchives.IsHidden(entry))
            {
                PassedOver.Add(fileName);
                continue;
            }

            files.Add((fileName, () => ZipArchives.Unpack(entry, fileName)));
            lengths[fileName] = ZipArchives.MayBeUnpacked(entry) ? entry.Length : 0;
            if (BookFiles.IsBook(fileName) && ZipArchives.MayBeUnpacked(entry))
            {
                books.Add(entry);
            }
        }

        // The stated lengths come first, because they cost nothing to add up. A workbook is an archive in its turn.
        Count(name, books.Sum(entry => entry.Length));
        foreach (var entry in books)
        {
            Count(name, ZipArchives.MeasureWorkbook(entry));
        }

        AddFolder(name, files);

        // An archive on the disk may hold any amount of scans. An upload must not fill the database.
        if (archive is MemoryStream)
        {
            Count(name, Scans.Sum(scan => lengths.GetValueOrDefault(scan.Name)));
        }
    }

    /// <summary>Called last, it takes the scans that were given by themselves with a book of their name.</summary>
    public void PairLooseScans()
    {
        var loose = Books.Where(file => ScanFiles.IsScan(file.Name)).ToList();
        var unpaired = AddScans(loose, Books.Select(file => file.Name).Where(BookFiles.IsBook));
        Books.RemoveAll(file => ScanFiles.IsScan(file.Name) && !unpaired.Contains(file.Name));
    }

    /// <returns>The names of the files that are no scan of any of the books.</returns>
    private List<string> AddScans(IEnumerable<(string Name, Func<byte[]> Read)> files, IEnumerable<string> books)
    {
        var booksByStem = books.ToLookup(ScanFiles.Stem);
        var scans = new List<(string Name, string Book, Func<byte[]> Read)>();
        var others = new List<string>();
        foreach (var (file, read) in files)
        {
            var stem = ScanFiles.IsScan(file) ? ScanFiles.StemsOfBook(file).FirstOrDefault(booksByStem.Contains) : null;
            if (stem is null)
            {
                others.Add(file);
            }
            else
            {
                scans.AddRange(booksByStem[stem].Select(book => (file, book, read)));
            }
        }

        Scans.AddRange(scans.OrderBy(scan => scan.Name, ScanFiles.PageOrder));
        return others;
    }

    /// <summary>A second <c>night.csv</c> becomes <c>night (2).csv</c>, so that a report can tell them apart.</summary>
    private string Distinguish(string name)
    {
        if (usesOfNames.TryAdd(name, 1))
        {
            return name;
        }

        var extension = Path.GetExtension(name);
        return Distinguish($"{name[..^extension.Length]} ({++usesOfNames[name]}){extension}");
    }

    private void Count(string name, long bytes)
    {
        unpackedBytes += bytes;
        if (unpackedBytes > FileLimits.ImportBytes)
        {
            throw new RefusalException(
                $"{name}: the books unpack to more than {FileLimits.ImportMegabytes} MB, the most that one import "
                + "takes from archives and uploads. Nothing was recorded. Import them in parts, or from a folder.");
        }
    }
}
