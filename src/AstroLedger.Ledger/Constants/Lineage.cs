namespace AstroLedger.Ledger;

/// <param name="Part">Its name, or <c>correction</c>.</param>
/// <param name="Source">The set that brought it in, with who added that and when.</param>
public sealed record PartSource(string Part, string Is, string Source);

/// <param name="Holds">Its span of dates, or its number of stars.</param>
public sealed record FileSource(string Kind, string Name, string Sha256, string Holds, string Source);

/// <summary>Follows a set back through its bases, to say where each of its parts came from.</summary>
internal sealed class Lineage
{
    /// <summary>Newest first, without the built-in set at the root.</summary>
    private readonly List<(ConstantsAdded Added, ConstantsParts Before)> steps = [];

    public Lineage(LedgerConstants ledger, string name)
    {
        var set = Set = ledger.Named(name);
        while (ledger.Added.FirstOrDefault(one => one.Set == set) is { } added)
        {
            set = ledger.Named(added.Base);
            steps.Add((added, set.Parts));
        }
    }

    public ConstantsSet Set { get; }

    public List<PartSource> Parts() =>
    [
        .. Part.All.Select(
            part => new PartSource(part.Name, part.Describe(Set.Parts), SourceOf(before => part.Differs(before, Set.Parts)))),
        .. Set.Parts.Corrections.Select(one => new PartSource(
            Causes.Correction, $"{one}", SourceOf(before => !before.Corrections.Contains(one)))),
    ];

    public List<FileSource> Files() =>
    [
        .. from used in Set.Parts.Files()
           let given = steps.SelectMany(step => step.Added.Files).FirstOrDefault(file => file.Sha256 == used.File.Sha256)
           select new FileSource(
               used.Kind.Name,
               used.File.Name,
               used.File.Sha256,
               given?.Holds ?? used.Kind.Describe(used.File),
               SourceOf(before => !before.Files().Contains(used))),
    ];

    private string SourceOf(Func<ConstantsParts, bool> lacksIt) => steps.Find(step => lacksIt(step.Before)).Added is { } added
        ? $"{added.Set.Name}, added by {added.Stamp.Author} on {added.Stamp.At:yyyy-MM-dd}"
        : "built in";
}
