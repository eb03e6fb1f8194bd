using System.Reflection;
using JasperFx;
using JasperFx.CodeGeneration;
using JasperFx.Core;
using Marten.Exceptions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Npgsql;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Marten;

namespace AstroLedger.Ledger;

/// <summary>Puts the ledger's handlers, its outbox and its queue into a host. A command and a server are the same kind of node.</summary>
public static class LedgerHost
{
    internal static int CoreCount => Math.Min(Environment.ProcessorCount, 8);

    /// <summary>One more than the cores, since at any time one is likely to be waiting for the database.</summary>
    internal static int ParallelReductions => CoreCount + 1;

    internal static ParallelOptions OnAllCores(CancellationToken cancel) =>
        new() { MaxDegreeOfParallelism = ParallelReductions, CancellationToken = cancel };

    /// <param name="program">The assembly that holds the generated handlers.</param>
    public static IServiceCollection AddLedger(this IServiceCollection services, string connection, Assembly program)
    {
        // Reductions keep a thread busy on each core, and a request must not wait for the pool to grow.
        ThreadPool.SetMinThreads(4 * Environment.ProcessorCount, 1);
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<Clerk>();
        foreach (var part in LedgerPart.All)
        {
            part.AddServices(services);
        }

        services.AddMarten(options => LedgerStore.Configure(options, connection))
            .UseLightweightSessions()
            .IntegrateWithWolverine(integration => integration.AutoCreate = AutoCreate.None);
        return services.AddWolverine(ExtensionDiscovery.ManualOnly, options =>
        {
            options.ServiceName = "astroledger";
            options.ApplicationAssembly = program;
            options.Discovery.IncludeAssembly(typeof(LedgerHost).Assembly);
            options.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
            options.AutoBuildMessageStorageOnStartup = AutoCreate.None;
            options.EnableRelayOfUserName = true;

            // A Solo node would take over the messages that another is in the middle of, and run them twice.
            options.Durability.Mode = DurabilityMode.Balanced;
            options.Policies.UseDurableLocalQueues();
            options.LocalQueueFor<ReduceStation>().MaximumParallelMessages(ParallelReductions);

            options.Policies.ForMessagesOfType<SessionCommand>().AddMiddleware(typeof(SessionTurn));
            options.Policies.ForMessagesOfType<FollowProgramme>().AddMiddleware(typeof(ProgrammeTurn));
            options.Policies.AddMiddleware(typeof(Recording), chain => chain.MessageType.Assembly == typeof(LedgerHost).Assembly);
            options.Policies.AutoApplyTransactions();
            options.OnException(IsLostRace).RetryWithCooldown(10.Milliseconds(), 50.Milliseconds(), 200.Milliseconds(), 1.Seconds());
        });
    }

    /// <summary>Another writer came first, and nothing of this attempt was committed.</summary>
    public static bool IsLostRace(Exception fault) =>
        fault is ConcurrencyException or ExistingStreamIdCollisionException
        || fault.GetBaseException() is PostgresException { SqlState: PostgresErrorCodes.DeadlockDetected };
}
