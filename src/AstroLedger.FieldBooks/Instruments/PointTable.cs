namespace AstroLedger.FieldBooks;

/// <summary>
/// Rows with columns of the sights and, perhaps, one that names an instrument's point: a log of times, or the table that
/// says what each point is.
/// </summary>
internal static class PointTable
{
    public static List<(string? Point, Row Row)> Read(Sheet sheet, IReadOnlyList<SheetRow> rows, Conventions conventions)
    {
        var at = rows.Take(1).SelectMany(heading => heading.Filled.Where(at => IsPoint(heading[at].Text))).Cast<int?>().FirstOrDefault();
        var byLine = rows.ToDictionary(row => row.Line);
        return
        [
            .. new TableReader(sheet, Table.Sights, conventions, IsPoint).Read(rows)
                .Select(row => (at is null ? null : Key(byLine[row.Line][at.Value].Text), row)),
        ];
    }

    /// <summary>GSI pads names with zeros, so 007 and 7 are one point.</summary>
    public static string Key(string point) => Names.Key(point).TrimStart('0').PadLeft(point == "" ? 0 : 1, '0');

    private static bool IsPoint(string heading) => Vocabulary.Key(heading) is "point" or "pointid" or "pointname" or "pt" or "точка";
}
