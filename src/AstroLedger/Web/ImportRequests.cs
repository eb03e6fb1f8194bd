using AstroLedger.FieldBooks.Files;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Imports;

namespace AstroLedger.Web;

/// <summary>Imports uploaded books on behalf of the caller of an HTTP request.</summary>
internal static class ImportRequests
{
    /// <remarks>An import needs no idempotency key, because a book is recognised by its content.</remarks>
    public static async Task<ImportReport> ImportAsync(
        this HttpContext http, GatheredBooks upload, ImportOptions options)
    {
        var request = new Request(http.Author);
        var withGrids = options with { FindGridFile = upload.FindGridFile };
        var report = await http.Dispatcher.TryImportAsync(upload.Books, withGrids, request, http.RequestAborted);
        http.RequestAborted.ThrowIfCancellationRequested();
        return await http.Dispatcher.AttachScansAsync(report, upload, request, http.RequestAborted);
    }
}
