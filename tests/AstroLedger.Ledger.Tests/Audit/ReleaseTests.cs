using System.Text;
using System.Text.Json;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Testing;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using static AstroLedger.Ledger.Tests.Audit.ReleasedFiles;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>
/// What each earlier release wrote must open whole. Once a format is released its files never change. If these tests
/// fail, raise <see cref="LedgerSchema.Format"/>, <see cref="Manifest.ThisVersion"/> or <see cref="Reducer.Engine"/>,
/// and go on reading the old.
/// </summary>
public sealed class ReleaseTests(SignedLedger keys)
{
    private const string Chief = "Supervisor B";

    /// <summary>A release that had a table for each kind of due work, and results of engine 1.</summary>
    private const string Format2 = "format-2";

    private const string DueWorkSql = """
        select string_agg(distinct concat_ws(' ', kind, cause, fault), '; ') from due_work where not_before is null
        """;

    private readonly FakeTimeProvider clock = new(DateTimeOffset.Parse("2032-01-01T00:00:00Z"));

    public static TheoryData<string, bool> Releases =>
    [
        .. from folder in Directory.GetDirectories(Repository.Case("releases"))
           from isDump in new[] { false, true }
           select (Path.GetFileName(folder), isDump),
    ];

    [Theory, MemberData(nameof(Releases))]
    public async Task An_export_and_a_dump_open_with_their_hashes_values_and_accounts_and_programmes_carry_on(
        string format, bool isDump)
    {
        var expected = JsonSerializer.Deserialize<LedgerSummary>(Read(format, "expected.json"), AuditJson.Options);
        var options = new VerificationOptions
        {
            Keys = isDump ? [expected.Signer, keys.Key().Fingerprint()] : [expected.Signer],
            Since = LodgedCheckpoint.Read(Read(format, "checkpoint.json"), format),
        };
        using var dossier = new ExportFile(Read(format, "dossier.zip"), format);
        Assert.Empty((await Verifier.VerifyFileAsync(dossier, options, Cancel)).Flaws);

        using var ledger = isDump
            ? await MigrateAsync(format)
            : await RestoreAsync(Read(format, "ledger.zip"), options);

        Assert.Equivalent(expected, await LedgerSummary.ReadAsync(ledger, options), strict: true);
        Assert.Empty((await Rebuild.RunAsync(ledger.Store, Cancel)).Differing);
        Assert.True(await new Authenticator(ledger.Store, clock).IsPasswordAsync(Chief, ReleaseFixtures.Password));
        await WithNodeAsync(ledger, async (dispatcher, db) =>
        {
            var stale = await ProgrammeView.LoadAsync(db, "North line");
            await dispatcher.SendAsync(new ApproveProgramme(stale.Name, stale.Version), new Request(Chief), Cancel);
            Assert.Equal("programme-approved", (await CheckpointView.ListAsync(db))[0].Cause);

            clock.Advance(TimeSpan.FromDays(366));
            await dispatcher.CatchUpAsync(Cancel);
            var overdue = await ProgrammeView.LoadAsync(db, ReleaseFixtures.UnderWay);
            Assert.Equal("deadline-passed", overdue.Events[^1].Type);
        });
        Assert.Equal(expected.Results, await ledger.SqlAsync("select count(*) from mt_doc_reduction"));
    }

    [Fact]
    public async Task The_work_that_was_due_in_an_earlier_format_is_carried_over_and_done()
    {
        using var ledger = await MigrateAsync(Format2, sqlBefore: """
            insert into ledger.backlog (subject, request, adoption, fault)
            select id, 'the-adoption', true, null from ledger.mt_doc_station
            union select id, 'the-amendment', false, 'a full disk' from ledger.mt_doc_station;
            insert into ledger.programmes_due (programme) select id from ledger.mt_doc_programme;
            insert into ledger.checkpoints_owed
            select seq_id, type from ledger.mt_events where type = 'programme-approved'
            """);
        Assert.Equal(
            "adoption the-adoption; programme; reduction the-amendment a full disk", await ledger.SqlAsync(DueWorkSql));

        await WithNodeAsync(ledger, async (_, db) =>
        {
            Assert.Empty(await KeptResult.SubjectsOfOtherEnginesAsync(db));
            Assert.Equal("migration programme-approved", (await CheckpointView.ListAsync(db))[0].Cause);
        });

        Assert.Equal(DBNull.Value, await ledger.SqlAsync(DueWorkSql));
        Assert.Empty((await ledger.VerifyAsync()).Flaws);
    }

    [Fact]
    public async Task The_reductions_that_were_due_in_an_earlier_backup_are_restored()
    {
        const string Backlog = "tables/backlog.jsonl";
        var entries = ExportedZip.Unpack(Read(Format2, "ledger.zip").ToArray());
        entries[Backlog] = Encoding.UTF8.GetBytes($$"""
            {"id":7,"subject":"{{Guid.NewGuid()}}","request":"the-import","since":"2031-05-04","adoption":false}

            """);
        var manifest = JsonSerializer.Deserialize<Signed<Manifest>>(entries[Manifest.EntryName], AuditJson.Options);
        var hashes = new Dictionary<string, string>(manifest.Statement.Entries)
        {
            [Backlog] = Blobs.HashOf(entries[Backlog]),
        };
        var signedAgain = keys.Key().Sign(manifest.Statement with { Entries = hashes });
        entries[Manifest.EntryName] = JsonSerializer.SerializeToUtf8Bytes(signedAgain, AuditJson.Options);

        using var ledger = await RestoreAsync(new MemoryStream(ExportedZip.Pack(entries)), new VerificationOptions());

        Assert.Equal("programme; reduction the-import", await ledger.SqlAsync(DueWorkSql));
    }

    [Fact]
    public async Task A_message_that_an_earlier_release_scheduled_reaches_its_saga()
    {
        using var ledger = await MigrateAsync(Format2, sqlBefore: """
            update ledger.wolverine_incoming_envelopes set execution_time = now() where status = 'Scheduled'
            """);
        await ledger.SqlAsync("delete from due_work");
        clock.Advance(TimeSpan.FromDays(366));

        await WithNodeAsync(ledger, async (_, db) =>
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
            while (!(await ProgrammeView.LoadAsync(db, ReleaseFixtures.UnderWay)).Overdue)
            {
                await Task.Delay(100, patience.Token);
            }
        });
    }

    [Fact]
    public async Task A_request_that_an_earlier_release_recorded_is_known_again_by_its_key()
    {
        using var ledger = await MigrateAsync(Format2);
        var session = (Guid)await ledger.SqlAsync("select stream_id from mt_events where type = 'sight-reinstated'");

        await WithNodeAsync(ledger, async (dispatcher, _) =>
        {
            var before = await ledger.SqlAsync("select count(*) from mt_events");
            await dispatcher.SendAsync(new RejectSight(session, 27, "Cloud"), new Request(Chief, "mending 3"), Cancel);
            Assert.Equal(before, await ledger.SqlAsync("select count(*) from mt_events"));
        });
    }

    /// <summary>Starts a node, lets it catch up as a command does, and stops it after the work.</summary>
    private static async Task WithNodeAsync(LedgerCopy ledger, Func<CommandDispatcher, IQuerySession, Task> work)
    {
        using var node = await ledger.StartNodeAsync();
        await using var db = ledger.Store.QuerySession();
        var dispatcher = node.Services.GetRequiredService<CommandDispatcher>();
        await dispatcher.CatchUpAsync(Cancel);
        await work(dispatcher, db);
        await dispatcher.DrainAsync(Cancel);
        await node.StopAsync(Cancel);
    }

    /// <param name="sqlBefore">Is run on the ledger while it still has its old format.</param>
    private async Task<LedgerCopy> MigrateAsync(string format, string sqlBefore = "")
    {
        var connection = await LoadDumpAsync(format, sqlBefore);
        await LedgerSchema.MigrateAsync(connection, "Archivist", keys.Key());
        return new LedgerCopy(connection, keys.Key(), clock);
    }

    private async Task<LedgerCopy> RestoreAsync(Stream backup, VerificationOptions options)
    {
        var ledger = new LedgerCopy(await NewAsync(), keys.Key(), clock);
        using var file = new ExportFile(backup, "ledger.zip");
        Assert.Empty((await Restore.RunAsync(ledger.Store, file, options, Cancel)).Flaws);
        await ledger.Signer().SealRestoredAsync(Cancel);
        return ledger;
    }
}
