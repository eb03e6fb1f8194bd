using System.Text.Json.Serialization;

namespace AstroLedger.Ledger.Standards;

/// <summary>One version of a standard, with the list of all its versions.</summary>
public sealed record StandardView : Standard
{
    private StandardView(Standard standard, IReadOnlyList<StandardVersion> versions)
        : base(standard) => Versions = versions;

    /// <summary>Oldest first.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<StandardVersion> Versions { get; }

    /// <param name="version">By default the latest.</param>
    public static async Task<StandardView> LoadWithVersionsAsync(IQuerySession db, string name, int? version = null)
    {
        var standard = await LoadAsync(db, name, version);
        var edits = await StandardEdits.LoadAsync(db, name);
        return new StandardView(standard, edits.AllVersions().ConvertAll(Describe));

        StandardVersion Describe(Standard each)
        {
            var edit = edits.Versions.FirstOrDefault(defined => defined.Standard.Version == each.Version);
            return new StandardVersion(each.Version, each.RestsOn, edit?.Stamp.Author, edit?.Stamp.At, edit?.Reason);
        }
    }
}

/// <summary>Who made a version, when and why. These are null for one that came with the program.</summary>
public sealed record StandardVersion(int Version, string RestsOn, string? Author, DateTimeOffset? At, string? Reason);
