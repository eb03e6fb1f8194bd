using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Refraction;

namespace AstroLedger.Reduction.Constants;

/// <summary>A set of constants, ready to compute with. Each of its files is asked for when first needed.</summary>
public sealed class ReductionConstants
{
    private readonly Lazy<Dictionary<(string System, Star Star), MeanPlace>> oldPlaces;

    public ReductionConstants(ConstantsSet set, IReferenceData data)
    {
        Set = set;
        Data = data;
        Hash = set.Parts.Hash();
        Sky = BuildSkyModel(set.Parts, data);
        Kept = set.Parts.UsesAlmanac ? OldConstants.All : OldConstants.None;
        oldPlaces = new(IndexOldPlaces, LazyThreadSafetyMode.PublicationOnly);

        var refraction = ModelChoice.Refraction.ValueIn(set.Parts);
        Refraction = RefractionModel.All.Single(model => model.Name == refraction);
    }

    public ConstantsSet Set { get; }

    public string Hash { get; }

    public ConstantsName Name => new(Set.Name, Hash);

    /// <summary>The hash of each part, by the part's name.</summary>
    public IReadOnlyDictionary<string, string> PartHashes => field ??= Set.Parts.PartHashes();

    public SkyModel Sky { get; private init; }

    /// <summary>Whether the errors of the stars' places enter the budget.</summary>
    public bool CountsStarErrors => ModelChoice.StarErrors.ValueIn(Set.Parts) == ModelChoice.Counted;

    /// <inheritdoc cref="IReferenceData.Proj"/>
    public IProjLibrary Proj => Data.Proj;

    internal RefractionModel Refraction { get; }

    internal IReferenceData Data { get; private set; }

    /// <inheritdoc cref="OldConstants"/>
    internal OldConstants Kept { get; private init; }

    /// <summary>The same set with other parts, which keeps its name.</summary>
    public ReductionConstants With(ConstantsParts parts) => new(Set with { Parts = parts }, Data);

    /// <summary>The same constants with another source of grids and datums. The two share their caches.</summary>
    public ReductionConstants With(IProjLibrary proj)
    {
        var copy = (ReductionConstants)MemberwiseClone();
        copy.Data = new DataWithProj(Data, proj);
        return copy;
    }

    /// <summary>The built-in set that repeats a book's original computation, knowing stars by these numbers.</summary>
    internal ReductionConstants AsRecorded()
    {
        var set = BuiltInConstants.AsRecorded;
        var parts = FileKind.CrossIndexes.With(set.Parts, FileKind.CrossIndexes.FilesIn(Set.Parts));
        if (FileKind.OldCatalogues.FilesIn(Set.Parts) is [_, ..] oldCatalogues)
        {
            parts = FileKind.OldCatalogues.With(parts, oldCatalogues);
        }

        return new ReductionConstants(set with { Parts = parts }, Data);
    }

    /// <summary>A star's mean place in an old catalogue that has been added to these constants.</summary>
    internal MeanPlace? FindOldPlace(string system, Star star) =>
        oldPlaces.Value.GetValueOrDefault((OldCatalogue.Key(system), star));

    /// <summary>A step of an explanation, which no stored set can express.</summary>
    internal ReductionConstants Keeping(OldConstants kept) => new(Set, Data) { Sky = Sky, Kept = kept };

    /// <summary>
    /// These constants with another set's polar motion, so that an explanation can tell the effect of UT1 from that of
    /// the pole. No stored set can express this, because one file gives both.
    /// </summary>
    internal ReductionConstants WithPoleOf(ReductionConstants other) =>
        new(Set, Data) { Sky = Sky with { PoleFrom = other.Sky.Earth }, Kept = Kept };

    private Dictionary<(string System, Star Star), MeanPlace> IndexOldPlaces()
    {
        var places = new Dictionary<(string System, Star Star), MeanPlace>();
        foreach (var entry in FileKind.OldCatalogues.OnDemand(Set.Parts, Data).SelectMany(file => file.Value.Entries))
        {
            if (Sky.Find(entry.Star) is Star star)
            {
                places.TryAdd((entry.System, star), entry.Place);
            }
        }

        return places;
    }

    private static SkyModel BuildSkyModel(ConstantsParts parts, IReferenceData data)
    {
        var precession = ModelChoice.Precession.ValueIn(parts) == ModelChoice.Iau1976
            ? PrecessionNutation.Iau1976
            : PrecessionNutation.Iau2006;

        return new SkyModel(
            FileKind.Ephemerides.OnDemand(parts, data),
            precession,
            CatalogueFiles.BuildDirectory(parts, data),
            OrientationFiles.BuildEarthOrientation(parts, data))
        {
            AppliesUt1 = parts.AppliesUt1,
            AppliesPolarMotion = parts.AppliesPolarMotion,
            AppliesDiurnalAberration = parts.AppliesDiurnalAberration,
            AberrationArcsec = ModelChoice.Aberration.NumberIn(parts),
            SolarRadiusKm = ModelChoice.SolarRadius.NumberIn(parts),
        };
    }

    private sealed record DataWithProj(IReferenceData Files, IProjLibrary Proj) : IReferenceData
    {
        public T Content<T>(FileKind<T> kind, SourceFile file) => Files.Content(kind, file);
    }
}
