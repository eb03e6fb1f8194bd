using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace AstroLedger.Web;

/// <summary>
/// Reads a page's form that is too large to be taken, and throws its files away as they arrive. A browser shows no
/// answer before it has sent everything, and the page needs the other fields in order to show what was typed.
/// </summary>
internal static class OversizeForm
{
    /// <summary>A form that is larger still is not worth waiting for.</summary>
    private const long MostBytes = 1024L * Uploads.Megabyte;

    private const int MostFields = 100;
    private const int LongestField = 16_000;

    public static bool CanRead(HttpRequest request) =>
        request.ContentLength <= MostBytes
        && request.Headers.Accept.ToString().StartsWith("text/html", StringComparison.Ordinal)
        && request.GetMultipartBoundary() != "";

    /// <returns>The text fields, and a <see cref="DroppedFile"/> for each box in which a file was chosen.</returns>
    public static async Task<IFormCollection> ReadAsync(HttpContext http, string refusal)
    {
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MostBytes;
        var reader = new MultipartReader(http.Request.GetMultipartBoundary(), http.Request.Body);
        var fields = new KeyValueAccumulator();
        var files = new FormFileCollection();
        while (await reader.ReadNextSectionAsync(http.RequestAborted) is { } section)
        {
            if (section.GetContentDispositionHeader() is not { } header || fields.ValueCount + files.Count > MostFields)
            {
                continue;
            }

            var box = $"{HeaderUtilities.RemoveQuotes(header.Name)}";
            if (!header.IsFileDisposition())
            {
                fields.Append(box, await ReadBeginningAsync(section.Body, http.RequestAborted));
            }
            else if (files.GetFile(box) is null)
            {
                files.Add(new DroppedFile(box, refusal));
            }
        }

        return files.Count > 0
            ? new FormCollection(fields.GetResults(), files)
            : throw new BadHttpRequestException(refusal, StatusCodes.Status413PayloadTooLarge);
    }

    private static async Task<string> ReadBeginningAsync(Stream field, CancellationToken cancel)
    {
        using var reader = new StreamReader(field, leaveOpen: true);
        var text = new char[LongestField];
        return new string(text, 0, await reader.ReadBlockAsync(text, cancel));
    }
}

/// <summary>Stands for the files of one box, which were thrown away.</summary>
internal sealed class DroppedFile(string box, string refusal) : FormFile(Stream.Null, 0, 0, box, fileName: "")
{
    public string Refusal => refusal;
}
