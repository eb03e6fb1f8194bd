using System.Collections.Concurrent;

namespace AstroLedger.Reduction;

/// <summary>
/// A kind of reference file. A subclass of <see cref="FileKind{T}"/> in a file that <see cref="OffersAttribute">offers</see> it is
/// stored, hashed, shown, compared and explained, and is an option of <c>constants add</c>.
/// </summary>
/// <param name="name">It is stored, so it may never change.</param>
public abstract class FileKind(string name, string option, string help)
{
    /// <summary>The kinds that a set has members for. Any other keeps its files in <see cref="ConstantsParts.OtherFiles"/>.</summary>
    private static readonly string[] First = ["ephemeris", "catalogue", "earth-orientation", "leap-seconds", "delta-t"];

    public static IReadOnlyList<FileKind> All { get; } =
    [
        .. OffersAttribute.All<FileKind>().OrderBy(kind => Array.IndexOf(First, kind.Name) is >= 0 and var place ? place : First.Length)
            .ThenBy(kind => kind.Name, StringComparer.Ordinal),
    ];

    public string Name { get; } = name;

    /// <summary>What the command line and the API call a file of it.</summary>
    public string Option { get; } = option;

    public string Help { get; } = help;

    /// <summary>Whether anyone can fetch such files, so that an export may name a large one and leave it out.</summary>
    public virtual bool IsPublished => false;

    /// <summary>What its files are hashed, described and explained as.</summary>
    internal virtual IEnumerable<Part> Parts =>
        [new(Name, Name, parts => Part.Hashes(In(parts)), parts => Part.Listed(In(parts)), (parts, to) => Replace(parts, In(to)))];

    public static FileKind Named(string name) => All.FirstOrDefault(kind => kind.Name == name)
        ?? throw new RefusalException($"'{Spelling.Quotable(name)}' is not one of: {string.Join(", ", All.Select(kind => kind.Name))}.");

    /// <summary>With a file that serves wherever it reaches. The others remain for the rest.</summary>
    public ConstantsParts With(ConstantsParts parts, SourceFile file) =>
        Replace(parts, [file, .. In(parts).Where(other => other.Sha256 != file.Sha256)]);

    public abstract bool IsAtHand(SourceFile file);

    /// <summary>Reads a copy of a file, or refuses it. The copy may then be deleted.</summary>
    public abstract void Admit(SourceFile file, DataFile copy);

    /// <summary>What a file turned out to hold, in a few words.</summary>
    public virtual string Describe(SourceFile file) => $"{SpanOf(file)}";

    /// <summary>What a file leaves of a session to those behind it. Null where it serves for all.</summary>
    public virtual string? Beyond(SourceFile file, Footprint session, Constants constants) =>
        session.Days is { } days && SpanOf(file)?.Contains(days) == false ? "its date" : null;

    /// <summary>Refuses a new set whose files are damaged within, or at odds with its others, as no reader of one file can tell.</summary>
    public virtual void RequireSound(ConstantsParts parts, ConstantsParts basis)
    {
    }

    internal virtual IReadOnlyList<SourceFile> In(ConstantsParts parts) => parts.OtherFiles?.GetValueOrDefault(Name) ?? [];

    internal virtual SkyModel ApplyTo(SkyModel sky, ConstantsParts parts) => sky;

    /// <summary>The days that a file covers, where it goes by days.</summary>
    private protected virtual DaySpan? SpanOf(SourceFile file) => null;

    private protected virtual ConstantsParts Replace(ConstantsParts parts, IReadOnlyList<SourceFile> files) => parts with
    {
        OtherFiles = new Dictionary<string, IReadOnlyList<SourceFile>>(parts.OtherFiles?.AsEnumerable() ?? []) { [Name] = files },
    };
}

/// <typeparam name="T">What a file holds. It is read once in a process, for all sets to share; a shipped one when first needed.</typeparam>
internal abstract class FileKind<T>(string name, string option, string help) : FileKind(name, option, help)
{
    private static readonly ConcurrentDictionary<string, T> Held = new();

    public override bool IsAtHand(SourceFile file) => BuiltInConstants.IsShipped(file) || Held.ContainsKey(file.Sha256);

    public override void Admit(SourceFile file, DataFile copy)
    {
        // The copy of a shipped file is read too, since it may have been given as the wrong kind.
        var content = Read(copy);
        if (!BuiltInConstants.IsShipped(file))
        {
            Held.TryAdd(file.Sha256, content);
        }
    }

    public T Of(SourceFile file) => Held.GetOrAdd(
        file.Sha256, _ => Read(BuiltInConstants.Shipped(file) ?? throw new FileNotFoundException($"{file.Name} is not at hand.")));

    public Lazy<T> Later(SourceFile file) => new(() => Of(file), LazyThreadSafetyMode.PublicationOnly);

    /// <summary>Those of a set, each read when it is first needed.</summary>
    public Lazy<T>[] Later(ConstantsParts parts) => [.. In(parts).Select(Later)];

    private protected abstract T Read(DataFile file);
}
