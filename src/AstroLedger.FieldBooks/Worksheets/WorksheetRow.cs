namespace AstroLedger.FieldBooks.Worksheets;

/// <summary>One row of cells. Columns are counted from 0.</summary>
/// <param name="Line">The row's first line in a text file, or its number in a workbook, counted from 1.</param>
internal sealed record WorksheetRow(int Line, List<Cell> Cells)
{
    /// <summary>The columns in which something is written.</summary>
    public List<int> FilledColumns { get; } = FindFilledColumns(Cells);

    /// <summary>The cell in a column. Beyond the end of the row it is empty.</summary>
    public Cell this[int column] => column < Cells.Count ? Cells[column] : Cell.Empty;

    /// <summary>The cells that are not empty, from a column on and up to the first remark.</summary>
    public List<Cell> WrittenCells(int firstColumn = 0)
    {
        var written = new List<Cell>(FilledColumns.Count);
        for (var column = firstColumn; column < Cells.Count && !Cells[column].IsRemark; column++)
        {
            if (!Cells[column].IsEmpty)
            {
                written.Add(Cells[column]);
            }
        }

        return written;
    }

    private static List<int> FindFilledColumns(List<Cell> cells)
    {
        var columns = new List<int>(cells.Count);
        for (var column = 0; column < cells.Count; column++)
        {
            if (!cells[column].IsEmpty)
            {
                columns.Add(column);
            }
        }

        return columns;
    }
}
