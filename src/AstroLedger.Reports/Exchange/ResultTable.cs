using ClosedXML.Excel;

namespace AstroLedger.FieldBooks;

/// <summary>Results as a table with a row for each value. Numbers are numbers, and text stays text in a spreadsheet.</summary>
internal static class ResultTable
{
    /// <summary>A cell is a text, a number, or null. Nine places of a degree are 4 microarcseconds.</summary>
    private static readonly (string Name, Func<StationResults, HandedValue, object?> Cell)[] Columns =
    [
        ("station", (station, _) => station.Station),
        ("quantity", (_, value) => value.Quantity),
        ("mark", (_, value) => value.Mark),
        ("degrees", (_, value) => Rounded(value.Degrees, 9)),
        ("value", (_, value) => Figures.Value(value.Quantity, value.Degrees, decimals: 3)),
        ("sigma arcsec", (_, value) => Rounded(value.SigmaArcsec, 4)),
        ("degrees of freedom", (_, value) => (decimal?)value.DegreesOfFreedom),
        ("total sigma arcsec", (_, value) => Rounded(value.TotalSigmaArcsec, 4)),
        ("geodetic degrees", (_, value) => Rounded(value.GeodeticDegrees, 9)),
        ("grid", (_, value) => value.Grid),
        ("grid degrees", (_, value) => Rounded(value.GridDegrees, 9)),
        ("observed from", (_, value) => Instant(value.Observed?.From)),
        ("observed to", (_, value) => Instant(value.Observed?.To)),
        ("constants", (_, value) => value.Constants.Name),
        ("constants hash", (_, value) => value.Constants.Hash),
        ("programme", (_, value) => value.Programme),
        ("approved by", (_, value) => value.ApprovedBy),
        ("approved at", (_, value) => Instant(value.ApprovedAt)),
        ("remark", (_, value) => value.Remark),
    ];

    public static ResultFile ToCsv(IReadOnlyList<StationResults> stations) =>
        new(PlainTable.ToCsv(Columns.Select(column => column.Name), Rows(stations)), []);

    public static ResultFile ToWorkbook(IReadOnlyList<StationResults> stations)
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Results");
        foreach (var (row, cells) in Rows(stations).Prepend([.. Columns.Select(column => column.Name)]).Index())
        {
            foreach (var (column, content) in cells.Index())
            {
                Fill(sheet.Cell(row + 1, column + 1), content);
            }
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        sheet.Columns(1, Columns.Length).Width = 19;
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return new(file.ToArray(), []);
    }

    /// <summary>The cells of one value that are not empty, under their columns' names.</summary>
    public static IEnumerable<(string Name, object Content)> Cells(StationResults station, HandedValue value) =>
        from column in Columns
        let content = column.Cell(station, value)
        where content is not null
        select (column.Name, content);

    private static IEnumerable<object?[]> Rows(IReadOnlyList<StationResults> stations) =>
        from station in stations
        from value in station.Values
        select Columns.Select(column => column.Cell(station, value)).ToArray();

    private static void Fill(IXLCell cell, object? content)
    {
        if (content is decimal number)
        {
            cell.SetValue(number).Style.NumberFormat.Format = number.Scale == 0 ? "0" : "0." + new string('0', number.Scale);
        }
        else if (content is string text)
        {
            // The library takes a leading apostrophe for the spreadsheet's own sign of text, and drops it.
            cell.SetValue(text.StartsWith('\'') ? "'" + text : text).Style.NumberFormat.Format = "@";
        }
    }

    private static decimal? Rounded(double? value, int places) => value is { } number ? decimal.Parse(number.ToString($"F{places}")) : null;

    private static string? Instant(DateTimeOffset? at) => at?.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'");
}
