using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>A row of a <see cref="PointTable"/>.</summary>
/// <param name="Point">The point's <see cref="PointTable.Key"/>, or null if the table has no column of points.</param>
internal sealed record PointRow(string? Point, Row Row);

/// <summary>
/// Reads a table that has columns of the sights and perhaps one that names an instrument's point. Both the log of times
/// and the table <c>[points]</c> are of this kind.
/// </summary>
internal static class PointTable
{
    public static List<PointRow> Read(Worksheet worksheet, IReadOnlyList<WorksheetRow> source, Conventions conventions)
    {
        var rows = new TableReader(worksheet, Table.Sights, conventions, IsPointHeading).Read(source);
        var pointColumn = source.Count == 0 ? -1 : source[0].Cells.FindIndex(cell => IsPointHeading(cell.Text));
        if (pointColumn < 0)
        {
            return rows.ConvertAll(row => new PointRow(Point: null, row));
        }

        var sourceByLine = source.ToDictionary(row => row.Line);
        return rows.ConvertAll(row => new PointRow(Key(sourceByLine[row.Line][pointColumn].Text), row));
    }

    /// <summary>A point's name in the form in which it is compared. GSI pads with zeros, so 007 is 7.</summary>
    public static string Key(string point)
    {
        var key = Names.Key(point).TrimStart('0');
        return key == "" && point != "" ? "0" : key;
    }

    private static bool IsPointHeading(string heading) =>
        Vocabulary.Simplify(heading) is "point" or "pointid" or "pointname" or "pt" or "точка";
}
