using System.Collections.Concurrent;

namespace AstroLedger.Reduction;

/// <summary>A set of constants, ready to compute with. Each file is read once, when it is first needed, and shared by all sets.</summary>
public sealed class Constants
{
    private static readonly ConcurrentDictionary<(Type, string), object> Read = new();

    /// <param name="locate">Finds a file that is not shipped with the program.</param>
    public Constants(ConstantsSet set, Func<SourceFile, DataFile>? locate = null)
    {
        Lazy<T> Shared<T>(SourceFile file, Func<DataFile, T> read) =>
            (Lazy<T>)Read.GetOrAdd((typeof(T), file.Sha256), _ => new Lazy<T>(
                () => read(Shipped(file) ?? locate?.Invoke(file) ?? throw new FileNotFoundException($"{file.Name} is not at hand.")),
                LazyThreadSafetyMode.PublicationOnly));

        var parts = set.Parts;
        (Set, Hash) = (set, parts.Hash());
        Refraction = RefractionModel.All.Single(model => model.Name == parts.Refraction);
        Sky = new SkyModel(
            [.. parts.Ephemerides.Select(file => Shared(file, data => new Ephemeris(data)))],
            parts.Precession == "iau1976" ? PrecessionNutation.Iau1976 : PrecessionNutation.Iau2006,
            [.. parts.Catalogues.Select(file => Shared(file, data => StarCatalogue.Read(data, Shipped(file) is null ? null : DataFile.Shipped("star-cautions.csv"))))],
            new EarthOrientation(
                [.. parts.EarthOrientation.Select(file => Shared(file, IersSeries.Read))],
                Shared(parts.LeapSeconds, LeapSeconds.Read),
                [.. parts.DeltaT.Select(file => Shared(file, DeltaTTable.Read))]))
        {
            AppliesUt1 = parts.AppliesUt1,
            AppliesPolarMotion = parts.AppliesPolarMotion,
            AppliesDiurnalAberration = parts.AppliesDiurnalAberration,
            AberrationArcsec = parts.AberrationMicroarcsec / 1e6,
            SolarRadiusKm = parts.SolarRadiusMetres / 1e3,
        };
    }

    public ConstantsSet Set { get; }

    public string Hash { get; }

    public SkyModel Sky { get; }

    public RefractionModel Refraction { get; }

    public ConstantsName Name => new(Set.Name, Hash);

    private static DataFile? Shipped(SourceFile file) =>
        BuiltInConstants.Files.FirstOrDefault(shipped => shipped.Sha256 == file.Sha256) is { } found ? DataFile.Shipped(found.Name) : null;
}

/// <summary>How a result names the constants that it rests on.</summary>
public sealed record ConstantsName(string Name, string Hash);
