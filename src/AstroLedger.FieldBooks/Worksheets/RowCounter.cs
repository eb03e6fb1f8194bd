namespace AstroLedger.FieldBooks;

/// <summary>Builds the rows of one file, and refuses the file as soon as it exceeds the <see cref="Limits"/>.</summary>
internal sealed class RowCounter
{
    private int cellsInFile;
    private int rowsInWorksheet;

    public void StartWorksheet() => rowsInWorksheet = 0;

    /// <summary>Builds and counts a row. An empty row gives null, and does not count.</summary>
    public WorksheetRow? Admit(int line, int columnCount, Func<int, Cell> cellInColumn)
    {
        // Empty cells beyond the last column that is read are only padding.
        for (var column = Limits.Columns; column < columnCount; column++)
        {
            if (!cellInColumn(column).IsEmpty)
            {
                Limits.Require(column + 1, Limits.Columns, "columns", line);
            }
        }

        var columns = Enumerable.Range(0, Math.Min(columnCount, Limits.Columns));
        var row = new WorksheetRow(line, [.. columns.Select(cellInColumn)]);
        if (row.FilledColumns.Count == 0)
        {
            return null;
        }

        rowsInWorksheet++;
        cellsInFile += row.Cells.Count;
        Limits.Require(rowsInWorksheet, Limits.Rows, "rows", line);
        Limits.Require(cellsInFile, Limits.Cells, "cells", line);
        foreach (var cell in row.Cells)
        {
            const string Characters = "characters in a field (or a quote is not closed)";
            Limits.Require(cell.Text.Length, Limits.CellLength, Characters, line);
        }

        return row;
    }
}
