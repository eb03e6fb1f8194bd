using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Net.Http.Headers;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <param name="Caption">Null or empty for no caption.</param>
public sealed record CaptionRequest(string? Caption);

[Tags("Sessions")]
public static class AttachmentEndpoints
{
    [WolverineGet("/api/sessions/{id}/attachments"), RequireRole(Role.Reader)]
    public static async Task<IReadOnlyList<Attachment>> List(string id, IQuerySession db) =>
        await SessionAttachments.ListAsync(db, await Session.FindAsync(db, id));

    /// <summary>The file's type was recognised when it was attached, so a page may show it in place.</summary>
    [WolverineGet("/api/sessions/{id}/attachments/{name}"), RequireRole(Role.Reader), DownloadsScan]
    public static async Task<FileContentHttpResult> Download(
        string id, string name, HttpContext http, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        var (attachment, content) = await SessionAttachments.ReadAsync(db, sessionId, name);
        return ShowInPlace(http, attachment.File, attachment.Sha256, attachment.MediaType, content);
    }

    [WolverinePost("/api/sessions/{id}/attachments"), RequireRole(Role.Observer), ReadsBody(BodyKind.File)]
    public static async Task<IReadOnlyList<Attachment>> Attach(
        HttpContext http, string id, string? file, string? caption, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        var content = await http.ReadBodyAsync();
        await http.SendAsync(new AttachFile(sessionId, file ?? "scan", content, caption), idempotencyKey: null);
        return await SessionAttachments.ListAsync(db, sessionId);
    }

    [WolverinePost("/api/sessions/{id}/attachments/{name}/caption"), RequireRole(Role.Observer)]
    public static async Task<IReadOnlyList<Attachment>> Caption(
        CaptionRequest body, string id, string name, HttpContext http, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        await http.SendAsync(new CaptionFile(sessionId, name, body.Caption));
        return await SessionAttachments.ListAsync(db, sessionId);
    }

    [WolverinePost("/api/sessions/{id}/attachments/{name}/remove"), RequireRole(Role.Observer)]
    public static async Task<IReadOnlyList<Attachment>> Remove(
        ReasonRequest body, string id, string name, HttpContext http, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        await http.SendAsync(new DetachFile(sessionId, name, body.Reason));
        return await SessionAttachments.ListAsync(db, sessionId);
    }

    internal static FileContentHttpResult ShowInPlace(
        HttpContext http, string name, string sha256, string mediaType, byte[] content)
    {
        var disposition = new ContentDispositionHeaderValue("inline");
        disposition.SetHttpFileName(name);
        http.Response.GetTypedHeaders().ContentDisposition = disposition;
        return TypedResults.File(content, mediaType, entityTag: new EntityTagHeaderValue($"\"{sha256}\""));
    }
}
