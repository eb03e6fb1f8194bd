using System.Text;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Files;

/// <summary>The WKT file of a local grid. Its text goes into the book that names it.</summary>
public static class GridFiles
{
    /// <summary>Room for the longest definition, indented and in UTF-16.</summary>
    private const int MostBytes = 10 * GridNames.LongestWkt;

    /// <summary>The name of the file that a book gives as its grid, if it gives one that has not been read.</summary>
    public static string? NamedIn(FieldBook book) =>
        book.Text(Fields.Grid) is { } text && GridNames.IsFile(text) ? text : null;

    /// <summary>Where a file lies that a book names. Any folder in that name is left out.</summary>
    public static string PathBeside(string book, string fileName) =>
        book[..^Path.GetFileName(book).Length] + Path.GetFileName(fileName);

    /// <summary>The book with the file's definition as its grid. What was written there stays.</summary>
    /// <param name="file">Null leaves the book as it is, for its reduction to refuse if it names a file.</param>
    /// <exception cref="BookException">The file holds no WKT.</exception>
    public static FieldBook Embed(FieldBook book, NamedFile? file)
    {
        if (file is null || book.Find(Fields.Grid) is not { } line)
        {
            return book;
        }

        try
        {
            return book.With(line.Line, line.Key, line.Value with { Term = ReadWkt(file) });
        }
        catch (RefusalException refusal)
        {
            throw new BookException(line.Line, Fields.Grid, refusal.Message);
        }
    }

    /// <summary>The definition in a file, on one line.</summary>
    public static string ReadWkt(NamedFile file)
    {
        using var reader = new StreamReader(new MemoryStream(file.Content), Encoding.UTF8);
        var text = file.Content.Length <= MostBytes ? reader.ReadToEnd() : "";
        try
        {
            return GridNames.IsWkt(text)
                ? GridNames.Standardise(text)
                : throw new RefusalException("holds no WKT, which begins like PROJCRS[\"name\" or PROJCS[\"name\"");
        }
        catch (RefusalException refusal)
        {
            throw refusal.About(Fields.Grid.Name, Path.GetFileName(file.Name));
        }
    }
}
