using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Constants;

namespace AstroLedger.Web;

/// <summary>Reads the files that come in a request, to the API or from a page's form.</summary>
internal static class Uploads
{
    /// <summary>The most that the body of an ordinary request may hold.</summary>
    public const int MostBytes = 32 * Megabyte;

    /// <summary>The most for a new set of constants: the largest file that it takes, and room for the others.</summary>
    public const long MostConstantsBytes = AddConstants.MostFileBytes + (16 * Megabyte);

    public const int Megabyte = 1024 * 1024;

    public static async Task<byte[]> ReadBodyAsync(this HttpContext http)
    {
        using var body = new MemoryStream();
        await http.Request.Body.CopyToAsync(body, http.RequestAborted);
        return body.ToArray();
    }

    /// <summary>The request's form, which is empty if the body is not a form.</summary>
    public static async Task<IFormCollection> ReadFormAsync(this HttpContext http)
    {
        try
        {
            return http.Request.HasFormContentType
                ? await http.Request.ReadFormAsync(http.RequestAborted)
                : FormCollection.Empty;
        }
        catch (Exception fault) when (fault is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw new BadHttpRequestException($"The form could not be read. {fault.Message}");
        }
    }

    /// <summary>The files of one field. A browser sends a nameless one where none was chosen.</summary>
    public static List<NamedFile> ReadFiles(this IFormCollection form, string fieldName) =>
        [.. form.Files.GetFiles(fieldName).Where(file => file.FileName != "").Select(Read)];

    /// <summary>The books in a zip archive, or else the file itself.</summary>
    public static IEnumerable<(string Name, Func<byte[]> Read)> Books(this NamedFile file)
    {
        if (!ZipArchives.IsArchive(file.Name))
        {
            return [(file.Name, () => file.Content)];
        }

        var entries = ZipArchives.FilesIn(new MemoryStream(file.Content), file.Name);
        return ZipArchives.BooksAmong(entries, file.Name);
    }

    private static NamedFile Read(IFormFile file)
    {
        using var stream = file.OpenReadStream();
        var content = new byte[file.Length];
        stream.ReadExactly(content);
        return new NamedFile(Path.GetFileName(file.FileName), content);
    }
}
