namespace AstroLedger.FieldBooks;

/// <summary>Rows of cells, from a text file or from one sheet of a workbook. Empty rows are left out.</summary>
internal sealed record Sheet(string Name, IReadOnlyList<SheetRow> Rows)
{
    /// <summary>What its tab says, in a workbook.</summary>
    public string? Tab { get; init; }

    /// <summary>Only between commas can a decimal comma have split a value in two.</summary>
    public bool IsCommaSeparated { get; init; }

    /// <summary>What was remarked on while the file was taken apart.</summary>
    public Margin Margin { get; init; } = new();

    /// <summary>The sheets of a file, of which there is at least one.</summary>
    public static IReadOnlyList<Sheet> AllIn(byte[] content, string fileName)
    {
        try
        {
            return content.Length > Limits.FileBytes
                ? throw new BookException(line: null, $"The file is larger than {Limits.FileBytes >> 20} MB, the most that is read.")
                : Workbook.Recognises(content) ? Workbook.Read(content, fileName) : [Csv.Read(content, fileName)];
        }
        catch (BookException refusal)
        {
            throw refusal.In(fileName);
        }
    }
}

/// <param name="Line">Its first line in the file, or its row in the sheet, from 1.</param>
internal sealed record SheetRow(int Line, List<Cell> Cells)
{
    /// <summary>The columns in which something is written.</summary>
    public List<int> Filled { get; } = Cells.PlacesOf(cell => !cell.IsEmpty);

    public Cell this[int column] => column < Cells.Count ? Cells[column] : Cell.Empty;

    /// <summary>What is written from a column on, up to a remark.</summary>
    public List<Cell> From(int column)
    {
        var written = new List<Cell>(Filled.Count);
        for (var at = column; at < Cells.Count && !Cells[at].IsRemark; at++)
        {
            if (!Cells[at].IsEmpty)
            {
                written.Add(Cells[at]);
            }
        }

        return written;
    }
}

/// <param name="Text">Without the spaces around it. A number, date or time that a spreadsheet holds is spelled as in a book.</param>
/// <param name="IsNumber">A spreadsheet held it as a number, so its point is surely a decimal one.</param>
internal sealed record Cell(string Text, bool IsNumber = false)
{
    /// <summary>What a spreadsheet leaves in place of a value that it could not compute.</summary>
    private static readonly string[] Errors =
    [
        "#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#N/A", "#NUM!", "#NULL!", "#ERROR!", "#WERT!", "#BEZUG!", "#ИМЯ?", "#ЗНАЧ!", "#ССЫЛКА!",
        "#ДЕЛ/0!", "#Н/Д",
    ];

    public static Cell Empty { get; } = new("");

    public bool IsEmpty => Text == "";

    public bool IsError => Text.StartsWith('#') ? Errors.Contains(Text) : Text is ['E', 'r', 'r', ':', '5', _, _];

    public bool IsRemark => Text.StartsWith('#') && !IsError;

    public override string ToString() => Spelling.Quotable(Text);
}
