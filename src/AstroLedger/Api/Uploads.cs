using AstroLedger.FieldBooks;
using AstroLedger.Ledger;

namespace AstroLedger.Api;

/// <summary>Files as they come in a request, to the API or from a page's form.</summary>
internal static class Uploads
{
    /// <summary>Of a request's body.</summary>
    public const int MostBytes = 32 << 20;

    /// <summary>For a new set of constants: the largest file that it takes, and room for the others.</summary>
    public const long MostConstantsBytes = AddConstants.MostFileBytes + (16 << 20);

    public static async Task<byte[]> ReadBodyAsync(this HttpContext http)
    {
        using var body = new MemoryStream();
        await http.Request.Body.CopyToAsync(body, http.RequestAborted);
        return body.ToArray();
    }

    public static NamedFile Read(this IFormFile file)
    {
        using var stream = file.OpenReadStream();
        var content = new byte[file.Length];
        stream.ReadExactly(content);
        return new(Path.GetFileName(file.FileName), content);
    }

    /// <summary>The file itself, or the books of a zip archive.</summary>
    public static IEnumerable<(string Name, Func<byte[]> Read)> Books(this NamedFile file) => Archives.IsArchive(file.Name)
        ? Archives.BooksAmong(Archives.FilesIn(new MemoryStream(file.Content), file.Name), file.Name)
        : [(file.Name, () => file.Content)];
}
