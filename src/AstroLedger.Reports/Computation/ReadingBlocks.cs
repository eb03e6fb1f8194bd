namespace AstroLedger.FieldBooks;

/// <summary>A book in its observer's own spelling, under the permanent line numbers.</summary>
internal static class ReadingBlocks
{
    public static IEnumerable<SheetBlock> Of(SheetSession session, ConstantsSet constants)
    {
        var amended = session.Record.Amendments.Select(entry => entry.Line).OfType<int>().ToHashSet();
        string? Amended(int line) => amended.Contains(line) ? "amended" : null;

        yield return SheetTable.Of("Header", [">line", "key", "value", "margin"], session.Book.Header.Select(
            line => TableRow.Of($"{line.Line}", line.Key, line.Value.Written, Amended(line.Line))));
        foreach (var (table, caption) in Captions(constants))
        {
            var rows = session.Book.In(table).ToList();
            var columns = Fields.In(Fields.PlaceOf(table)).OrderBy(field => field.Places.HasFlag(Places.Header)).ToList();
            string Heading(Field column) =>
                (rows.Any(row => row.Cells.GetValueOrDefault(column.Name)?.Exact is not null) ? ">" : "") + column.Name;
            string Margin(Row row) => string.Join(
                ", ", new[] { Amended(row.Line), row.Verdict == Verdict.None ? null : row.Verdict.Word() }.OfType<string>());
            yield return SheetTable.Of(caption, [">line", .. columns.Select(Heading), "margin"], rows.Select(row => TableRow
                .Of([$"{row.Line}", .. columns.Select(column => row.Cells.GetValueOrDefault(column.Name)?.Written), Margin(row)])
                .As(RowKind.LeftOut, when: row.Judged() == Verdict.Rejected)));
        }

        if (amended.Count > 0)
        {
            yield return new SheetNote("An amended line shows its present value. What was first written is under Amendments.");
        }

        yield return RecordBlocks.Files("Original files", session.Originals);
    }

    private static (Table Table, string Caption)[] Captions(ConstantsSet constants) =>
    [
        (Table.TimeSignals, "Time signals"),
        (Table.ZenithPlace, "Zenith place"),
        (Table.Almanac, constants.Parts.UsesAlmanac ? "Almanac" : "Almanac (for comparison only)"),
        (Table.Sights, "Sights"),
    ];
}
