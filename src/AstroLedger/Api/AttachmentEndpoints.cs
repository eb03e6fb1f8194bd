using AstroLedger.Ledger;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

[Tags("Sessions")]
public static class AttachmentEndpoints
{
    [WolverineGet("/api/sessions/{id}/attachments")]
    public static async Task<IReadOnlyList<Attachment>> List(string id, IQuerySession db) =>
        await SessionAttachments.ListAsync(db, await Session.FindAsync(db, id));

    /// <summary>The file itself. Its type is one that was recognised when it came, so a page may show it in place.</summary>
    [WolverineGet("/api/sessions/{id}/attachments/{name}")]
    public static async Task<FileContentHttpResult> Read(string id, string name, IQuerySession db)
    {
        var (file, content) = await SessionAttachments.ReadAsync(db, await Session.FindAsync(db, id), name);
        return TypedResults.File(content, file.MediaType, entityTag: new($"\"{file.Sha256}\""));
    }

    /// <summary>The body is the file itself.</summary>
    [WolverinePost("/api/sessions/{id}/attachments")]
    public static async Task<IReadOnlyList<Attachment>> Attach(HttpContext http, string id, string? file, string? caption, IQuerySession db)
    {
        var session = await Session.FindAsync(db, id);
        await http.SendAsync(new AttachFile(session, file ?? "scan", await http.ReadBodyAsync(), caption), new Request(http.Author));
        return await SessionAttachments.ListAsync(db, session);
    }

    [WolverinePost("/api/sessions/{id}/attachments/{name}/remove")]
    public static async Task<IReadOnlyList<Attachment>> Remove(WithReason body, string id, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new DetachFile(await Session.FindAsync(db, id), name, body.Reason));
        return await List(id, db);
    }
}
