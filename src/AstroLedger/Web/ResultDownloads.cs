using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Browsing;
using Microsoft.AspNetCore.Http.HttpResults;

namespace AstroLedger.Web;

/// <summary>Sends files of results.</summary>
internal static class ResultDownloads
{
    /// <summary>The file is written to disk first, so that a slow caller holds no snapshot open.</summary>
    /// <param name="name">Gives the parts of the file's name.</param>
    public static async Task<FileStreamHttpResult> DownloadAsync(
        this HttpContext http,
        ResultExport export,
        Func<Stream, Task<WrittenResults>> write,
        Func<WrittenResults, string?[]> name)
    {
        var file = ScratchFile.Create();
        http.Response.RegisterForDisposeAsync(file);
        var written = await write(file);
        file.Position = 0;
        var fileName = DownloadName.For(export.Format.Extension, name(written));
        return TypedResults.File(file, export.Format.MediaType, fileName);
    }
}
