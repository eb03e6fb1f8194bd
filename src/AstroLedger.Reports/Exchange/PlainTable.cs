using System.Text;

namespace AstroLedger.FieldBooks;

public static class PlainTable
{
    /// <summary>
    /// UTF-8 with its mark, without which a spreadsheet garbles other alphabets. A text that starts like a formula gets an
    /// apostrophe; a number keeps its sign.
    /// </summary>
    public static byte[] ToCsv(IEnumerable<string> headings, IEnumerable<object?[]> rows)
    {
        var lines = rows.Select(row => BookWriter.Line(row.Select(cell => cell is string text ? Formulas.Escape(text) : $"{cell}")));
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(BookWriter.Line(headings) + string.Concat(lines))];
    }
}
