using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Constants;

/// <summary>A kind of reference file in a set of constants. Each is an option of <c>constants add</c>.</summary>
/// <param name="name">It is stored, so it may never change.</param>
public abstract class FileKind(string name, string option, string help)
{
    public static FileKind<Ephemeris> Ephemerides { get; } = new EphemerisFiles();

    public static FileKind<StarCatalogue> Catalogues { get; } = new CatalogueFiles();

    public static FileKind<CrossIndex> CrossIndexes { get; } = new CrossIndexFiles();

    public static FileKind<OldCatalogue> OldCatalogues { get; } = new OldCatalogueFiles();

    public static FileKind<IersSeries> IersSeries { get; } = new OrientationFiles();

    public static FileKind<LeapSeconds> LeapSecondTables { get; } = new LeapSecondFiles();

    public static FileKind<DeltaTTable> DeltaTTables { get; } = new DeltaTFiles();

    public static FileKind<GeoidGrid> Geoids { get; } = new GeoidFiles();

    public static IReadOnlyList<FileKind> All { get; } =
        [Ephemerides, Catalogues, CrossIndexes, OldCatalogues, IersSeries, LeapSecondTables, DeltaTTables, Geoids];

    public string Name { get; } = name;

    /// <summary>What the command line and the API call a file of this kind.</summary>
    public string Option { get; } = option;

    public string Help { get; } = help;

    /// <summary>Whether anyone can fetch such files, so that an export may name a large one and leave it out.</summary>
    public virtual bool IsPublished => false;

    /// <exception cref="RefusalException">There is no such kind.</exception>
    public static FileKind Named(string name) =>
        All.FirstOrDefault(kind => kind.Name == name)
        ?? throw new RefusalException(
            $"'{Spelling.Quotable(name)}' is not one of: {string.Join(", ", All.Select(kind => kind.Name))}.");

    /// <summary>Puts files before those of a set, which are still used wherever the new ones do not reach.</summary>
    /// <param name="files">In order of precedence.</param>
    /// <exception cref="RefusalException">A set cannot hold so many files of this kind.</exception>
    public virtual ConstantsParts With(ConstantsParts parts, IReadOnlyList<SourceFile> files) =>
        ReplaceFiles(parts, [.. files.Concat(FilesIn(parts)).DistinctBy(file => file.Sha256)]);

    /// <summary>What a file holds, in a few words.</summary>
    public virtual string Describe(SourceFile file, IReferenceData data) => $"{DaysCovered(file, data)}";

    /// <summary>What a session needs and a file lacks, in words; null if the file has all of it.</summary>
    public virtual string? DescribeGap(SourceFile file, ConstantsUsage session, ReductionConstants constants)
    {
        var isOutside = session.Days is { } days && DaysCovered(file, constants.Data)?.Contains(days) == false;
        return isOutside ? "its date" : null;
    }

    /// <summary>Refuses a new set whose files of this kind are damaged inside, or contradict its other files.</summary>
    /// <param name="basis">The set that it is made from, whose files are known to be sound.</param>
    public virtual void RequireSound(ConstantsParts parts, ConstantsParts basis, IReferenceData data)
    {
    }

    /// <summary>A set's files of this kind. Those of a kind with no member of its own are in its other files.</summary>
    internal virtual IReadOnlyList<SourceFile> FilesIn(ConstantsParts parts) =>
        parts.OtherFiles?.GetValueOrDefault(Name) ?? [];

    internal virtual ConstantsParts ReplaceFiles(ConstantsParts parts, IReadOnlyList<SourceFile> files)
    {
        var otherFiles = parts.OtherFiles?.ToDictionary() ?? [];
        otherFiles[Name] = files;
        return parts with { OtherFiles = otherFiles };
    }

    /// <summary>Null for a kind of file that does not go by days.</summary>
    private protected virtual DaySpan? DaysCovered(SourceFile file, IReferenceData data) => null;
}

/// <typeparam name="T">What a file of this kind holds.</typeparam>
public abstract class FileKind<T>(string name, string option, string help) : FileKind(name, option, help)
{
    /// <summary>The content of a set's files of this kind, each asked for when it is first needed.</summary>
    internal Lazy<T>[] OnDemand(ConstantsParts parts, IReferenceData data) =>
    [
        .. FilesIn(parts).Select(
            file => new Lazy<T>(() => data.Content(this, file), LazyThreadSafetyMode.PublicationOnly)),
    ];
}
