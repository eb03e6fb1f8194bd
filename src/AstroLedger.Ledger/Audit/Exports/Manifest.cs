using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>What an exported file holds. It is signed, so it vouches for entries that no checkpoint covers.</summary>
/// <param name="Version">
/// The version of the layout. Raise it when a member, an entry or a carried table changes, and go on reading the old.
/// </param>
/// <param name="Release">The release of the program that wrote it.</param>
/// <param name="Entries">The SHA-256 of each entry but this one and the files, whose names are their hashes.</param>
/// <param name="ByHash">The files that events name and that are left out.</param>
/// <param name="Station">The station of a dossier; null for a whole ledger.</param>
/// <param name="Behind">True in a dossier that was written while a new result was due.</param>
internal sealed record Manifest(
    string Format,
    int Version,
    string Release,
    IReadOnlyDictionary<string, string> Entries,
    IReadOnlyList<SourceFile> ByHash,
    string? Station = null,
    bool? Behind = null)
{
    public const string ThisFormat = "astroledger-export";
    public const int ThisVersion = 2;

    public const string EntryName = "manifest.json";
    public const string Checkpoints = "checkpoints.jsonl";
    public const string Heads = "heads.jsonl";
    public const string Events = "events.jsonl";
    public const string Results = "results.jsonl";
    public const string Files = "files/";
    public const string Tables = "tables/";

    public static string TableEntry(string table) => $"{Tables}{table}.jsonl";
}
