using System.Data.Common;
using System.Reflection;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Publishing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Updates;
using JasperFx;
using JasperFx.CodeGeneration;
using JasperFx.Core;
using Marten.Exceptions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Hosting;

/// <summary>Makes a host a node of the ledger. A command and a server are the same kind of node.</summary>
public static class LedgerHost
{
    /// <summary>Reductions keep a thread busy on each core, and a request must not wait for the pool to grow.</summary>
    private const int ReadyThreadsPerCore = 4;

    /// <param name="program">The assembly that holds the generated handlers.</param>
    public static IServiceCollection AddLedger(this IServiceCollection services, string connection, Assembly program)
    {
        ThreadPool.SetMinThreads(ReadyThreadsPerCore * Environment.ProcessorCount, completionPortThreads: 1);
        AddOwnServices(services);
        services.AddMarten(options => LedgerStore.Configure(options, connection))
            .UseLightweightSessions()
            .IntegrateWithWolverine(integration => integration.AutoCreate = AutoCreate.None);
        return services.AddWolverine(ExtensionDiscovery.ManualOnly, options =>
        {
            ConfigureNode(options, program);
            AddMiddleware(options.Policies);
            AddRetries(options);
        });
    }

    /// <summary>A host that is not to be started: it reaches the database and the queue, and handles nothing.</summary>
    public static IHost BuildIdleNode(string connection)
    {
        var builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Services.AddLedger(connection, typeof(LedgerHost).Assembly);
        return builder.Build();
    }

    /// <summary>Whether another writer came first, so that nothing of this attempt was committed.</summary>
    public static bool IsLostRace(Exception fault) =>
        fault is ConcurrencyException or ExistingStreamIdCollisionException
        || fault.GetBaseException() is PostgresException { SqlState: PostgresErrorCodes.DeadlockDetected };

    private static void AddOwnServices(IServiceCollection services)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<CommandDispatcher>();
        services.AddSingleton<FailedMessages>();
        services.AddSingleton<CheckpointSigner>();
        services.TryAddSingleton(new NoticeSettings());
        services.AddSingleton<Courier>();
        services.AddSingleton<OrientationUpdater>();
        services.AddSingleton(provider => new ProcessorShare(
            Parallelism.Cores,
            Parallelism.Tasks,
            provider.GetRequiredService<TimeProvider>(),
            new OtherProcesses(provider.GetRequiredService<IDocumentStore>())));

        // The workers run in this order: a new result moves a programme on, and a checkpoint then covers both.
        services.AddSingleton<DueWorkRunner>();
        AddWorker<ReductionWorker>(services);
        AddWorker<DueProgrammes>(services);
        AddWorker<DueCheckpoints>(services);
        AddWorker<AdoptionEnd>(services);
    }

    private static void AddWorker<T>(IServiceCollection services)
        where T : class, IDueWorker
    {
        services.AddSingleton<T>();
        services.AddSingleton<IDueWorker>(provider => provider.GetRequiredService<T>());
    }

    private static void ConfigureNode(WolverineOptions options, Assembly program)
    {
        options.ServiceName = "astroledger";
        options.ApplicationAssembly = program;
        options.Discovery.IncludeAssembly(typeof(LedgerHost).Assembly);
        options.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
        options.AutoBuildMessageStorageOnStartup = AutoCreate.None;
        options.EnableRelayOfUserName = true;

        // A handler may wait for a lock and then reduce for long. Wolverine's own minute would park its message.
        options.DefaultExecutionTimeout = 6 * LedgerStore.LongestWait;

        // A Solo node would take over the messages that another is in the middle of, and run them twice.
        options.Durability.Mode = DurabilityMode.Balanced;
        options.Policies.ConfigureConventionalLocalRouting().Named(LocalQueues.NameFor);
        options.Policies.UseDurableLocalQueues();
        options.LocalQueueFor<ReduceStation>().MaximumParallelMessages(Parallelism.Tasks);
    }

    private static void AddMiddleware(IPolicies policies)
    {
        var ledger = typeof(LedgerHost).Assembly;
        policies.AddMiddleware(
            typeof(ObserverPriority), chain => chain.MessageType.IsSubclassOf(typeof(SessionCommand)));
        policies.ForMessagesOfType<SessionCommand>().AddMiddleware(typeof(SessionCommandGuard));
        policies.ForMessagesOfType<FollowProgramme>().AddMiddleware(typeof(ProgrammeLock));
        policies.AddMiddleware(typeof(Recording), chain => chain.MessageType.Assembly == ledger);
        policies.AutoApplyTransactions();
    }

    private static void AddRetries(WolverineOptions options)
    {
        // All rules share one count of attempts, which an outage may have used up. So a queued message that loses
        // a race is never parked for it. A command that somebody is waiting for ends after the first four retries.
        options.OnException(IsLostRace)
            .RetryWithCooldown(10.Milliseconds(), 50.Milliseconds(), 200.Milliseconds(), 1.Seconds())
            .Then.ScheduleRetryIndefinitely(1.Seconds());

        // A queued message that finds the database away or full is not at fault, so it waits and is not parked.
        // This does not apply to a command that somebody is waiting for: they are told at once.
        options.OnException(IsOutage).ScheduleRetryIndefinitely(1.Seconds(), 10.Seconds());
    }

    private static bool IsOutage(Exception fault) =>
        fault is DbException { IsTransient: true } || (fault.InnerException is { } inner && IsOutage(inner));
}
