using System.Text;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Testing;
using Microsoft.Extensions.DependencyInjection;

[assembly: AssemblyFixture(typeof(AstroLedger.Ledger.Tests.Audit.SignedLedger))]

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>A small ledger with two checkpoints, made once. Each test takes a copy of it to damage.</summary>
public sealed class SignedLedger : IDisposable
{
    public const string Pillar = "Pillar 10";
    public static readonly byte[] Scan = [0xFF, 0xD8, 0xFF, .. "a page of the book"u8];
    public static readonly byte[] DeltaT = [.. "year,delta_t_s\n1700,9\n1760,15\n"u8];

    private readonly DirectoryInfo keys = Directory.CreateTempSubdirectory("astroledger-test-");
    private readonly Lazy<Task<string>> original;

    public SignedLedger() => original = new(MakeAsync);

    /// <summary>
    /// Pillar 10's. Its fourth event times the sight of line 26, and its last came between the checkpoints.
    /// </summary>
    public Guid Session { get; private set; }

    /// <summary>Checkpoint 2, after which another station was recorded.</summary>
    public LodgedCheckpoint Lodged { get; private set; }

    private static CancellationToken Cancel => TestDatabases.Cancel;

    public SigningKey Key(string name = "own") => new(Path.Combine(keys.FullName, $"{name}.pem"));

    public async Task<LedgerCopy> CopyAsync() => new(await TestDatabases.CopyAsync(await original.Value), Key());

    public void Dispose() => keys.Delete(recursive: true);

    private async Task<string> MakeAsync()
    {
        var connection = await TestDatabases.NewAsync();
        using var ledger = new LedgerCopy($"{connection};Pooling=false", Key());
        using var node = await ledger.StartNodeAsync();
        var dispatcher = node.Services.GetRequiredService<CommandDispatcher>();

        Session = await ImportAsync("latitude", Pillar);
        await SendAsync(new AttachFile(Session, "page-14.jpg", Scan));
        await SendAsync(new AddAccount("chief", Role.Supervisor, new NewPassword("a long password")));
        await SendAsync(new AddConstants("house", "iau1976") { Files = [new("delta-t", "old-delta-t.csv", DeltaT)] });
        await SendAsync(new AdoptConstants("house", "Our own"));
        await SendAsync(new RejectSight(Session, 27, "Cloud"));
        await ledger.Signer().MakeAsync(Cancel);
        Lodged = await LodgedCheckpoint.LoadAsync(ledger.Store, null, Cancel);
        await ImportAsync("longitude", "Elsewhere");
        await dispatcher.DrainAsync(Cancel);
        await node.StopAsync(Cancel);
        return connection;

        Task SendAsync(object command) => dispatcher.SendAsync(command, new Request("Observer A"), Cancel);

        async Task<Guid> ImportAsync(string sample, string station)
        {
            var book = File.ReadAllText(Path.Combine(Repository.Root, "samples", "pillar-10", $"{sample}.csv"))
                .Replace(Pillar, station);
            var report = await dispatcher.ImportAsync(
                [($"{sample}.csv", () => Encoding.UTF8.GetBytes(book))], new(), new("Observer A"), Cancel);
            return report.Sessions.Single().Id;
        }
    }
}
