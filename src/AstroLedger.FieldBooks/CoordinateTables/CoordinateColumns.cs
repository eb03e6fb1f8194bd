using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.CoordinateTables;

/// <summary>Decides what each column of a table of coordinates holds.</summary>
internal static class CoordinateColumns
{
    private static readonly Field[] Known =
        [Fields.Station, Fields.StationId, Fields.Mark, CoordinateFields.MarkStation, .. CoordinateFields.OfPosition];

    /// <summary>
    /// A plain "height" is not among them, since it is usually above the sea. Nor are x and y, which are an easting
    /// and a northing in some countries and the reverse in others.
    /// </summary>
    private static readonly Dictionary<string, Field> Synonyms = new()
    {
        ["name"] = Fields.Station,
        ["point"] = Fields.Station,
        ["ellipsoidheight"] = CoordinateFields.Height,
        ["ellheight"] = CoordinateFields.Height,
        ["east"] = CoordinateFields.Easting,
        ["north"] = CoordinateFields.Northing,
        ["frame"] = Fields.Datum,
    };

    /// <summary>Null for a text that names nothing which such a table holds.</summary>
    public static Heading? Interpret(string written)
    {
        if (Heading.TryParse(written, FieldPlaces.Header) is { } key && AsCoordinateField(key.Field) is { } meant)
        {
            return new Heading(meant, key.Unit);
        }

        if (Find(written) is { } field)
        {
            return new Heading(field);
        }

        var start = written.IndexOfAny(['(', '[', ',']);
        return start > 0 && Find(written[..start]) is { } withUnit
            ? new Heading(withUnit).TryWithUnit(written[(start + 1)..]) ?? InMetresOnly(withUnit, written[start..])
            : null;
    }

    /// <summary>The columns that are used. Every other one is named in a note.</summary>
    public static List<Column> Read(WorksheetRow headings, ReaderFindings findings)
    {
        var columns = new List<Column>();
        foreach (var position in headings.FilledColumns)
        {
            var written = headings[position];
            var heading = Interpret(written.Text);
            if (heading is null || IsOutranked(written, heading, headings))
            {
                var advice = heading is null ? Advise(written.Text) : "";
                findings.Warn("column-unused", [headings.Line], $"The column '{written}' is not used.{advice}");
            }
            else if (columns.Find(column => column.Field == heading.Field) is not { } earlier)
            {
                columns.Add(new Column(position, heading));
            }
            else if (!earlier.TryAddPart(position, heading))
            {
                findings.Refuse(headings.Line,
                    $"Two columns hold the {heading.Field}: numbers {earlier.FirstPosition + 1} and {position + 1}.");
            }
        }

        return columns;
    }

    private static Field? Find(string name) =>
        Array.Find(Known, field => Vocabulary.Simplify(field.Name) == Vocabulary.Simplify(name))
        ?? Synonyms.GetValueOrDefault(Vocabulary.Simplify(name));

    /// <summary>In this table a plain latitude or longitude is a geodetic one.</summary>
    private static Field? AsCoordinateField(Field key) => key switch
    {
        _ when key == Fields.Latitude => Fields.GeodeticLatitude,
        _ when key == Fields.Longitude => Fields.GeodeticLongitude,
        _ => Array.Find(Known, field => field.Name == key.Name),
    };

    /// <summary>Grid coordinates are bare numbers, but their headings often say that they are metres.</summary>
    private static Heading? InMetresOnly(Field field, string unit) =>
        (field == CoordinateFields.Easting || field == CoordinateFields.Northing)
        && unit.Trim('(', ')', '[', ']', ',', ' ') == "m"
            ? new Heading(field)
            : null;

    /// <summary>Beside a column headed "geodetic latitude", one headed "latitude" is something else.</summary>
    private static bool IsOutranked(Cell written, Heading heading, WorksheetRow headings)
    {
        var fullName = Vocabulary.Simplify(heading.Field.Name);
        bool HasFullName(Cell cell) => Interpret(cell.Text)?.Field == heading.Field
            && Vocabulary.Simplify(cell.Text).Contains(fullName, StringComparison.Ordinal);
        return !HasFullName(written) && headings.Cells.Exists(HasFullName);
    }

    private static string Advise(string written) =>
        Heading.TryParse(written, FieldPlaces.Header)?.Field == Fields.Height
            ? $" If it is above the ellipsoid, head it '{CoordinateFields.Height}'."
            : Spelling.Suggest(written, Known.Select(field => field.Name));
}
