using System.Security.Cryptography;
using System.Text;

namespace AstroLedger.Reduction;

/// <summary>A named choice of everything that a reduction needs besides the readings. It never changes.</summary>
public sealed record ConstantsSet(string Name, string Description, ConstantsParts Parts);

/// <summary>A file of reference data, identified by its content.</summary>
public sealed record SourceFile(string Name, string Sha256);

/// <summary>What a set of constants consists of. In each list of files, the first that covers a day or a star serves for it.</summary>
public sealed record ConstantsParts
{
    public required IReadOnlyList<SourceFile> Ephemerides { get; init; }

    /// <summary>Whether the values that a book copied from its almanac take the place of the ephemeris.</summary>
    public bool UsesAlmanac { get; init; }

    /// <summary><c>iau2006</c> or <c>iau1976</c>.</summary>
    public required string Precession { get; init; }

    public required IReadOnlyList<SourceFile> Catalogues { get; init; }

    public required IReadOnlyList<SourceFile> EarthOrientation { get; init; }

    public required SourceFile LeapSeconds { get; init; }

    public required IReadOnlyList<SourceFile> DeltaT { get; init; }

    public required bool AppliesUt1 { get; init; }

    public required bool AppliesPolarMotion { get; init; }

    public required bool AppliesDiurnalAberration { get; init; }

    public required long AberrationMicroarcsec { get; init; }

    public required string Refraction { get; init; }

    public required long SolarRadiusMetres { get; init; }

    /// <summary>Whether each book is reduced at the position in its header, and not at its station's own.</summary>
    public bool UsesHeaderPosition { get; init; }

    public IReadOnlyList<Correction> Corrections { get; init; } = [];

    /// <summary>The identity of the set: SHA-256 over the lines <c>part=content</c>.</summary>
    public string Hash() => Sha256(string.Concat(Contents().Select(part => $"{part.Name}={part.Content}\n")));

    /// <summary>Each part's content in a fixed spelling. Stored hashes rest on it, so a spelling may never change.</summary>
    public IEnumerable<(string Name, string Content)> Contents()
    {
        yield return ("ephemeris", (UsesAlmanac ? "almanac " : "") + Hashes(Ephemerides));
        yield return ("precession", Precession);
        yield return ("catalogue", Hashes(Catalogues));
        yield return ("ut1", $"{(AppliesUt1 ? "applied" : "ignored")} {Hashes([.. EarthOrientation, LeapSeconds, .. DeltaT])}");
        yield return ("pole", AppliesPolarMotion ? $"applied {Hashes(EarthOrientation)}" : "ignored");
        yield return ("aberration", $"{AberrationMicroarcsec}{(AppliesDiurnalAberration ? " diurnal" : "")}");
        yield return ("refraction", Refraction);
        yield return ("radius", $"{SolarRadiusMetres}");
        if (Corrections.Count > 0)
        {
            var contents = Corrections.Select(correction => correction.Content()).Order(StringComparer.Ordinal);
            yield return ("correction", string.Join('\t', contents));
        }

        yield return ("position", UsesHeaderPosition ? "header" : "occupation");
    }

    public IEnumerable<(FileKind Kind, SourceFile File)> Files() =>
    [
        .. Ephemerides.Select(file => (FileKind.Ephemeris, file)),
        .. Catalogues.Select(file => (FileKind.Catalogue, file)),
        .. EarthOrientation.Select(file => (FileKind.EarthOrientation, file)),
        (FileKind.LeapSeconds, LeapSeconds),
        .. DeltaT.Select(file => (FileKind.DeltaT, file)),
    ];

    /// <summary>With a file that serves wherever it reaches. The others remain for the rest.</summary>
    public ConstantsParts With(FileKind kind, SourceFile file)
    {
        IReadOnlyList<SourceFile> Before(IEnumerable<SourceFile> others) => [file, .. others.Where(other => other.Sha256 != file.Sha256)];
        return kind switch
        {
            FileKind.Ephemeris => this with { Ephemerides = Before(Ephemerides) },
            FileKind.Catalogue => this with { Catalogues = Before(Catalogues) },
            FileKind.EarthOrientation => this with { EarthOrientation = Before(EarthOrientation) },
            FileKind.LeapSeconds => this with { LeapSeconds = file },
            _ => this with { DeltaT = Before(DeltaT) },
        };
    }

    public static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static string Hashes(IEnumerable<SourceFile> files) => string.Join(' ', files.Select(file => file.Sha256));
}
