using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Constants;

/// <summary>One part of a set of constants, and where it came from.</summary>
/// <param name="Part">Its name, or <c>correction</c>.</param>
/// <param name="Source">The set that brought it in, with who added that and when.</param>
public sealed record PartSource(string Part, string Is, string Source);

/// <summary>One file of a set of constants, and where it came from.</summary>
/// <param name="Holds">Its span of dates, or its number of stars.</param>
public sealed record FileSource(string Kind, string Name, string Sha256, string Holds, string Source)
{
    public FileOrigin? Origin { get; init; }
}

/// <summary>Follows a set back through its bases, to say where each of its parts came from.</summary>
internal sealed class Lineage
{
    /// <summary>Newest first, without the built-in set at the root.</summary>
    private readonly List<(ConstantsAdded Added, ConstantsParts BaseParts)> steps = [];

    public Lineage(LedgerConstants ledger, ConstantsSet set)
    {
        Set = set;
        while (ledger.Added.FirstOrDefault(candidate => candidate.Set == set) is { } added)
        {
            set = ledger.Named(added.Base);
            steps.Add((added, set.Parts));
        }
    }

    public ConstantsSet Set { get; }

    public List<PartSource> Parts()
    {
        var sources = new List<PartSource>();
        foreach (var part in PartDefinition.ListedFor(Set.Parts))
        {
            var source = SourceOf(basis => part.Differs(basis, Set.Parts));
            sources.Add(new PartSource(part.Name, part.Describe(Set.Parts), source));
        }

        foreach (var correction in Set.Parts.Corrections)
        {
            var source = SourceOf(basis => !basis.Corrections.Contains(correction));
            sources.Add(new PartSource(Causes.Correction, $"{correction}", source));
        }

        return sources;
    }

    public List<FileSource> Files()
    {
        var addedFiles = steps.SelectMany(step => step.Added.Files).ToList();
        var sources = new List<FileSource>();
        foreach (var (kind, file) in Set.Parts.Files())
        {
            var added = addedFiles.Find(candidate => candidate.Sha256 == file.Sha256);
            var holds = added?.Holds ?? kind.Describe(file, ReferenceLibrary.Shared);
            var source = SourceOf(basis => !basis.Files().Contains((kind, file)));
            sources.Add(new FileSource(kind.Name, file.Name, file.Sha256, holds, source) { Origin = added?.Origin });
        }

        return sources;
    }

    /// <summary>Names the newest set whose base lacked something.</summary>
    private string SourceOf(Func<ConstantsParts, bool> lacksIt)
    {
        var added = steps.Find(step => lacksIt(step.BaseParts)).Added;
        return added is null
            ? "built in"
            : $"{added.Set.Name}, added by {added.Stamp.Author} on {added.Stamp.At:yyyy-MM-dd}";
    }
}
