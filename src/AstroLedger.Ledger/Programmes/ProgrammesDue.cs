using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using Wolverine;
using Wolverine.Runtime;

namespace AstroLedger.Ledger;

/// <summary>
/// The programmes whose saga has a message coming. As with the <see cref="Backlog"/>, any process can see them and deliver it:
/// a command lives too briefly for Wolverine's scheduler, and a restored ledger has neither sagas nor messages.
/// </summary>
internal sealed partial class ProgrammesDue(
    IWolverineRuntime runtime, IDocumentStore store, TimeProvider time, ILogger<Clerk> log) : IFollowUp
{
    /// <summary>Those that have been warned of. A server tries again each second.</summary>
    private readonly ConcurrentDictionary<Guid, bool> failing = new();

    public static async Task SendForAsync(IDocumentSession db, IMessageContext context, IEnumerable<Guid> programmes)
    {
        foreach (var programme in programmes)
        {
            db.QueueSqlCommand("insert into ledger.programmes_due (programme) values (?)", programme);
            await context.PublishAsync(new FollowProgramme(programme));
        }
    }

    /// <summary>Removes a programme's entries if this transaction commits. One that is added meanwhile stays.</summary>
    public static async Task TakeAsync(IDocumentSession db, Guid programme) => db.QueueSqlCommand(
        "delete from ledger.programmes_due where id = any(?)",
        [(await db.QueryAsync<long>("select id from ledger.programmes_due where programme = ?", programme)).ToArray()]);

    public async Task FinishAsync(CancellationToken cancel)
    {
        const string Due = """
            select programme from ledger.programmes_due
            union select id from ledger.mt_doc_programme_saga where alarm <= ?
            union select id from ledger.mt_doc_programme own
                where state <> 'Cancelled' and not exists (select from ledger.mt_doc_programme_saga where id = own.id)
            """;
        await using var db = store.QuerySession();
        var due = await db.QueryAsync<Guid>(Due, cancel, time.GetUtcNow());
        await Parallel.ForEachAsync(due, LedgerHost.OnAllCores(cancel), async (programme, token) =>
        {
            try
            {
                await new MessageBus(runtime).InvokeAsync(new FollowProgramme(programme), token);
                failing.TryRemove(programme, out _);
            }
            catch (Exception fault) when (fault is not OperationCanceledException)
            {
                LogBehind(failing.TryAdd(programme, true) ? LogLevel.Warning : LogLevel.Debug, programme, fault.Message);
            }
        });
    }

    [LoggerMessage("Programme {Programme} stays behind its results: {Cause}")]
    private partial void LogBehind(LogLevel level, Guid programme, string cause);
}
