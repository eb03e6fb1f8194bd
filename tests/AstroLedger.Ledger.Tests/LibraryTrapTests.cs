using System.Data.Common;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Testing;
using JasperFx;
using JasperFx.Events;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Wolverine;
using Wolverine.Runtime;

namespace AstroLedger.Ledger.Tests;

/// <summary>Defaults of Marten, Wolverine and poolers that would park work, skip a change, or wait for ever.</summary>
public sealed class LibraryTrapTests : LedgerTest
{
    private WolverineOptions Options => Node.Services.GetRequiredService<IWolverineRuntime>().Options;

    [Fact]
    public void A_queued_handler_outlasts_its_longest_wait_and_is_not_parked_for_a_race_after_an_outage()
    {
        using var connection = Store.Storage.Database.CreateConnection();
        Assert.InRange(connection.CommandTimeout, 1, Options.DefaultExecutionTimeout.TotalSeconds / 2);

        var race = new ConcurrencyException("Another came first.");
        var rule = Options.Policies.Failures.First(rule => rule.Match.Matches(race));
        Assert.True(rule.TryCreateContinuation(race, new Envelope { Attempts = 9 }, out var next));
        Assert.Contains("Schedule", next.GetType().Name);
    }

    [Fact]
    public async Task Migrate_mends_the_tables_of_the_libraries_though_the_format_stays()
    {
        Assert.False((await MigrateAsync()).AreLibraryTablesMended);
        foreach (var column in new[] { "wolverine_dead_letters drop source", "mt_doc_receipt drop mt_dotnet_type" })
        {
            await SqlAsync($"alter table ledger.{column}");
            Assert.True((await MigrateAsync()).AreLibraryTablesMended);
        }

        Assert.False((await MigrateAsync()).AreLibraryTablesMended);
        Assert.Empty(await Node.Services.GetRequiredService<FailedMessages>().ListAsync(Cancel));
    }

    /// <summary>Marten fills a new duplicated field by an update, which the table of results refuses.</summary>
    [Fact]
    public async Task Results_have_only_their_released_columns_and_a_session_takes_events_after_a_rebuild()
    {
        var duplicated = Store.Options.FindOrResolveDocumentType(typeof(KeptResult)).DuplicatedFields;
        Assert.Equal(["subject", "number"], duplicated.Select(field => field.ColumnName));

        var session = (await ImportAsync(Latitude)).Id;
        await SendAsync(new RejectSight(session, 26, "Before"));
        await ProjectionRebuild.RunAsync(Store);
        await SendAsync(new RejectSight(session, 27, "After"));

        Assert.Equal(3, (await HistoryAsync()).Count);
        Assert.Equal(EventAppendMode.QuickWithServerTimestamps, Store.Options.Events.AppendMode);
    }

    /// <summary>A pooler in transaction mode keeps a server's session open when its client has gone.</summary>
    [Fact]
    public async Task The_lock_on_the_schema_belongs_to_a_transaction_and_is_not_awaited_for_ever()
    {
        await using (await SchemaConnection.LockAsync(Connection))
        {
            var state = await SqlAsync($"""
                select state from pg_locks join pg_stat_activity using (pid)
                where datname = current_database() and (classid::bigint << 32 | objid::bigint) = {Locks.SchemaKey}
                """);
            Assert.Equal("idle in transaction", state);
            var refusal = await Assert.ThrowsAsync<ConflictException>(
                () => SchemaConnection.LockAsync(Connection, longestWait: TimeSpan.FromMilliseconds(50)));
            Assert.Contains("pooler", refusal.Message);
        }

        using var connection = Store.Storage.Database.CreateConnection();
        Assert.Equal(30, new NpgsqlConnectionStringBuilder(connection.ConnectionString).KeepAlive);
    }

    /// <summary>PgBouncer gives 20 by default, and makes whoever asks for another wait.</summary>
    [Fact]
    public async Task A_node_that_starts_and_stops_needs_fewer_connections_than_a_pooler_gives()
    {
        using var node = await StartNodeAsync($"{Connection};Application Name=stopping");
        await node.StopAsync(Cancel);

        var opened = await SqlAsync("""
            select count(*) from pg_stat_activity where datname = current_database() and application_name = 'stopping'
            """);
        Assert.InRange((long)opened, 1, 15);
    }

    [Fact]
    public async Task A_slow_station_holds_up_neither_an_adoption_nor_another_station_and_follows_the_adoption()
    {
        var slow = (await ImportAsync(Latitude)).Id;
        var other = (await ImportAsync(Latitude.Replace(Pillar, "Other"))).Id;
        await Dispatcher.DrainAsync(Cancel);
        await using (await HoldReductionOfAsync((await StationAsync()).Id))
        {
            await Dispatcher.RecordAsync(new RejectSight(slow, 26, "Slow"), new Request(Author), Cancel);
            await UntilHeldAsync();
            await Dispatcher.RecordAsync(new AdoptConstants("current", "Again"), new Request(Author), Cancel);
            await Dispatcher.RecordAsync(new AdoptConstants("iau1976", "Others"), new Request(Author), Cancel);
            await Node.Services.GetRequiredService<DueWorkRunner>().TakeOverAsync(Cancel);
            await SendAsync(new RejectSight(other, 26, "Quick"));

            Assert.Contains("Quick", (await HistoryAsync("Other"))[^1].Cause);
            Assert.True((await StationAsync()).Behind);
        }

        await Dispatcher.CatchUpAsync(Cancel);
        Assert.StartsWith("iau1976", (await HistoryAsync())[^1].Constants.Name);
    }

    [Fact]
    public async Task In_an_adoption_a_large_station_keeps_no_other_locked()
    {
        await ImportAsync(Latitude + string.Concat(Enumerable.Repeat("2,Sun,upper,R,14:11:12.0,62 17 38.6\n", 1000)));
        var other = (await ImportAsync(Latitude.Replace(Pillar, "Other"))).Id;
        await Dispatcher.DrainAsync(Cancel);
        await using var held = await HoldReductionOfAsync((await StationAsync()).Id);
        await Dispatcher.RecordAsync(new AdoptConstants("iau1976", "Others"), new Request(Author), Cancel);
        await UntilHeldAsync();

        Assert.False((await StationAsync("Other")).Behind);
        await SendAsync(new RejectSight(other, 26, "Quick"));
        Assert.True((await StationAsync()).Behind);
    }

    private async Task UntilHeldAsync()
    {
        const string IsHeld = """
            select exists (select from pg_locks join pg_database on oid = database
                where datname = current_database() and objid = 7 and not granted)
            """;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (await SqlAsync(IsHeld) is false)
        {
            await Task.Delay(20, patience.Token);
        }
    }

    /// <summary>Holds back one subject's reduction, just before it is kept, until the connection is closed.</summary>
    private async Task<DbConnection> HoldReductionOfAsync(Guid subject)
    {
        await SqlAsync($"""
            create function hold() returns trigger language plpgsql as
                'begin perform pg_advisory_xact_lock(7); return new; end';
            create trigger held before insert on ledger.mt_doc_reduction for each row
                when (new.subject = '{subject}') execute function hold()
            """);
        var holder = await TestDatabases.ConnectAsync(Connection);
        await using var command = new NpgsqlCommand("select pg_advisory_lock(7)", holder);
        await command.ExecuteNonQueryAsync(Cancel);
        return holder;
    }
}
