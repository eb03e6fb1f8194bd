using System.Text.Json.Serialization;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.ResultTables;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Ledger.Sessions;

/// <summary>An imported copy of a book.</summary>
/// <param name="File">The file's name, without its folder.</param>
/// <param name="Sha256">The hash of the file, under which it is kept.</param>
/// <param name="Part">Which of the file's books it is, counted from 0.</param>
/// <param name="ContentHash">See <see cref="BookContent.Hash(FieldBook)"/>.</param>
/// <param name="Lines">The permanent number of each row, in order; null where those are the file's own.</param>
public sealed record Original(
    string File,
    string Sha256,
    int Part,
    [property: JsonPropertyName("content")] string ContentHash,
    IReadOnlyList<int>? Lines = null)
{
    /// <summary>What is kept with it: the table or the instrument's files that it is made from, or its grid.</summary>
    public IReadOnlyList<SourceFile>? Sources { get; init; }

    /// <summary>Describes one book of a file.</summary>
    internal static Original Describe(NamedFile file, int part, FieldBook book, IReadOnlyList<NamedFile> sources)
    {
        var kept = Identify(file);
        return new Original(kept.Name, kept.Sha256, part, BookContent.Hash(book))
        {
            Sources = sources.Count == 0 ? null : [.. sources.Select(Identify)],
        };
    }

    /// <summary>Describes a row of a table, which is written out as a book.</summary>
    internal static Original Describe(NamedFile file, ResultRow row, SourceFile table) =>
        new(Identify(file).Name, Blobs.HashOf(file.Content), Part: 0, BookContent.Hash(row.Book, row.OwnFields))
        {
            Sources = [table],
        };

    /// <summary>The file itself, then its sources.</summary>
    internal IEnumerable<SourceFile> Files() => [new(File, Sha256), .. Sources ?? []];

    /// <summary>The book as this copy had it, with its rows under their permanent numbers.</summary>
    internal async Task<FieldBook> ReadAsync(IQuerySession db)
    {
        var content = await Blobs.ReadAsync(db, Sha256);
        var book = BookFiles.Find(content, File)[Part].Read().Book;
        if (Sources?.FirstOrDefault(source => GridNames.IsFile(source.Name)) is { } grid)
        {
            book = GridFiles.Embed(book, new NamedFile(grid.Name, await Blobs.ReadAsync(db, grid.Sha256)));
        }

        if (Lines is null)
        {
            return book;
        }

        return book with { Rows = [.. book.Rows.Zip(Lines, (row, line) => row with { Line = line })] };
    }

    internal static SourceFile Identify(NamedFile file)
    {
        var name = string.Concat(Path.GetFileName(file.Name).Where(character => !char.IsControl(character)));
        return new SourceFile(name, Blobs.HashOf(file.Content));
    }
}
