using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;

namespace AstroLedger.FieldBooks.Files;

/// <summary>One session of a file, which is read on its own so that a fault in it holds up no other.</summary>
public sealed class UnreadBook
{
    private readonly Worksheet worksheet;

    internal UnreadBook(Worksheet worksheet) => this.worksheet = worksheet;

    /// <inheritdoc cref="BookInFile.Name"/>
    public string Name => worksheet.Name;

    /// <summary>The name of its worksheet, if it is in a workbook.</summary>
    public string? Tab => worksheet.Tab;

    /// <exception cref="BookException">It holds all of the book's problems, each with its place.</exception>
    public BookInFile Read() => BookReader.Read(worksheet);
}
