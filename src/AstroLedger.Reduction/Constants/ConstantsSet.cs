using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Serialization;

namespace AstroLedger.Reduction;

/// <summary>A named choice of everything that a reduction needs besides the readings. It never changes.</summary>
public sealed record ConstantsSet(string Name, string Description, ConstantsParts Parts)
{
    /// <summary>Refuses a set that a later release made with a part, or a value of one, which this would pass over.</summary>
    public void RequireKnown()
    {
        var values = ModelChoice.All.Where(choice => !choice.Knows(Parts)).Select(choice => $"{choice.Name} {choice.In(Parts)}");
        if (Parts.Unknown().Select(part => part.Name).Concat(values).FirstOrDefault() is { } unknown)
        {
            throw new RefusalException(
                $"The constants {Name} have '{Spelling.Quotable(unknown)}', which this program does not know. Use a newer release.");
        }
    }
}

/// <summary>A file of reference data, identified by its content.</summary>
public sealed record SourceFile(string Name, string Sha256);

/// <summary>What a set of constants consists of. In each list of files, the first that covers a day or a star serves for it.</summary>
public sealed record ConstantsParts
{
    public required IReadOnlyList<SourceFile> Ephemerides { get; init; }

    /// <summary>Whether the values that a book copied from its almanac take the place of the ephemeris.</summary>
    public bool UsesAlmanac { get; init; }

    public required IReadOnlyList<SourceFile> Catalogues { get; init; }

    public required IReadOnlyList<SourceFile> EarthOrientation { get; init; }

    public required SourceFile LeapSeconds { get; init; }

    public required IReadOnlyList<SourceFile> DeltaT { get; init; }

    /// <summary>The files of each <see cref="FileKind"/> that has no member above, by its name.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, IReadOnlyList<SourceFile>>? OtherFiles { get; init; }

    public required bool AppliesUt1 { get; init; }

    public required bool AppliesPolarMotion { get; init; }

    public required bool AppliesDiurnalAberration { get; init; }

    /// <summary>The value of each <see cref="ModelChoice"/> that is not its usual one, by name.</summary>
    public IReadOnlyDictionary<string, string> Choices { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether each book is reduced at the position in its header, and not at its station's own.</summary>
    public bool UsesHeaderPosition { get; init; }

    public IReadOnlyList<Correction> Corrections { get; init; } = [];

    /// <summary>The identity of the set: SHA-256 over the lines <c>part=content</c>.</summary>
    public string Hash() => Sha256(string.Concat(Contents().Select(part => $"{part.Name}={part.Content}\n")));

    public IEnumerable<(string Name, string Content)> Contents()
    {
        var corrections = string.Join('\t', Corrections.Select(correction => correction.Content()).Order(StringComparer.Ordinal));
        return Part.All.Select(part => (part.Name, Content: part.Content(this) ?? "")).Concat(Unknown())
            .Append((Name: "correction", Content: corrections))
            .Where(part => part.Content != "").OrderBy(part => part.Name, StringComparer.Ordinal);
    }

    public IEnumerable<(FileKind Kind, SourceFile File)> Files() =>
        FileKind.All.SelectMany(kind => kind.In(this), (kind, file) => (kind, file));

    public static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>The parts that a later release has added.</summary>
    internal IEnumerable<(string Name, string Content)> Unknown() => Choices.Count == 0 && OtherFiles is null ? [] :
        Choices.Select(choice => (Name: choice.Key, Content: choice.Value))
            .Concat(OtherFiles?.Select(kind => (Name: kind.Key, Content: Part.Hashes(kind.Value))) ?? [])
            .ExceptBy(Part.All.Select(part => part.Name), part => part.Name);
}
