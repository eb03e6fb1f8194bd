using System.Text.Json.Nodes;
using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>An imported copy of a book.</summary>
/// <param name="File">The file's name, without its folder.</param>
/// <param name="Sha256">Of the file, which is kept under it.</param>
/// <param name="Part">Which of the file's books it is, from 0.</param>
/// <param name="Content">A hash of what the book says, whatever its spelling, layout and remark lines.</param>
/// <param name="Lines">The permanent number of each row, in order; null where those are the file's own.</param>
public sealed record Original(string File, string Sha256, int Part, string Content, IReadOnlyList<int>? Lines = null)
{
    /// <summary>Where the file is a transcript: the instrument's file and its companions, each kept under its hash.</summary>
    public IReadOnlyList<SourceFile>? Sources { get; init; }

    internal static Original Of(string path, byte[] file, int part, FieldBook book) =>
        new(NameOf(path), Blobs.HashOf(file), part, ContentOf(book));

    internal Original MadeFrom(IReadOnlyList<NamedFile> sources) => sources.Count == 0
        ? this
        : this with { Sources = [.. sources.Select(source => new SourceFile(NameOf(source.Name), Blobs.HashOf(source.Content)))] };

    /// <summary>The file itself, then its sources.</summary>
    internal IEnumerable<SourceFile> Files() => [new(File, Sha256), .. Sources ?? []];

    /// <summary>What a row says, as a text that is the same for the same readings.</summary>
    internal static string Meaning(Row row) =>
        CanonicalJson.Write(new JsonArray(Written.NameOf(row.Table), new JsonObject(row.Cells.Select(Member))));

    /// <summary>The book as this copy had it, its rows under their permanent numbers.</summary>
    internal async Task<FieldBook> ReadAsync(IQuerySession db)
    {
        var book = BookFiles.Find(await Blobs.ReadAsync(db, Sha256), File)[Part].Read().Book;
        return Lines is null ? book : book with { Rows = [.. book.Rows.Zip(Lines, (row, line) => row with { Line = line })] };
    }

    private static string NameOf(string path) => string.Concat(Path.GetFileName(path).Where(sign => !char.IsControl(sign)));

    private static string ContentOf(FieldBook book) => CanonicalJson.Hash(new JsonArray(
    [
        .. HeaderSlot.Of(book.Header).OrderBy(entry => entry.Slot.Mark).ThenBy(entry => entry.Slot.Key, StringComparer.Ordinal)
            .Select(entry => new JsonArray(entry.Slot.Key, Meaning(entry.Line.Value))),
        .. book.Rows.OrderBy(row => row.Table).Select(row => JsonValue.Create(Meaning(row))),
    ]));

    private static KeyValuePair<string, JsonNode?> Member(KeyValuePair<string, Reading> cell) => new(cell.Key, Meaning(cell.Value));

    private static JsonNode Meaning(Reading value) =>
        value is { Exact: null, Term: null } ? JsonValue.Create(value.Written) : new JsonArray(value.Exact, value.Term);
}
