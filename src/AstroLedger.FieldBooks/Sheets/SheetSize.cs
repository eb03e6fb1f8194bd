namespace AstroLedger.FieldBooks;

/// <summary>Holds the rows of one file to the <see cref="Limits"/>, as they are taken.</summary>
internal sealed class SheetSize
{
    private int cells;
    private int rows;

    public void StartSheet() => rows = 0;

    /// <summary>The row, or null where nothing is written in it. Padding beyond the last column that is read does no harm.</summary>
    public SheetRow? Take(int line, int count, Func<int, Cell> cellAt)
    {
        for (var at = Limits.Columns; at < count; at++)
        {
            Require(cellAt(at).IsEmpty, line, Limits.Columns, "columns");
        }

        var row = new SheetRow(line, [.. Enumerable.Range(0, Math.Min(count, Limits.Columns)).Select(cellAt)]);
        if (row.Filled.Count == 0)
        {
            return null;
        }

        Require(++rows <= Limits.Rows, line, Limits.Rows, "rows");
        Require((cells += row.Cells.Count) <= Limits.Cells, line, Limits.Cells, "cells");
        var areShort = row.Cells.TrueForAll(cell => cell.Text.Length <= Limits.CellLength);
        Require(areShort, line, Limits.CellLength, "characters in a field (or a quote is not closed)");
        return row;
    }

    public static void Require(bool holds, int? line, int limit, string what)
    {
        if (!holds)
        {
            throw new BookException(line, $"There are more than {limit} {what}, the most that are read.");
        }
    }
}
