using AstroLedger.FieldBooks.Text;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Files;

/// <summary>
/// Reads corrections for a set of constants from a CSV file with the columns <c>kind,subject,from,to,value</c>, in any
/// order.
/// </summary>
public static class CorrectionsFile
{
    private static readonly string[] ColumnNames = ["kind", "subject", "from", "to", "value"];

    /// <param name="inherited">The base set's corrections. One that came again would count twice.</param>
    /// <exception cref="BookException">It names every row that is wrong.</exception>
    public static IReadOnlyList<Correction> Read(byte[] content, string fileName, IEnumerable<Correction> inherited)
    {
        try
        {
            var worksheet = Csv.Read(content, fileName, name => ColumnNames.Contains(name.ToLowerInvariant()));
            return ReadRows(worksheet, inherited);
        }
        catch (BookException refusal)
        {
            throw refusal.In(fileName);
        }
    }

    private static List<Correction> ReadRows(Worksheet worksheet, IEnumerable<Correction> inherited)
    {
        var heading = ReadHeading(worksheet);
        var corrections = new List<Correction>();
        var whereGiven = inherited.ToDictionary(correction => correction.Content(), _ => "in the base");
        foreach (var row in worksheet.Rows.Skip(1))
        {
            if (worksheet.Findings.Try(row.Line, () => ReadRow(row, heading)) is not { } correction)
            {
                continue;
            }

            if (whereGiven.TryAdd(correction.Content(), $"on line {row.Line}"))
            {
                corrections.Add(correction);
            }
            else
            {
                var place = whereGiven[correction.Content()];
                worksheet.Findings.Refuse(row.Line, $"this correction is already {place}, and would count twice.");
            }
        }

        worksheet.Findings.ThrowIfRefused(worksheet.Name);
        return corrections;
    }

    private static List<string> ReadHeading(Worksheet worksheet)
    {
        var firstRow = worksheet.Rows.Count > 0 ? worksheet.Rows[0] : new WorksheetRow(Line: 1, []);
        var heading = firstRow.Cells.ConvertAll(cell => cell.Text.ToLowerInvariant());
        var hasEachColumnOnce = ColumnNames.All(column => heading.Count(name => name == column) == 1);
        if (!hasEachColumnOnce || worksheet.Rows.Count < 2)
        {
            throw new BookException(
                firstRow.Line,
                $"a file of corrections has the heading {string.Join(',', ColumnNames)} "
                + "and rows like clock,*,1984-01-01,1984-12-31,+0.5s.");
        }

        return heading;
    }

    private static Correction ReadRow(WorksheetRow row, List<string> heading)
    {
        string TextIn(string column) => RequireText(row[heading.IndexOf(column)], column);

        if (row.WrittenCells(firstColumn: heading.Count).Count > 0)
        {
            throw new RefusalException(
                "the row has more cells than the heading. Write a decimal point, or put the value in quotes.");
        }

        var kind = ParseKind(TextIn("kind"));
        var subject = TextIn("subject");
        var from = ParseDate("from", TextIn("from"));
        var to = ParseDate("to", TextIn("to"));
        if (from > to)
        {
            throw new RefusalException($"the span ends on {to:O}, before it begins.");
        }

        if (subject.Any(char.IsControl))
        {
            throw new RefusalException("the subject holds a line break or a control character.");
        }

        return new Correction(kind, subject, from, to, Correction.ReadValue(kind, TextIn("value")));
    }

    private static string RequireText(Cell cell, string column)
    {
        if (cell.IsEmpty)
        {
            var advice = column == "subject" ? " Write * for every session." : "";
            throw new RefusalException($"the {column} is empty.{advice}");
        }

        return cell.Text;
    }

    private static CorrectionKind ParseKind(string text)
    {
        var kinds = Enum.GetValues<CorrectionKind>();
        foreach (var kind in kinds)
        {
            if (Names.Same($"{kind}", text))
            {
                return kind;
            }
        }

        var names = string.Join(", ", kinds).ToLowerInvariant();
        throw new RefusalException($"'{Spelling.Quotable(text)}' is no kind of correction. They are: {names}.");
    }

    private static DateOnly ParseDate(string column, string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", out var date)
            ? date
            : throw new RefusalException("is not a date. Write it like 1984-12-31").About(column, text);
}
