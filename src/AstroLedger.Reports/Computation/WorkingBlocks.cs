using static AstroLedger.FieldBooks.SheetFigures;

namespace AstroLedger.FieldBooks;

/// <summary>The working as on a computing form: a step to a row, and a sight to a column.</summary>
internal static class WorkingBlocks
{
    private const int SightsAbreast = 4;

    public static IEnumerable<SheetBlock> Of(FieldBook book, SessionResult result, IReadOnlyList<SightSheet> working)
    {
        var sights = result.Sights.ToDictionary(sight => sight.Line);
        var forms = working.GroupBy(sight => string.Join('\n', sight.Steps.Where(step => !step.IsCorrection).Select(step => step.Name)));
        return
        [
            .. Formulary.For(book, result, working).Select(text => new SheetNote(text)),
            .. forms.SelectMany(form => form.Chunk(SightsAbreast))
                .Select(abreast => Form(abreast, [.. abreast.Select(one => sights[one.Line])], result.Fix is not null)),
        ];
    }

    private static SheetTable Form(SightSheet[] working, SightResult[] sights, bool isFix)
    {
        TableRow Across(string name, Func<SightResult, string?> cell) => TableRow.Of([name, .. sights.Select(cell)]);
        var steps = Steps(working);
        TableRow[] rows =
        [
            Across("target", sight => sight.Target),
            Across("set, face", sight => string.Join(", ", new[] { sight.Set, sight.Face }.OfType<string>())),
            .. steps.Select(step => step.As(RowKind.Result, when: step == steps[^1] || IsOfMark(step))),
            Across("azimuth of the body", sight => isFix ? $"{sight.AzimuthDegrees:0.00°}" : null),
            Across("residual", sight => Shift(sight.ResidualArcsec)),
            Across("left out", sight => sight.Used ? null : sight.LeftOut ?? "yes"),
        ];
        return SheetTable.Of(
            null, ["", .. sights.Select(sight => $">line {sight.Line}")], rows.Where(row => row.Cells.Skip(1).Any(cell => cell != "")));
    }

    private static bool IsOfMark(TableRow step) => step.Cells[0].StartsWith("azimuth of the mark", StringComparison.Ordinal);

    /// <summary>The sights have the same values in the same order, but a correction that comes to nothing is absent from a sight.</summary>
    private static List<TableRow> Steps(SightSheet[] working) =>
    [
        .. from column in working.Index()
           from step in column.Item.Steps.Index()
           let values = column.Item.Steps.Take(step.Index + 1).Count(above => !above.IsCorrection)
           group (Column: column.Index, step.Item.Value) by (values, step.Item.IsCorrection, step.Item.Name) into row
           orderby row.Key.values, row.Key.IsCorrection
           let cells = working.Select((_, at) => WithMinus(row.FirstOrDefault(cell => cell.Column == at).Value ?? ""))
           select TableRow.Of([row.Key.Name, .. cells]).As(RowKind.Correction, when: row.Key.IsCorrection),
    ];
}
