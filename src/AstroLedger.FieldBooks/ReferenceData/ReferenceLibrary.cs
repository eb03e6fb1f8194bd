using System.Collections.Concurrent;
using System.Security.Cryptography;
using AstroLedger.FieldBooks.Grids;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Time;

namespace AstroLedger.FieldBooks.ReferenceData;

/// <summary>
/// Reads the files that sets of constants name, and keeps their content for all sets to share. A file that is shipped
/// with the program is read when it is first needed. Any other must be added before a set that names it is used.
/// </summary>
public sealed class ReferenceLibrary : IReferenceData
{
    /// <summary>The notes on doubles and variables that belong to the shipped catalogue.</summary>
    private const string StarCautionsFile = "star-cautions.csv";

    private static readonly Dictionary<FileKind, Func<DataFile, object>> Readers = new()
    {
        [FileKind.Ephemerides] = file => new Ephemeris(file),
        [FileKind.Catalogues] = ReadCatalogue,
        [FileKind.CrossIndexes] = CrossIndex.Read,
        [FileKind.OldCatalogues] = OldCatalogueFile.Read,
        [FileKind.IersSeries] = IersSeries.Read,
        [FileKind.LeapSecondTables] = LeapSeconds.Read,
        [FileKind.DeltaTTables] = DeltaTTable.Read,
        [FileKind.Geoids] = GeoidFile.Read,
    };

    private readonly ConcurrentDictionary<string, object> contentByKindAndHash = new();

    /// <summary>The process's library. Files are known by their hash, so any number of ledgers can share it.</summary>
    public static ReferenceLibrary Shared { get; } = new();

    public IProjLibrary Proj => ProjLibrary.Shared;

    /// <summary>Makes a set ready to compute with. No file is read until a computation needs it.</summary>
    public ReductionConstants Load(ConstantsSet set) => new(set, this);

    /// <summary>Whether a file is shipped with the program or has been added.</summary>
    public bool Contains(FileKind kind, SourceFile file) =>
        BuiltInConstants.IsShipped(file) || contentByKindAndHash.ContainsKey(Key(kind, file));

    /// <summary>Reads a file that a user or a ledger supplies, and keeps what it holds.</summary>
    /// <exception cref="RefusalException">The file is damaged, or is not of that kind.</exception>
    public SourceFile Add(FileKind kind, string name, byte[] bytes)
    {
        var file = new SourceFile(name, Convert.ToHexStringLower(SHA256.HashData(bytes)));

        // Even the copy of a shipped file is read, because it may have been given as the wrong kind.
        var content = ReadThroughTemporaryFile(kind, file, bytes);
        if (!BuiltInConstants.IsShipped(file))
        {
            contentByKindAndHash.TryAdd(Key(kind, file), content);
        }

        return file;
    }

    public T Content<T>(FileKind<T> kind, SourceFile file) =>
        (T)contentByKindAndHash.GetOrAdd(Key(kind, file), _ => ReadShipped(kind, file));

    private static string Key(FileKind kind, SourceFile file) => $"{kind.Name} {file.Sha256}";

    private static object ReadShipped(FileKind kind, SourceFile file)
    {
        var shipped = BuiltInConstants.Files.FirstOrDefault(candidate => candidate.Sha256 == file.Sha256)
            ?? throw new FileNotFoundException($"{file.Name} is not shipped with the program and has not been added.");
        return Readers[kind](DataFile.Shipped(shipped.Name));
    }

    /// <remarks>An ephemeris is mapped into memory, which takes a file. The mapping outlives the file's name.</remarks>
    private static object ReadThroughTemporaryFile(FileKind kind, SourceFile file, byte[] bytes)
    {
        var folder = Directory.CreateTempSubdirectory("astroledger-constants-");
        try
        {
            var path = Path.Combine(folder.FullName, file.Sha256);
            File.WriteAllBytes(path, bytes);
            return Readers[kind](new DataFile(path, file.Name));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static StarCatalogue ReadCatalogue(DataFile file)
    {
        var isShipped = file == DataFile.Shipped(file.Name);
        return StarCatalogue.Read(file, isShipped ? DataFile.Shipped(StarCautionsFile) : null);
    }
}
