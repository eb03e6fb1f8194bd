using AstroLedger.Ledger;
using AstroLedger.Reduction;

namespace AstroLedger.Pages.Sessions;

/// <summary>A book with all that stands in its margin, whether it is recorded or only about to be.</summary>
public sealed record ShownBook(
    IReadOnlyList<HeaderView> Header, IReadOnlyList<RowView> Rows, SessionResult? Result, IReadOnlyList<Finding> Findings)
{
    private readonly Dictionary<int, SightResult> sights = (Result?.Sights ?? []).ToDictionary(sight => sight.Line);

    /// <summary>Null for a book that is not recorded.</summary>
    public SessionView? Session { get; init; }

    public IReadOnlyList<Mending> Mendings { get; init; } = [];

    public IReadOnlyList<SightSheet> Working { get; init; } = [];

    /// <summary>It is shown as it stood at an earlier moment.</summary>
    public bool IsPast { get; init; }

    public bool CanBeMended => !IsPast && Session is { State: not SessionState.Withdrawn };

    public SightResult? SightOn(int line) => sights.GetValueOrDefault(line);

    /// <summary>A finding stands beside the line that it would amend, or else the last that it names; null if the book has none.</summary>
    public int? LineOf(Finding finding) => (finding.Amendments?.Select(amendment => amendment.Line).Take(1) ?? [])
        .Concat(finding.Lines.Reverse())
        .Cast<int?>()
        .FirstOrDefault(line => Rows.Any(row => row.Line == line) || Header.Any(entry => entry.Line == line));

    /// <summary>Those that some row of a table fills, in the order of a field book.</summary>
    public List<string> ColumnsOf(string table)
    {
        var order = Fields.In(Places.Sights | Places.TimeSignals | Places.ZenithPlace | Places.Almanac)
            .OrderBy(field => field == Fields.Remark ? 2 : field.Places.HasFlag(Places.Header) ? 1 : 0)
            .Select(field => field.Name).ToList();
        var rows = Rows.Where(row => row.Table == table).ToList();
        var emptied = Mendings.Where(mending => rows.Any(row => row.Line == mending.Line))
            .Select(mending => mending.Field).OfType<string>();
        return [.. rows.SelectMany(row => row.Cells.Keys).Union(emptied).OrderBy(order.IndexOf)];
    }

    /// <summary>What a form that mends a line must say: which, and the version that its author saw.</summary>
    public (string Name, object? Value)[] About(int? line = null) => [("version", Session?.Version), ("line", line)];
}
