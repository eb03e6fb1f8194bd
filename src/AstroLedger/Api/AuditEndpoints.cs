using AstroLedger.Ledger;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>Proofs. A backup is not among them: it holds the hashes of passwords, and is made on the command line alone.</summary>
[Tags("Audit")]
public static class AuditEndpoints
{
    /// <summary>A verification takes every core, so a node runs one at a time.</summary>
    private static readonly SemaphoreSlim Verifying = new(1);

    [WolverineGet("/api/checkpoints")]
    public static Task<IReadOnlyList<CheckpointView>> List(IQuerySession db) => CheckpointView.ListAsync(db);

    [WolverinePost("/api/checkpoints")]
    public static Task<CheckpointView> Make(HttpContext http) => NotaryOf(http).MakeAsync(http.RequestAborted);

    /// <summary>The file to lodge elsewhere.</summary>
    [WolverineGet("/api/checkpoints/{number}")]
    public static async Task<FileContentHttpResult> Read(long number, IQuerySession db, CancellationToken cancel) => TypedResults.File(
        (await LodgedCheckpoint.LoadAsync(db.DocumentStore, number, cancel)).ToBytes(), "application/json", $"checkpoint-{number}.json");

    [WolverineGet("/api/verification")]
    public static async Task<Verification> Verify(string[]? key, bool chainOnly, IQuerySession db, CancellationToken cancel)
    {
        var demands = new Demands { Keys = key ?? [], Depth = chainOnly ? Depth.Chain : Depth.Everything };
        await Verifying.WaitAsync(cancel);
        try
        {
            return await Verifier.LedgerAsync(db.DocumentStore, demands, cancel);
        }
        finally
        {
            Verifying.Release();
        }
    }

    /// <summary>It is whole on disk before its first byte is sent, so a slow caller holds no snapshot open.</summary>
    [WolverineGet("/api/stations/{name}/dossier")]
    public static async Task<FileStreamHttpResult> WriteDossier(string name, HttpContext http)
    {
        var file = ScratchFile.Create();
        http.Response.RegisterForDisposeAsync(file);
        await Dossier.WriteAsync(NotaryOf(http), name.Decoded(), file, http.RequestAborted);
        file.Position = 0;
        return TypedResults.File(file, "application/zip", "dossier.zip");
    }

    private static Notary NotaryOf(HttpContext http) => http.RequestServices.GetRequiredService<Notary>();
}
