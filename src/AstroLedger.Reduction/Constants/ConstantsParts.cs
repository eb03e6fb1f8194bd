using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Serialization;

namespace AstroLedger.Reduction.Constants;

/// <summary>What a set of constants consists of. It is stored as it is, so no member may be renamed.</summary>
/// <remarks>In each list of files, the first that covers a day or has a star is the one used for it.</remarks>
public sealed record ConstantsParts
{
    public required IReadOnlyList<SourceFile> Ephemerides { get; init; }

    /// <summary>Whether the values that a book copied from its almanac take the place of the ephemeris.</summary>
    public bool UsesAlmanac { get; init; }

    public required IReadOnlyList<SourceFile> Catalogues { get; init; }

    public required IReadOnlyList<SourceFile> EarthOrientation { get; init; }

    public required SourceFile LeapSeconds { get; init; }

    public required IReadOnlyList<SourceFile> DeltaT { get; init; }

    /// <summary>The files of each <see cref="FileKind"/> that has no member above, by the kind's name.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, IReadOnlyList<SourceFile>>? OtherFiles { get; init; }

    public required bool AppliesUt1 { get; init; }

    public required bool AppliesPolarMotion { get; init; }

    public required bool AppliesDiurnalAberration { get; init; }

    /// <summary>The value of each <see cref="ModelChoice"/> that is not its default, by the choice's name.</summary>
    public IReadOnlyDictionary<string, string> Choices { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether each book is reduced at the position in its header, and not at its station's own.</summary>
    public bool UsesHeaderPosition { get; init; }

    public IReadOnlyList<Correction> Corrections { get; init; } = [];

    /// <summary>The identity of the set: SHA-256 over the lines <c>part=content</c>.</summary>
    public string Hash() => Sha256(string.Concat(Contents().Select(part => $"{part.Name}={part.Content}\n")));

    /// <summary>Each part that is not empty, in the fixed spelling and order on which the hashes rest.</summary>
    public IEnumerable<(string Name, string Content)> Contents()
    {
        var corrections = Corrections.Select(correction => correction.Content()).Order(StringComparer.Ordinal);
        return PartDefinition.All
            .Select(part => (part.Name, Content: part.Content(this) ?? ""))
            .Concat(UnknownParts())
            .Append((Name: "correction", Content: string.Join('\t', corrections)))
            .Where(part => part.Content != "")
            .OrderBy(part => part.Name, StringComparer.Ordinal);
    }

    public IEnumerable<(FileKind Kind, SourceFile File)> Files() =>
        FileKind.All.SelectMany(kind => kind.FilesIn(this), (kind, file) => (kind, file));

    internal Dictionary<string, string> PartHashes() =>
        Contents().ToDictionary(part => part.Name, part => Sha256(part.Content));

    /// <summary>The parts that a later release has added.</summary>
    internal IEnumerable<(string Name, string Content)> UnknownParts()
    {
        if (Choices.Count == 0 && OtherFiles is null)
        {
            return [];
        }

        var choices = Choices.Select(choice => (Name: choice.Key, Content: choice.Value));
        var files = OtherFiles?.Select(kind => (Name: kind.Key, Content: PartDefinition.JoinHashes(kind.Value))) ?? [];
        return choices.Concat(files).ExceptBy(PartDefinition.All.Select(part => part.Name), part => part.Name);
    }

    private static string Sha256(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
