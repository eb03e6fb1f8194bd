namespace AstroLedger.FieldBooks;

/// <summary>A book in its observer's own spelling, under the permanent line numbers.</summary>
internal static class ReadingBlocks
{
    private static readonly (Table Table, string Caption)[] Tables =
    [
        (Table.TimeSignals, "Time signals"), (Table.ZenithPlace, "Zenith place"), (Table.Almanac, "Almanac"), (Table.Sights, "Sights"),
    ];

    public static IEnumerable<SheetBlock> Of(SheetSession session)
    {
        var amended = session.Record.Amendments.Select(entry => entry.Line).OfType<int>().ToHashSet();
        string? Amended(int line) => amended.Contains(line) ? "amended" : null;

        yield return SheetTable.Of("Header", [">line", "key", "value", "margin"], session.Book.Header.Select(
            line => TableRow.Of($"{line.Line}", line.Key, line.Value.Written, Amended(line.Line))));
        foreach (var (table, caption) in Tables)
        {
            var rows = session.Book.In(table).ToList();
            var columns = Fields.In(Fields.PlaceOf(table)).OrderBy(field => field.Places.HasFlag(Places.Header)).ToList();
            string Heading(Field column) =>
                (rows.Any(row => row.Cells.GetValueOrDefault(column.Name)?.Exact is not null) ? ">" : "") + column.Name;
            string Margin(Row row) => string.Join(
                ", ", new[] { Amended(row.Line), row.Verdict == Verdict.None ? null : SheetFigures.Word(row.Verdict) }.OfType<string>());
            yield return SheetTable.Of(caption, [">line", .. columns.Select(Heading), "margin"], rows.Select(row => TableRow
                .Of([$"{row.Line}", .. columns.Select(column => row.Cells.GetValueOrDefault(column.Name)?.Written), Margin(row)])
                .As(RowKind.LeftOut, when: row.Judged() == Verdict.Rejected)));
        }
    }
}
