using System.Collections.Concurrent;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Notices;
using Microsoft.Extensions.Logging;
using Wolverine;
using Wolverine.Runtime;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Makes programmes due, and takes each one that is due through the steps that its saga decides on.</summary>
internal sealed partial class DueProgrammes(
    IWolverineRuntime runtime, IDocumentStore store, TimeProvider time, ILogger<DueProgrammes> log) : IDueWorker
{
    /// <summary>Makes every programme due. A restored ledger has no sagas, and a migrated one has old ones.</summary>
    public const string AddAllSql = $"""
        insert into ledger.due_work (kind, subject)
        select '{WorkKind.Programme}', id from ledger.mt_doc_programme where state <> 'Cancelled'
        """;

    /// <summary>A server tries a failing programme again every minute, and warns of it only once.</summary>
    private readonly ConcurrentDictionary<Guid, bool> warnedOf = new();

    /// <summary>Has the sagas of these programmes look again, if the session commits.</summary>
    public static async Task AddAsync(
        IDocumentSession db, IMessageContext context, IReadOnlyCollection<Guid> programmes)
    {
        DueWorkTable.Add(db, WorkKind.Programme, programmes);
        foreach (var programme in programmes)
        {
            await context.PublishAsync(new FollowProgramme(programme));
        }
    }

    /// <remarks>It takes the due programmes of every request. One that fails is logged, and stays due.</remarks>
    public async Task<IReadOnlyList<Exception>> DoDueWorkAsync(WorkScope scope, CancellationToken cancel)
    {
        await using var db = store.QuerySession();
        var due = await DueWorkTable.DueSubjectsAsync(db, WorkKind.Programme, scope, time.GetUtcNow(), cancel);
        await Parallel.ForEachAsync(due, Parallelism.OnAllCores(cancel), TryAdvanceAsync);
        return [];
    }

    private async ValueTask TryAdvanceAsync(Guid programme, CancellationToken cancel)
    {
        try
        {
            // InvokeAsync<T> returns the saga's command, which would otherwise go to the queue.
            var bus = new MessageBus(runtime);
            while (await bus.InvokeAsync<AdvanceProgramme>(new FollowProgramme(programme), cancel) is { } step)
            {
                await bus.InvokeAsync(step, cancel);
            }

            warnedOf.TryRemove(programme, out _);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            var level = warnedOf.TryAdd(programme, true) ? LogLevel.Warning : LogLevel.Debug;
            LogBehind(level, programme, fault.Message);
            await store.TryReportAsync(db => ReportAsync(db, programme, fault.GetBaseException().Message));
        }
    }

    /// <remarks>It reads the name alone, because a damaged document may be what has failed.</remarks>
    private async Task ReportAsync(IDocumentSession db, Guid programme, string fault)
    {
        const string NameSql = "select data ->> 'name' from ledger.mt_doc_programme where id = ?";
        var name = await db.QueryAsync<string>(NameSql, programme) is [{ } found] ? found : $"{programme}";
        DueWorkTable.MarkFailed(db, WorkKind.Programme, programme, fault);
        db.RaiseFailure(
            $"Programme {name} stays behind its results", fault, ProgrammeNotices.PageOf(name), time.GetUtcNow());
    }

    [LoggerMessage("Programme {Programme} stays behind its results: {Cause}")]
    private partial void LogBehind(LogLevel level, Guid programme, string cause);
}
