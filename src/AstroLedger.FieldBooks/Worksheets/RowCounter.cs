namespace AstroLedger.FieldBooks.Worksheets;

/// <summary>
/// Builds the rows of one file, and refuses the file as soon as it exceeds the <see cref="FileLimits"/>.
/// </summary>
internal sealed class RowCounter
{
    private int cellsInFile;
    private int rowsInWorksheet;

    public void StartWorksheet() => rowsInWorksheet = 0;

    /// <summary>Builds and counts a row. An empty row gives null, and does not count.</summary>
    public WorksheetRow? Admit(int line, int columnCount, Func<int, Cell> cellInColumn)
    {
        // Empty cells beyond the last column that is read are only padding.
        for (var column = FileLimits.Columns; column < columnCount; column++)
        {
            if (!cellInColumn(column).IsEmpty)
            {
                FileLimits.Require(column + 1, FileLimits.Columns, "columns", line);
            }
        }

        var columns = Enumerable.Range(0, Math.Min(columnCount, FileLimits.Columns));
        var row = new WorksheetRow(line, [.. columns.Select(cellInColumn)]);
        if (row.FilledColumns.Count == 0)
        {
            return null;
        }

        rowsInWorksheet++;
        cellsInFile += row.Cells.Count;
        FileLimits.Require(rowsInWorksheet, FileLimits.Rows, "rows", line);
        FileLimits.Require(cellsInFile, FileLimits.Cells, "cells", line);
        foreach (var cell in row.Cells)
        {
            const string Characters = "characters in a field (or a quote is not closed)";
            FileLimits.Require(cell.Text.Length, FileLimits.CellLength, Characters, line);
        }

        return row;
    }
}
