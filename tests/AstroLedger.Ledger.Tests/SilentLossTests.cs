using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Sky;
using AstroLedger.Testing;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Wolverine.Runtime;

namespace AstroLedger.Ledger.Tests;

/// <summary>
/// Ways in which Marten and Wolverine lose data or work without a word.
/// That jsonb keeps no bytes is in <see cref="RecordTests"/>.
/// </summary>
public sealed class SilentLossTests : LedgerTest
{
    [Fact]
    public async Task A_column_that_Marten_does_not_know_survives_an_append_and_stops_a_migration()
    {
        await SqlAsync("alter table ledger.mt_events add column kept text default 'for ever'");
        using var later = await StartNodeAsync(Connection);
        await later.Services
            .GetRequiredService<CommandDispatcher>()
            .SendAsync(new AdoptConstants("iau1976", "An append"), new Request(Author), Cancel);
        await later.StopAsync(Cancel);
        await SqlAsync("update ledger.format set version = 0");

        var refusal = await Assert.ThrowsAsync<RefusalException>(MigrateAsync);

        Assert.Contains("drop column kept", refusal.Message);
        Assert.Equal(2L, await SqlAsync("select count(kept) from ledger.mt_events"));
    }

    [Fact]
    public async Task No_projection_waits_for_a_daemon_and_no_event_gets_past_the_chain_in_bulk_or_otherwise()
    {
        Assert.All(
            ((StoreOptions)Store.Options).Projections.All,
            projection => Assert.Equal(ProjectionLifecycle.Inline, projection.Lifecycle));

        await using var db = Store.LightweightSession();
        db.Events.StartStream<Station>(Guid.NewGuid(), new StationEstablished("Unstamped"));
        var appended = await Assert.ThrowsAnyAsync<Exception>(() => db.SaveChangesAsync(Cancel));
        var bulk = StreamAction.Start(((DocumentStore)Store).Events, Guid.NewGuid(), new StationEstablished("In bulk"));
        var copied =
            await Assert.ThrowsAnyAsync<Exception>(() => Store.BulkInsertEventsAsync([bulk], cancellation: Cancel));

        Assert.All(
            [appended, copied], fault => Assert.Contains("the event has no stamp", fault.GetBaseException().Message));
        Assert.Equal(1L, await SqlAsync("select count(*) from ledger.mt_events"));
    }

    [Fact]
    public async Task A_command_to_a_session_that_does_not_exist_is_refused_and_not_passed_over()
    {
        var commands = Handled().Where(type => type.IsSubclassOf(typeof(SessionCommand))).ToList();

        Assert.True(commands.Count >= 10);
        foreach (var type in commands)
        {
            Assert.StartsWith(
                "There is no session",
                await RefusalOfAsync(System.Runtime.CompilerServices.RuntimeHelpers.GetUninitializedObject(type)));
        }
    }

    [Fact]
    public async Task A_node_that_starts_beside_another_leaves_alone_the_message_that_it_is_in_the_middle_of()
    {
        const string Owners =
            "select array_agg(owner_id) from ledger.wolverine_incoming_envelopes where status = 'Incoming'";
        var id = (await ImportAsync(Latitude)).Id;
        await Dispatcher.DrainAsync(Cancel);
        await using var held = await TestDatabases.HoldReductionsAsync(Connection);
        await Dispatcher.RecordAsync(new RejectSight(id, 26, "Cloud"), new Request(Author), Cancel);
        await TestDatabases.UntilAReductionIsHeldAsync(Connection);

        using var other = await StartNodeAsync(Connection);
        await other.StopAsync(Cancel);

        Assert.Equal([Runtime.Options.Durability.AssignedNodeNumber], (int[])await SqlAsync(Owners));
    }

    [Fact]
    public void Every_handler_is_in_the_generated_code() =>
        Assert.All(
            Handled(),
            type => Assert.Equal("AstroLedger", Runtime.Handlers.HandlerFor(type)?.GetType().Assembly.GetName().Name));

    private WolverineRuntime Runtime => (WolverineRuntime)Node.Services.GetRequiredService<IWolverineRuntime>();

    /// <summary>Every command and message that the ledger has a handler for.</summary>
    internal static IEnumerable<Type> Handled() =>
        typeof(CommandDispatcher).Assembly.GetTypes().SelectMany(type => type.GetMethods())
            .Where(method => method.Name is "Handle" or "StartOrHandle")
            .Select(method => method.GetParameters()[0].ParameterType);
}
