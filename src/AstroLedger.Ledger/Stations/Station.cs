namespace AstroLedger.Ledger;

/// <summary>A place where sessions were observed. Its values are not here: they are derived, in a <see cref="StationReduction"/>.</summary>
public sealed record Station : StreamState
{
    public string Name { get; init; } = "";

    /// <summary>Every name that it has had or taken over, as <see cref="Names.Key"/> writes it. Old books still find it by them.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    public Guid? MergedInto { get; init; }

    public IReadOnlyList<MarkName> MarkNames { get; init; } = [];

    public FixedPosition? Fixed { get; init; }

    /// <summary>A quantity, with its mark under the name that it has now.</summary>
    internal string NameNow(string quantity) =>
        MarkNames.FirstOrDefault(mark => Names.Same(Quantities.Azimuth(mark.Written), quantity)) is { } renamed
            ? Quantities.Azimuth(renamed.Now)
            : quantity;

    /// <summary>A book with its marks under the names that they have now. The record keeps the names that were written.</summary>
    internal FieldBook WithMarkNames(FieldBook book)
    {
        var renamed = MarkNames.Where(mark => book.MarkNames().Any(written => Names.Same(written, mark.Written))).ToList();
        Reading Now(Reading name) => renamed.Find(mark => Names.Same(mark.Written, name.Written)) is { } found ? new(found.Now) : name;
        Row Renamed(Row row) => row.Cells.TryGetValue(Fields.Target.Name, out var target) ? row.With(Fields.Target.Name, Now(target)) : row;
        return renamed.Count == 0 ? book : new FieldBook(
            [.. book.Header.Select(line => line.Key == Fields.Mark.Name ? line with { Value = Now(line.Value) } : line)],
            [.. book.Rows.Select(Renamed)]);
    }
}

/// <summary>What the books call a mark, and what it is called now.</summary>
public sealed record MarkName(string Written, string Now);
