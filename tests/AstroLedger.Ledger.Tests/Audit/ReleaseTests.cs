using System.IO.Compression;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Ledger.Tests;

/// <summary>
/// What each earlier release wrote must open whole. Once a format is released its files never change: if this fails, raise
/// <see cref="LedgerSchema.Format"/>, <see cref="Manifest.ThisVersion"/> or <see cref="Reducer.Engine"/>, and go on reading the old.
/// </summary>
public sealed class ReleaseTests(SignedLedger keys)
{
    private const string Chief = "Supervisor B";

    public static TheoryData<string, bool> Releases =>
    [
        .. from folder in Directory.GetDirectories(Repository.Case("releases"))
           from isDump in new[] { false, true }
           select (Path.GetFileName(folder), isDump),
    ];

    [Theory, MemberData(nameof(Releases))]
    public async Task An_export_and_a_dump_open_with_their_hashes_values_and_accounts_and_programmes_carry_on(string format, bool isDump)
    {
        var (connection, clock) = (await NewAsync(empty: isDump), new FakeTimeProvider(new(2032, 1, 1, 0, 0, 0, TimeSpan.Zero)));
        using var ledger = new LedgerCopy(connection, keys.Key(), clock);
        var expected = JsonSerializer.Deserialize<Holding>(Read(format, "expected.json"), AuditJson.Options);
        var demands = new Demands { Keys = [expected.Signer], Since = LodgedCheckpoint.Read(Read(format, "checkpoint.json"), format) };
        if (isDump)
        {
            using var dump = new StreamReader(new GZipStream(Read(format, "database.sql.gz"), CompressionMode.Decompress));
            await ReleaseFixtures.ClientAsync("psql", connection, dump.ReadToEnd(), "--no-psqlrc", "--set=ON_ERROR_STOP=1");
            await LedgerSchema.MigrateAsync(connection, "Archivist");
        }
        else
        {
            using ExportFile backup = new(Read(format, "ledger.zip"), format), dossier = new(Read(format, "dossier.zip"), format);
            Assert.Empty((await Verifier.FileAsync(dossier, demands, Cancel)).Flaws);
            Assert.Empty((await Restore.RunAsync(ledger.Store, backup, demands, Cancel)).Flaws);
        }

        Assert.Equivalent(expected, await Holding.OfAsync(ledger, demands), strict: true);
        Assert.Empty((await Rebuild.RunAsync(ledger.Store, Cancel)).Differing);
        Assert.True(await new Doorkeeper(ledger.Store, clock).IsPasswordAsync(Chief, ReleaseFixtures.Password));

        using var node = await ledger.StartNodeAsync();
        await using var db = ledger.Store.QuerySession();
        var clerk = node.Services.GetRequiredService<Clerk>();
        await clerk.CatchUpAsync(Cancel);
        var stale = await ProgrammeView.LoadAsync(db, "North line");
        await clerk.SendAsync(new ApproveProgramme(stale.Name, stale.Version), new Request(Chief), Cancel);
        Assert.Equal("programme-approved", (await CheckpointView.ListAsync(db))[0].Cause);
        clock.Advance(TimeSpan.FromDays(366));
        await clerk.CatchUpAsync(Cancel);
        Assert.Equal("deadline-passed", (await ProgrammeView.LoadAsync(db, ReleaseFixtures.UnderWay)).Events[^1].Type);
        await node.StopAsync(Cancel);
    }

    private static MemoryStream Read(string format, string name) => new(File.ReadAllBytes(Repository.Case($"releases/{format}/{name}")));
}
