using AstroLedger.FieldBooks.Text;
using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Workbooks;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;

namespace AstroLedger.FieldBooks.Tables;

/// <summary>Opens a text file or a workbook. The content tells which it is, and not the name.</summary>
internal static class WorksheetFile
{
    /// <summary>The file's worksheets, of which there is at least one.</summary>
    public static IReadOnlyList<Worksheet> Read(byte[] content, string fileName)
    {
        try
        {
            FileLimits.RequireFileSize(content);
            return Workbook.Recognises(content)
                ? Workbook.Read(content, fileName)
                : [Csv.Read(content, fileName, IsNameOfField)];
        }
        catch (BookException refusal)
        {
            throw refusal.In(fileName);
        }
    }

    private static bool IsNameOfField(string text) => Vocabulary.FindField(text, Vocabulary.Anywhere) is not null;
}
