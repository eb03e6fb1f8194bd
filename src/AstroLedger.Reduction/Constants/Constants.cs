namespace AstroLedger.Reduction;

/// <summary>A set of constants, ready to compute with. Each <see cref="FileKind"/> must have its files at hand.</summary>
public sealed class Constants
{
    public Constants(ConstantsSet set)
    {
        var parts = set.Parts;
        (Set, Hash) = (set, parts.Hash());
        Refraction = new RefractionChoice().ModelIn(parts);
        var bare = new SkyModel([], PrecessionNutation.Iau2006, [], new OrientationFiles().EarthOf(parts))
        {
            AppliesUt1 = parts.AppliesUt1,
            AppliesPolarMotion = parts.AppliesPolarMotion,
            AppliesDiurnalAberration = parts.AppliesDiurnalAberration,
        };
        var usual = FileKind.All.Aggregate(bare, (sky, kind) => kind.ApplyTo(sky, parts));
        Sky = ModelChoice.All.Aggregate(usual, (sky, choice) => choice.ApplyTo(sky, choice.In(parts)));
    }

    public ConstantsSet Set { get; }

    public string Hash { get; }

    public IReadOnlyDictionary<string, string> PartHashes =>
        field ??= Set.Parts.Contents().ToDictionary(part => part.Name, part => ConstantsParts.Sha256(part.Content));

    public SkyModel Sky { get; private init; }

    internal RefractionModel Refraction { get; }

    public ConstantsName Name => new(Set.Name, Hash);

    /// <summary>A halfway house between two sets. One file gives both UT1 and the pole, so no set of its own could be this.</summary>
    internal Constants WithPoleOf(Constants other) => new(Set) { Sky = Sky with { PoleFrom = other.Sky.Earth } };
}

/// <summary>How a result names the constants that it rests on.</summary>
public sealed record ConstantsName(string Name, string Hash);
