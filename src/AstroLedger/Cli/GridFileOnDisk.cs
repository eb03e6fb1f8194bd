using System.Diagnostics.CodeAnalysis;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Cli;

/// <summary>Reads the WKT files that books and options name, which only the command line may do.</summary>
internal static class GridFileOnDisk
{
    /// <summary>Null if the book's folder has no such file.</summary>
    public static NamedFile? FindBeside(string book, string fileName) =>
        GridFiles.PathBeside(book, fileName) is var path && File.Exists(path) ? InputFile.ReadNamed(path) : null;

    /// <summary>The book with the definition of its grid, if it names a file for that.</summary>
    public static BookInFile Embed(BookInFile source, string path)
    {
        try
        {
            var file = GridFiles.NamedIn(source.Book) is { } name ? FindBeside(path, name) : null;
            return source with { Book = GridFiles.Embed(source.Book, file) };
        }
        catch (BookException refusal)
        {
            throw source.WithPlaces(refusal);
        }
    }

    /// <summary>A grid as an option gives it, with the path of a WKT file replaced by that file's text.</summary>
    [return: NotNullIfNotNull(nameof(grid))]
    public static string? Expand(string? grid) =>
        grid is not null && GridNames.IsFile(grid) ? GridFiles.ReadWkt(InputFile.ReadNamed(grid)) : grid;
}
