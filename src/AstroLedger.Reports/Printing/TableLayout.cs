using AstroLedger.Reports.Computation;
using PdfSharp.Drawing;
using static AstroLedger.Reports.Printing.PageStyle;

namespace AstroLedger.Reports.Printing;

/// <summary>Lays out a table as bands, one for each row.</summary>
internal sealed class TableLayout
{
    /// <summary>The space between the edge of the page's text and the table's.</summary>
    private const double Inset = 4;

    private const double InnerWidth = Width - 2 * Inset;
    private const double SpaceBetweenParts = 8;

    /// <summary>Neither a table nor a row is divided between pages unless it is taller than this.</summary>
    private const double TallestUndivided = Height * 0.45;

    /// <summary>The most that spare room adds to a gap. With more, the eye would lose the row.</summary>
    private const double MostExtraGap = 3 * ColumnGap;

    /// <summary>The width given to the names of facts, so that the values of all lists of facts line up.</summary>
    private const double FactNameWidth = Width / 5;

    /// <summary>A rule is drawn just inside its row, so that the background of the next does not cover it.</summary>
    private const double RuleRise = 0.25;

    /// <summary>Cells are measured in bold, which is the widest type and may be used for any row.</summary>
    private static readonly TextFitter Fitter = new(BoldText.Measure, InnerWidth, ColumnGap);

    private readonly SheetTable table;
    private readonly double[] widths;
    private readonly bool hasCorrections;
    private readonly bool isListOfFacts;
    private readonly bool isClose;

    private TableLayout(FittedTable fitted, bool isClose)
    {
        this.isClose = isClose;
        table = fitted.Table;
        widths = fitted.ColumnWidths;
        hasCorrections = table.Rows.Any(row => row.Kind == RowKind.Correction);
        isListOfFacts = table.HeadingRow is null;
    }

    /// <summary>The working of sights is always set close, so that two of the longest tables fit on a page.</summary>
    private double RowPadding => isClose || hasCorrections ? 0.7 : 1.6;

    public static List<Band> LayOut(SheetTable table, bool isClose)
    {
        var bands = new List<Band>();
        foreach (var part in Fitter.Fit(table))
        {
            if (bands.Count > 0)
            {
                bands.Add(Band.Space(SpaceBetweenParts));
            }

            bands.AddRange(new TableLayout(part, isClose).LayOutPart());
        }

        return bands;
    }

    private List<Band> LayOutPart()
    {
        var caption = table.Caption is null ? [] : Band.Paragraph(table.Caption, BoldText, Inset);
        var headingRow = table.HeadingRow is { } heading ? LayOutRow(heading, isHeading: true) : [];
        var headings = caption.Concat(headingRow).Select(band => band.KeptWithNext()).ToList();
        var rows = table.Rows.SelectMany(row => LayOutRow(row, isHeading: false)).ToList();
        var staysWhole = hasCorrections || rows.Sum(row => row.Height) <= TallestUndivided;
        var body = rows.Select((row, index) => row.KeptWithNext(when: Keeps(index)) with { Headings = headings });
        return [.. headings, .. body];

        // Even a table that may be divided leaves neither its first row nor its last alone on a page.
        bool Keeps(int index) => index < rows.Count - 1 && (staysWhole || index == 0 || index == rows.Count - 2);
    }

    /// <summary>A row is one band, unless it has so many lines that it must be divided.</summary>
    private IEnumerable<Band> LayOutRow(TableRow row, bool isHeading)
    {
        var cells = Fitter.WrapCells(row, widths);
        var lineCount = cells.Max(lines => lines.Count);
        var mostLines = (int)(TallestUndivided / PlainText.LineHeight);
        for (var firstLine = 0; firstLine < lineCount; firstLine += mostLines)
        {
            var cellsInBand = cells.ConvertAll(lines => lines.Skip(firstLine).Take(mostLines).ToList());
            yield return CreateBand(row, cellsInBand, isHeading);
        }
    }

    private Band CreateBand(TableRow row, List<List<string>> cells, bool isHeading)
    {
        var height = cells.Max(lines => lines.Count) * PlainText.LineHeight + 2 * RowPadding;
        return new Band(height, (page, top) =>
        {
            if (row.Kind == RowKind.Result)
            {
                page.DrawRectangle(ResultBackground, Left, top, Width, height);
            }

            foreach (var (column, lines) in cells.Index())
            {
                DrawCell(page, row, column, lines, ChooseStyle(row, column, isHeading), top + RowPadding);
            }

            if (!isListOfFacts)
            {
                var ruleLevel = top + height - RuleRise;
                page.DrawLine(isHeading ? ThinRule : Hairline, Left, ruleLevel, Right, ruleLevel);
            }
        });
    }

    private void DrawCell(XGraphics page, TableRow row, int column, List<string> lines, TextStyle style, double top)
    {
        var left = LeftEdge(column);
        foreach (var (index, text) in lines.Index().Where(line => line.Item != ""))
        {
            var lineTop = top + index * PlainText.LineHeight;
            if (table.Columns[column].IsFigures)
            {
                style.DrawEndingAt(page, text, left + widths[column], lineTop);
            }
            else
            {
                style.Draw(page, text, left + Fitter.Indent(row, column), lineTop);
            }
        }
    }

    private TextStyle ChooseStyle(TableRow row, int column, bool isHeading)
    {
        if (row.Kind == RowKind.Result)
        {
            return BoldText;
        }

        var isNameOfFact = isListOfFacts && column == 0;
        return isHeading || isNameOfFact || row.Kind == RowKind.LeftOut ? GreyText : PlainText;
    }

    /// <summary>Room that the columns do not need widens the gaps between them.</summary>
    private double LeftEdge(int column)
    {
        var gapCount = widths.Length - 1;
        var spareWidth = InnerWidth - widths.Sum() - ColumnGap * gapCount;
        var extraGap = isListOfFacts
            ? Math.Clamp(FactNameWidth - widths[0], 0, spareWidth)
            : Math.Min(spareWidth / Math.Max(1, gapCount), MostExtraGap);
        return Left + Inset + widths.Take(column).Sum() + column * (ColumnGap + extraGap);
    }
}
