using System.Text.Json.Serialization;

namespace AstroLedger.FieldBooks;

/// <summary>A document that can be filed, ready to be set as text, as a page or as a PDF. All of it is plain text.</summary>
/// <param name="Reference">What identifies it, for the foot of every page.</param>
public sealed record ComputationSheet(string Title, string Subtitle, string Reference, IReadOnlyList<SheetSection> Sections)
{
    /// <summary>What a reader must know before relying on it, to be set above all else.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>For a station, the sheet of each of its sessions. Each begins a new page.</summary>
    public IReadOnlyList<ComputationSheet> Annexes { get; init; } = [];
}

public sealed record SheetSection(string Title, IReadOnlyList<SheetBlock> Blocks)
{
    /// <summary>Those that have anything to say, without their empty blocks.</summary>
    internal static IReadOnlyList<SheetSection> Filled(params IEnumerable<(string Title, IEnumerable<SheetBlock?> Blocks)> sections) =>
    [
        .. from section in sections
           let blocks = section.Blocks.OfType<SheetBlock>().Where(block => block is not (SheetFacts([]) or SheetTable(_, _, []))).ToList()
           where blocks.Count > 0
           select new SheetSection(section.Title, blocks),
    ];
}

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(SheetNote), "note")]
[JsonDerivedType(typeof(SheetFacts), "facts")]
[JsonDerivedType(typeof(SheetTable), "table")]
public abstract record SheetBlock;

/// <summary>A paragraph.</summary>
public sealed record SheetNote(string Text) : SheetBlock;

/// <summary>Names beside their values.</summary>
public sealed record SheetFacts(IReadOnlyList<SheetFact> Facts) : SheetBlock
{
    /// <summary>Without those that have no value.</summary>
    internal static SheetFacts Of(params IEnumerable<(string Name, string? Value)> facts) =>
        new([.. facts.Where(fact => fact.Value is not null).Select(fact => new SheetFact(fact.Name, fact.Value!))]);

    internal SheetTable AsTable() =>
        new(null, [new("", false), new("", false)], [.. Facts.Select(fact => new TableRow([fact.Name, fact.Value]))]);
}

public sealed record SheetFact(string Name, string Value);

/// <param name="Rows">Each has a cell for every column. The first cell names the row.</param>
public sealed record SheetTable(string? Caption, IReadOnlyList<TableColumn> Columns, IReadOnlyList<TableRow> Rows) : SheetBlock
{
    /// <summary>Without the columns that are empty in every row.</summary>
    /// <param name="headings">One that begins with <c>&gt;</c> heads a column of figures.</param>
    internal static SheetTable Of(string? caption, string[] headings, IEnumerable<TableRow> rows)
    {
        var all = rows.ToList();
        var used = Enumerable.Range(0, headings.Length).Where(column => all.Any(row => row.Cells[column] != "")).ToList();
        return new(
            caption,
            [.. used.Select(column => new TableColumn(headings[column].TrimStart('>'), headings[column].StartsWith('>')))],
            [.. all.Select(row => row with { Cells = [.. used.Select(column => row.Cells[column])] })]);
    }

    /// <summary>The row of headings, where it has any.</summary>
    internal IEnumerable<TableRow> Headings() =>
        Columns.Any(column => column.Heading != "") ? [TableRow.Of(Columns.Select(column => column.Heading))] : [];
}

/// <param name="IsFigures">Figures are set to the right.</param>
public sealed record TableColumn(string Heading, bool IsFigures);

public sealed record TableRow(IReadOnlyList<string> Cells, RowKind Kind = RowKind.Plain)
{
    internal static TableRow Of(params IEnumerable<string?> cells) => new([.. cells.Select(cell => cell ?? "")]);

    internal TableRow As(RowKind kind, bool when = true) => when ? this with { Kind = kind } : this;
}

public enum RowKind
{
    Plain,

    /// <summary>It is added to the value above it, and is set in under that.</summary>
    Correction,

    /// <summary>What the rows come to.</summary>
    Result,

    /// <summary>It counts for nothing. One of its cells says so.</summary>
    LeftOut,
}
