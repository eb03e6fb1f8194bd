using AstroLedger.Database;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Testing;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging.Abstractions;

namespace AstroLedger.Ledger.Tests.Audit;

/// <param name="store">That of a node which is already running. Such a copy is not disposed of.</param>
public sealed class LedgerCopy(
    string connection, SigningKey key, TimeProvider clock = null, IDocumentStore store = null) : IDisposable
{
    public IDocumentStore Store { get; } = store ?? LedgerStore.Open(connection);

    public CheckpointSigner Signer(SigningKey other = null, TimeProvider time = null) =>
        new(Store, time ?? clock ?? TimeProvider.System, NullLogger<CheckpointSigner>.Instance, other ?? key);

    public async Task<IHost> StartNodeAsync()
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton(key).AddSingleton(clock ?? TimeProvider.System)
            .AddLedger(connection, typeof(EmbeddedServer).Assembly);
        var node = builder.Build();
        await node.StartAsync();
        return node;
    }

    /// <summary>As the superuser, whom no trigger stops.</summary>
    public Task<object> SqlAsync(string sql) =>
        TestDatabases.SqlAsync(connection, $"set session_replication_role = replica; set search_path = ledger; {sql}");

    public Task<Verification> VerifyAsync(VerificationOptions demands = null) =>
        Verifier.VerifyLedgerAsync(Store, demands ?? new(), TestDatabases.Cancel);

    /// <param name="station">For its dossier.</param>
    public async Task<byte[]> ExportAsync(string station = null)
    {
        using var file = new MemoryStream();
        using var signer = Signer();
        await (station is null ? Backup.WriteAsync(signer, file) : Dossier.WriteAsync(signer, station, file));
        return file.ToArray();
    }

    /// <param name="station">For its dossier.</param>
    public async Task<Verification> VerifyExportAsync(string station = null)
    {
        using var file = new ExportFile(new MemoryStream(await ExportAsync(station)), "export.zip");
        return await Verifier.VerifyFileAsync(file, new(), TestDatabases.Cancel);
    }

    public void Dispose() => Store.Dispose();
}
