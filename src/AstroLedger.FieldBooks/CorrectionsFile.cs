namespace AstroLedger.FieldBooks;

/// <summary>Reads corrections for a set of constants from CSV, with the columns <c>kind,subject,from,to,value</c> in any order.</summary>
public static class CorrectionsFile
{
    private static readonly string[] Columns = ["kind", "subject", "from", "to", "value"];
    private static readonly CorrectionKind[] Kinds = Enum.GetValues<CorrectionKind>();

    /// <param name="inherited">Those of the base, which must not come again: they would count twice.</param>
    /// <exception cref="BookException">With every row that is wrong.</exception>
    public static IReadOnlyList<Correction> Read(byte[] content, string fileName, IEnumerable<Correction> inherited)
    {
        try
        {
            return Read(Csv.Read(content, fileName, name => Columns.Contains(name, StringComparer.OrdinalIgnoreCase)), inherited);
        }
        catch (BookException refusal)
        {
            throw refusal.In(fileName);
        }
    }

    private static List<Correction> Read(Sheet sheet, IEnumerable<Correction> inherited)
    {
        var heading = sheet.Rows is [var first, ..] ? first.Cells.Select(cell => cell.Text.ToLowerInvariant()).ToList() : [];
        if (Columns.Any(column => heading.Count(name => name == column) != 1) || sheet.Rows.Count < 2)
        {
            throw new BookException(
                sheet.Rows is [var row, ..] ? row.Line : 1,
                $"a file of corrections has the heading {string.Join(',', Columns)} and rows like clock,*,1984-01-01,1984-12-31,+0.5s.");
        }

        var (corrections, places) = (new List<Correction>(), inherited.ToDictionary(one => one.Content(), _ => "in the base"));
        foreach (var row in sheet.Rows.Skip(1))
        {
            sheet.Margin.Try(row.Line, () =>
            {
                var correction = Read(row, heading);
                corrections.Add(places.TryAdd(correction.Content(), $"on line {row.Line}")
                    ? correction
                    : throw new RefusalException($"this correction is already {places[correction.Content()]}, and would count twice."));
            });
        }

        sheet.Margin.ThrowIfRefused(sheet.Name);
        return corrections;
    }

    private static Correction Read(SheetRow row, List<string> heading)
    {
        string Cell(string column) => row[heading.IndexOf(column)] is { IsEmpty: false } cell
            ? cell.Text
            : throw new RefusalException($"the {column} is empty.{(column == "subject" ? " Write * for every session." : "")}");

        if (row.From(heading.Count).Count > 0)
        {
            throw new RefusalException("the row has more cells than the heading. Write a decimal point, or put the value in quotes.");
        }

        var (kind, subject) = (KindNamed(Cell("kind")), Cell("subject"));
        var (from, to) = (Date("from", Cell("from")), Date("to", Cell("to")));
        return from > to ? throw new RefusalException($"the span ends on {to:O}, before it begins.")
            : subject.Any(char.IsControl) ? throw new RefusalException("the subject holds a line break or a control character.")
            : new Correction(kind, subject, from, to, Correction.ReadValue(kind, Cell("value")));
    }

    private static CorrectionKind KindNamed(string text) =>
        Array.FindIndex(Kinds, kind => Names.Same($"{kind}", text)) is >= 0 and var at
            ? Kinds[at]
            : throw new RefusalException(
                $"'{Spelling.Quotable(text)}' is no kind of correction. They are: {string.Join(", ", Kinds).ToLowerInvariant()}.");

    private static DateOnly Date(string column, string text) => DateOnly.TryParseExact(text, "yyyy-MM-dd", out var date)
        ? date
        : throw new RefusalException($"{column} '{Spelling.Quotable(text)}' is not a date. Write it like 1984-12-31.");
}
