using ClosedXML.Excel;

namespace AstroLedger.FieldBooks;

/// <summary>A blank field book for one method, with a note on each key and column. Once filled in, it is read as it is.</summary>
public sealed class Template
{
    private const string Place = "station|observer|instrument|latitude|longitude|height|";
    private const string Time = "date|clock keeps|clock correction|";
    private const string Marks = "mark|geodetic latitude|geodetic longitude|grid|";
    private const string Altitudes = "vertical circle|zenith place|temperature|pressure";
    private const string Pointing = "set|target|limb|face|clock|";
    private const string Ship = "vessel|observer|latitude|longitude|date|clock keeps|clock correction|";
    private const string Sextant = Ship + "horizon|index correction|eye height|temperature|pressure|course|speed|fix time";
    private const string Published =
        "station|date|published in|published latitude|published longitude|longitudes from|mark|published azimuth|azimuths from";

    private readonly List<string[]> rows = [];
    private readonly List<int> headings = [];

    /// <param name="sextant">For altitudes from a horizon, and not a theodolite's circle.</param>
    public Template(string method, bool sextant = false)
        : this(method, sextant, FieldBook.Empty)
    {
    }

    /// <summary>The book of one night of a plan, with its header begun and a row for each pointing.</summary>
    /// <param name="night">From 1.</param>
    public Template(Plan plan, int night)
        : this(plan.Method, plan.Instrument.Kind == InstrumentKind.Sextant, plan.Books.ElementAtOrDefault(night - 1)
            ?? throw new RefusalException($"The plan has no night {night}; its last is night {plan.Books.Count}."))
    {
    }

    private Template(string method, bool sextant, FieldBook begun)
    {
        var name = Fields.Method.Read(method).Term!;
        var (keys, columns) = LayoutOf(name, sextant);
        rows.Add(["# One session. Write what was read, as it was read, and leave empty what you do not have."]);
        rows.AddRange(begun.Rows.Count > 0 ? [["# The rows of the sights follow the plan. Delete any that you did not observe."]] : []);
        rows.Add([Fields.Method.Name, name]);
        var given = begun.Header.Skip(1).ToDictionary(line => line.Key, line => Formulas.Escape(line.Value.Written));
        rows.AddRange(keys.Split('|').Union(given.Keys)
            .Select(key => new[] { key, given.GetValueOrDefault(key, ""), $"# {FieldNotes.On(key)}" }));
        if (keys.StartsWith(Place, StringComparison.Ordinal))
        {
            AddTable(Table.TimeSignals, ["clock", "signal"], []);
        }

        if (columns != "")
        {
            var (remark, planned) = (Fields.Remark.Name, begun.Rows.SelectMany(row => row.Cells.Keys));
            AddTable(Table.Sights, [.. columns.Split('|').Union(planned).Except([remark]), remark], begun.Rows);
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

    /// <summary>The keys and the columns that a method usually has. Any other may be added.</summary>
    private static (string Keys, string Columns) LayoutOf(string method, bool sextant) => Methods.AnglesOf(method) switch
    {
        ["vertical"] when sextant => (Sextant, "target|limb|clock|altitude"),
        _ when sextant => throw new RefusalException($"The method '{method}' is not observed with a sextant."),
        [] => (Published, ""),
        ["bearing"] => (Ship + "eye height", "target|limb|clock|bearing|event"),
        ["vertical"] => (Place + Time + Altitudes, Pointing + "vertical"),
        ["horizontal"] => (Place + Marks + Time + "collimation", Pointing + "horizontal|tilt"),
        var angles => (Place + Marks + Time + Altitudes, Pointing + string.Join('|', angles)),
    };

    private void AddTable(Table table, string[] columns, IReadOnlyList<Row> begun)
    {
        rows.Add([]);
        rows.AddRange(columns.Select(column => new[] { $"# {column}: {FieldNotes.On(column)}" }));
        headings.AddRange([rows.Count, rows.Count + 1]);
        rows.AddRange([[$"[{Vocabulary.NameOf(table)}]"], columns]);
        rows.AddRange(begun.Count == 0 ? [[], [], []] : begun.Select(row =>
            columns.Select(column => Formulas.Escape(row.Cells.GetValueOrDefault(column)?.Written ?? "")).ToArray()));
    }
}
