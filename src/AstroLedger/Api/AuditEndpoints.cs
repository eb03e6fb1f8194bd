using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>Checkpoints, verification and dossiers.</summary>
/// <remarks>A backup holds the hashes of passwords, so it is made only on the command line.</remarks>
[Tags("Audit")]
public static class AuditEndpoints
{
    [WolverineGet("/api/checkpoints"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<CheckpointView>> List(IQuerySession db) => CheckpointView.ListAsync(db);

    [WolverinePost("/api/checkpoints"), RequireRole(Role.Supervisor), IdempotencyKey(KeyUse.Ignored)]
    public static Task<CheckpointView> Sign(HttpContext http) => http.CheckpointSigner.MakeAsync(http.RequestAborted);

    /// <summary>A checkpoint as the file that is lodged elsewhere.</summary>
    [WolverineGet("/api/checkpoints/{number}"), RequireRole(Role.Reader), Downloads("application/json")]
    public static async Task<FileContentHttpResult> Download(long number, IQuerySession db, CancellationToken cancel)
    {
        var checkpoint = await LodgedCheckpoint.LoadAsync(db.DocumentStore, number, cancel);
        return TypedResults.File(checkpoint.ToBytes(), "application/json", $"checkpoint-{number}.json");
    }

    [WolverineGet("/api/verification"), RequireRole(Role.Reader)]
    public static Task<Verification> Verify(
        string[]? key, bool chainOnly, string? datasheet, IQuerySession db, CancellationToken cancel) =>
        SerialVerification.RunAsync(db.DocumentStore, key ?? [], chainOnly, datasheet, cancel);

    /// <summary>The dossier is written to disk first, so that a slow caller holds no snapshot open.</summary>
    [WolverineGet("/api/stations/{name}/dossier"), RequireRole(Role.Reader), Downloads("application/zip")]
    public static async Task<FileStreamHttpResult> DownloadDossier(string name, HttpContext http)
    {
        var file = ScratchFile.Create();
        http.Response.RegisterForDisposeAsync(file);
        var station = await Dossier.WriteAsync(http.CheckpointSigner, name, file, http.RequestAborted);
        file.Position = 0;
        return TypedResults.File(file, "application/zip", DownloadName.For(".zip", station, "dossier"));
    }
}
