namespace AstroLedger.Ledger;

/// <summary>What an exported file holds. It is signed, so it also vouches for the entries that no checkpoint covers.</summary>
/// <param name="Version">Of the layout. Raise it when a member, an entry or a carried table changes, and go on reading the old.</param>
/// <param name="Release">Of the program that wrote it.</param>
/// <param name="Entries">The SHA-256 of each entry but this one and the files, whose names are their hashes.</param>
/// <param name="ByHash">The files that events name and that are left out.</param>
/// <param name="Station">Null for a whole ledger.</param>
public sealed record Manifest(
    string Format,
    int Version,
    string Release,
    IReadOnlyDictionary<string, string> Entries,
    IReadOnlyList<SourceFile> ByHash,
    string? Station = null)
{
    public const string ThisFormat = "astroledger-export";
    public const int ThisVersion = 1;

    internal const string EntryName = "manifest.json";
    internal const string Checkpoints = "checkpoints.jsonl";
    internal const string Heads = "heads.jsonl";
    internal const string Events = "events.jsonl";
    internal const string Results = "results.jsonl";
    internal const string Files = "files/";
    internal const string Tables = "tables/";
}

/// <summary>The most that is read of an exported file. A ledger is nowhere near these, and a file made to exhaust memory is.</summary>
public static class ExportLimits
{
    public const int LineBytes = 64 << 20;
    public const int FileBytes = 256 << 20;

    /// <summary>About a million files.</summary>
    public const int DirectoryBytes = 128 << 20;

    /// <summary>How many times its own size it may unpack to. A ledger's hashes keep it below 20.</summary>
    public const int Packing = 200;
}
