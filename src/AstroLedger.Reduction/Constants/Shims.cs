using System.Collections.Concurrent;

namespace AstroLedger.Reduction;

// SHIM: this whole file goes when its users take their constants from ReferenceLibrary.
public sealed partial class Constants
{
    public Constants(ConstantsSet set)
        : this(set, ShimData.Shared)
    {
    }
}

internal sealed class ShimData : IReferenceData
{
    public static readonly ShimData Shared = new();
    public static readonly ConcurrentDictionary<(FileKind, string), object> Held = new();

    public static object Read(FileKind kind, DataFile file) => kind.Name switch
    {
        "ephemeris" => new Ephemeris(file),
        "catalogue" => StarCatalogue.Read(file, file == DataFile.Shipped(file.Name) ? DataFile.Shipped("star-cautions.csv") : null),
        "earth-orientation" => IersSeries.Read(file),
        "leap-seconds" => LeapSeconds.Read(file),
        _ => DeltaTTable.Read(file),
    };

    public T Content<T>(FileKind<T> kind, SourceFile file) => (T)Held.GetOrAdd(
        (kind, file.Sha256), _ => Read(kind, DataFile.Shipped(BuiltInConstants.Files.First(one => one.Sha256 == file.Sha256).Name)));
}
