using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Tables;

/// <summary>
/// A field's column in a table. Where degrees, minutes and seconds stand apart, it is split over two or three
/// positions in the row.
/// </summary>
internal sealed class Column(int position, Heading heading)
{
    /// <summary>The parts in order, from degrees or hours to seconds.</summary>
    private readonly List<ColumnPart> parts = [new(position, heading)];

    /// <summary>The cells that have been read, cached because sets, targets and faces come again and again.</summary>
    private readonly Dictionary<Cell, Reading> readings = [];

    public Heading Heading => parts[0].Heading;

    public Field Field => Heading.Field;

    public int FirstPosition => parts[0].Position;

    public IEnumerable<int> Positions => parts.Select(part => part.Position);

    public bool IsSplit => parts.Count > 1;

    /// <summary>Adds another place of the same field, such as minutes beside degrees, if that is what it is.</summary>
    public bool TryAddPart(int partPosition, Heading partHeading)
    {
        var canBeSplit = !Heading.HasUnit || Heading.Place is not null;
        var isNewPlace = partHeading.Place is { } place && !parts.Exists(part => part.Place == place);
        if (partHeading.Field != Field || !canBeSplit || !isNewPlace)
        {
            return false;
        }

        parts.Add(new ColumnPart(partPosition, partHeading));
        parts.Sort((left, right) => left.Place.CompareTo(right.Place));
        return true;
    }

    /// <summary>The row's reading in this column, or null if the row leaves it empty.</summary>
    public Reading? Read(WorksheetRow row, CellReader cellReader)
    {
        if (IsSplit)
        {
            return ReadParts(row, cellReader);
        }

        var cell = CellAt(row, FirstPosition);
        if (cell.IsEmpty)
        {
            return null;
        }

        if (!readings.TryGetValue(cell, out var reading))
        {
            reading = cellReader.Read(Heading, cell);
            readings[cell] = reading;
        }

        return reading;
    }

    private static Cell CellAt(WorksheetRow row, int position) =>
        Words.MeansNothing(row[position].Text) ? Cell.Empty : row[position];

    private Reading? ReadParts(WorksheetRow row, CellReader cellReader)
    {
        var allCells = parts.ConvertAll(part => CellAt(row, part.Position));
        var cells = allCells[..(allCells.FindLastIndex(cell => !cell.IsEmpty) + 1)];
        if (cells.Count == 0)
        {
            return null;
        }

        if (cells.Count == 1)
        {
            return cellReader.Read(Heading.HasUnit ? Heading : Heading with { Unit = "°" }, cells[0]);
        }

        var written = string.Join(' ', cells.Select(cell => cell.IsEmpty ? "_" : cell.Text));
        if (cells.Exists(cell => cell.IsEmpty))
        {
            var refusal = new RefusalException("lacks a part. Write it out, even if it is 0 or as above");
            throw refusal.About(Field.Name, written);
        }

        return cellReader.Read(new Heading(Field), new Cell(JoinWithSigns(cells))) with { Written = written };
    }

    /// <summary>Joins the parts as one value, such as <c>37°39'43.8"</c>.</summary>
    private string JoinWithSigns(List<Cell> cells)
    {
        var texts = cells.ConvertAll(cell => cell.Text);

        // A spreadsheet cannot keep -0, so people put the sign of a small angle on its first part that is not zero.
        var firstNonZero = texts.FindIndex(text => text.AsSpan().ContainsAnyExcept('0'));
        var sign = "";
        if (firstNonZero > 0 && texts[firstNonZero][0] is '-' or '−')
        {
            sign = "-";
            texts[firstNonZero] = texts[firstNonZero][1..];
        }

        string WithUnit(string text, ColumnPart part) =>
            text + (new Cell(text).EndsWithDigit ? part.Place.Sign(Heading.IsInTime) : " ");
        return sign + string.Concat(texts.Zip(parts, WithUnit)).Trim();
    }

    private sealed record ColumnPart(int Position, Heading Heading)
    {
        /// <summary>A name with no unit stands for the first place.</summary>
        public SexagesimalPlace Place => Heading.Place ?? SexagesimalPlace.DegreesOrHours;
    }
}
