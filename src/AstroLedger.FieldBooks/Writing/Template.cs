using ClosedXML.Excel;

namespace AstroLedger.FieldBooks;

/// <summary>A blank field book for one method, with a note on each key and column. Once filled in, it is read as it is.</summary>
public sealed class Template
{
    private const string Place = "station|observer|instrument|latitude|longitude|height|";
    private const string Time = "date|clock keeps|clock correction|";
    private const string Marks = "mark|geodetic latitude|geodetic longitude|grid|";
    private const string Altitudes = "vertical circle|zenith place|temperature|pressure";
    private const string Directions = "set|target|limb|face|clock|horizontal|";
    private const string Ship = "vessel|observer|latitude|longitude|date|clock keeps|clock correction|";
    private const string Sextant = Ship + "horizon|index correction|eye height|temperature|pressure|course|speed|fix time";
    private const string Published =
        "station|date|published in|published latitude|published longitude|longitudes from|mark|published azimuth|azimuths from";

    /// <summary>The keys and the columns that each method usually has. Any other may be added.</summary>
    private static readonly Dictionary<string, (string Keys, string Columns)> Layouts = new()
    {
        ["latitude"] = (Place + Time + Altitudes, "set|target|limb|face|clock|vertical"),
        ["longitude"] = (Place + Time + Altitudes, "set|target|limb|face|clock|vertical"),
        ["longitude by equal altitudes"] = (Place + Time + Altitudes, "set|target|limb|face|clock|vertical"),
        ["position"] = (Place + Time + Altitudes, "set|target|limb|face|clock|vertical"),
        ["azimuth by hour angle"] = (Place + Marks + Time + "collimation", Directions + "tilt"),
        ["azimuth by altitude"] = (Place + Marks + Time + Altitudes, Directions + "vertical"),
        ["azimuth by equal altitudes"] = (Place + Marks + Time + Altitudes, Directions + "vertical"),
        ["elongation"] = (Place + Marks + Time + "collimation", Directions + "side"),
        ["compass"] = (Ship + "eye height", "target|limb|clock|bearing|event"),
        ["published"] = (Published, ""),
    };

    private readonly List<string[]> rows = [];
    private readonly List<int> headings = [];

    /// <param name="sextant">For altitudes from a horizon, and not a theodolite's circle.</param>
    public Template(string method, bool sextant = false)
    {
        var name = Fields.Method.Read(method.Replace('-', ' ')).Term!;
        var (keys, columns) = Layouts.GetValueOrDefault(name, (Place + Time + Altitudes, Directions + "vertical"));
        if (sextant)
        {
            (keys, columns) = columns.Contains("horizontal") || !columns.Contains("vertical")
                ? throw new RefusalException($"The method '{name}' is not observed with a sextant.")
                : (Sextant, "target|limb|clock|altitude");
        }

        rows.Add(["# One session. Write what was read, as it was read, and leave empty what you do not have."]);
        rows.Add([Fields.Method.Name, name]);
        rows.AddRange(keys.Split('|').Select(key => new[] { key, "", $"# {FieldNotes.On(key)}" }));
        if (keys.StartsWith(Place, StringComparison.Ordinal))
        {
            AddTable(Table.TimeSignals, ["clock", "signal"]);
        }

        if (columns != "")
        {
            AddTable(Table.Sights, [.. columns.Split('|'), Fields.Remark.Name]);
        }
    }

    public string ToCsv() =>
        string.Concat(rows.Select(row => row is [] or [['#', ..]] ? $"{row.FirstOrDefault()}\n" : BookWriter.Line(row)));

    /// <summary>Every cell is formatted as text, so that the spreadsheet makes no date, time or formula of what is typed.</summary>
    public byte[] ToWorkbook()
    {
        const int Width = 12;
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Session");
        sheet.Columns(1, Width).Style.NumberFormat.Format = "@";
        sheet.Columns(1, Width).Width = 16;
        sheet.Columns(1, 2).Width = 26;
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, text) in cells.Index().Where(cell => cell.Item != ""))
            {
                var font = sheet.Cell(row + 1, column + 1).SetValue(text).Style.Font;
                font.Bold = headings.Contains(row);
                font.FontColor = text.StartsWith('#') ? XLColor.DimGray : XLColor.Black;
            }
        }

        using var content = new MemoryStream();
        workbook.SaveAs(content);
        return content.ToArray();
    }

    private void AddTable(Table table, string[] columns)
    {
        rows.Add([]);
        rows.AddRange(columns.Select(column => new[] { $"# {column}: {FieldNotes.On(column)}" }));
        headings.AddRange([rows.Count, rows.Count + 1]);
        rows.AddRange([[$"[{Vocabulary.NameOf(table)}]"], columns, [], [], []]);
    }
}
