using System.Text;
using CsvHelper;

namespace AstroLedger.FieldBooks;

/// <summary>Writes a book as CSV that reads back to the same readings, each as it was written wherever that is enough.</summary>
public static class BookWriter
{
    private static readonly Table[] Order = [Table.TimeSignals, Table.ZenithPlace, Table.Almanac, Table.Sights];

    /// <summary>A person's rejection or reinstatement of a sight is written in the column <c>verdict</c>.</summary>
    public static string ToCsv(FieldBook book)
    {
        var text = new StringBuilder();
        book = book with { Rows = [.. book.Rows.Select(WithVerdict)] };
        foreach (var line in book.Header)
        {
            text.Append(Line([line.Key, Spell(Fields.Named(line.Key, Places.Header), line.Value)]));
        }

        foreach (var table in Order.Where(table => book.In(table).Any()))
        {
            // What changes seldom goes to the right of the readings, and remarks last.
            var columns = Fields.In(Fields.PlaceOf(table))
                .Where(column => book.In(table).Any(row => row.Has(column)))
                .OrderBy(column => column == Fields.Remark ? 2 : column.Places.HasFlag(Places.Header) ? 1 : 0)
                .ToList();
            text.Append($"\n[{Vocabulary.NameOf(table)}]\n").Append(Line(columns.Select(column => column.Name)));
            foreach (var row in book.In(table))
            {
                text.Append(Line(columns.Select(column => row.Cells.TryGetValue(column.Name, out var cell) ? Spell(column, cell) : "")));
            }
        }

        return text.ToString();
    }

    internal static string Line(IEnumerable<string> fields)
    {
        var text = new StringWriter();
        using (var writer = CsvWriter.Create(text, new CsvWriterOptions { NewLine = "\n" }))
        {
            foreach (var field in fields)
            {
                writer.WriteField(field);
            }

            writer.EndRecord();
        }

        return text.ToString();
    }

    private static Row WithVerdict(Row row) =>
        row.Verdict == Verdict.None ? row : row.With(Fields.Verdict.Name, Fields.Verdict.Read(row.Verdict.Word()));

    /// <summary>What was written may have leant on its file: on a unit in the heading, on <c>angles</c> or on <c>date order</c>.</summary>
    private static string Spell(Field field, Reading reading) =>
        Kinds.Of(field) == Kind.Text
            ? Formulas.Escape(reading.Written)
            : Spellings(field, reading)
                .FirstOrDefault(spelling => reading.Means(field.TryRead(spelling)) && IsPlain(field, spelling))
                ?? throw new InvalidOperationException($"No spelling of {field} '{reading.Written}' reads back the same.");

    private static bool IsPlain(Field field, string spelling) =>
        new Margin().Try(0, () => new Conventions().Read(new Heading(field), new Cell(spelling)))?.Means(field.Read(spelling)) == true;

    private static IEnumerable<string> Spellings(Field field, Reading reading)
    {
        var plain = Numbers.WithPoints(Words.WithStandardUnits(Words.WithPlainSigns(reading.Written)));
        var (exact, sign) = ((decimal)Math.Abs(reading.Exact ?? 0), reading.Exact < 0 ? "-" : "");
        string[] standard = Kinds.Of(field) switch
        {
            Kind.Angle => [plain + " gon", sign + InThreePlaces(exact / 1_000_000, ' ')],
            Kind.Clock when reading.Term is not null => [InThreePlaces(exact / 10_000_000 - 1, ':').Replace(":59:59", ":59:60")],
            Kind.Clock => [InThreePlaces(exact / 10_000_000, ':')],
            Kind.Duration => [$"{sign}{exact / 10_000_000}s"],
            Kind.DateAndTime => [$"{reading.Term} {InThreePlaces(exact / 10_000_000, ':')}"],
            Kind.Measure =>
            [
                .. StoredUnits.Select(unit => $"{plain} {unit}"), .. StoredUnits.Select(unit => $"{sign}{exact / 1_000_000} {unit}".Trim()),
                $"{sign}{exact / 10_000_000}s/d",
            ],
            _ => [reading.Term ?? plain],
        };
        return [reading.Written, plain, .. standard];
    }

    /// <summary>The units that measures are stored in. Only the right one reads back to the same number.</summary>
    private static string[] StoredUnits => ["m", "C", "hPa", "%", "kn", "nmi", ""];

    private static string InThreePlaces(decimal seconds, char gap) =>
        $"{(long)(seconds / 3600)}{gap}{(long)(seconds / 60) % 60:00}{gap}{seconds % 60:00.#######}";
}
