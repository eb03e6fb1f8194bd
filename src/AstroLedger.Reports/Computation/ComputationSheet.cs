using System.Text.Json.Serialization;

namespace AstroLedger.Reports.Computation;

/// <summary>A document for the files, ready to be set as text, as a web page or as a PDF. It is plain text.</summary>
/// <param name="Reference">What identifies it, for the foot of every page.</param>
public sealed record ComputationSheet(
    string Title, string Subtitle, string Reference, IReadOnlyList<SheetSection> Sections)
{
    /// <summary>What sort of document it is, for its masthead.</summary>
    [JsonIgnore]
    public string Kind { get; init; } = "Computation sheet";

    /// <summary>The PDF of a summary is set closer, to fit one page, and has no lines to sign on.</summary>
    [JsonIgnore]
    public bool IsSummary { get; init; }

    /// <summary>What a reader must know before relying on it, to be set above all else.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>For a station, the sheet of each of its sessions. Each begins a new page.</summary>
    public IReadOnlyList<ComputationSheet> Annexes { get; init; } = [];
}

/// <summary>A numbered part of a sheet.</summary>
public sealed record SheetSection(string Title, IReadOnlyList<SheetBlock> Blocks);
