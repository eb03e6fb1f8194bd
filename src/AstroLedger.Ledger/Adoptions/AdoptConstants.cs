using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Publishing;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using Wolverine;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>
/// Makes a set of constants the one that results are published under, and has those reduced again that the change can
/// touch. Adopting the adopted set does that for the results of another engine; with none, it records nothing.
/// </summary>
[StoredAs("AdoptConstants")]
public sealed record AdoptConstants(string Name, string Reason)
{
    /// <summary>The version of the ledger's own stream that its author saw. Given another, it refuses.</summary>
    public long? ExpectedVersion { get; init; }
}

/// <summary>The stations and lone sessions that an adoption concerns.</summary>
/// <param name="Touched">Those whose values the wanted set, or this engine, can change.</param>
/// <param name="Unfinished">Those that an earlier adoption has not reached yet.</param>
/// <param name="Standing">All that have a session which counts.</param>
public sealed record AdoptionScope(
    ConstantsName Wanted, IReadOnlyList<Guid> Touched, IReadOnlyList<Guid> Unfinished, IReadOnlyList<Guid> Standing);

/// <summary>Makes the reductions of an adoption due, in place of those of any earlier one.</summary>
/// <param name="IsNew">False where only the work that an earlier adoption left is taken over.</param>
public sealed record AdoptionWork(IReadOnlyList<Guid> Subjects, bool IsNew) : ISideEffect
{
    public async Task ExecuteAsync(IDocumentSession db, IMessageContext context)
    {
        DueReductions.ReplaceAdoption(db, Subjects, context.CorrelationId!);
        if (IsNew)
        {
            DueWorkTable.Add(db, WorkKind.AdoptionEnd, [LedgerConstants.Stream]);
            await context.PublishAsync(new FollowAdoption(Guid.Empty));
        }
    }
}

public static class AdoptConstantsHandler
{
    public static async Task<(LedgerConstants, AdoptionScope)> LoadAsync(AdoptConstants command, IDocumentSession db)
    {
        await db.LockConstantsAsync();
        var ledger = await LedgerConstants.LoadAsync(db);
        var adopted = await ledger.ReadyAsync(db);
        var wanted = await ledger.ReadyAsync(db, ledger.Require(command.Name, "name").Name);
        var touched = await TouchedAsync(db, adopted, wanted);
        var unfinished = await DueReductions.AdoptionSubjectsAsync(db);
        return (
            ledger, new AdoptionScope(wanted.Name, touched, unfinished, await Subjects.WithClosedSessionsAsync(db)));
    }

    public static (NewEvents, AdoptionWork) Handle(
        AdoptConstants command, LedgerConstants ledger, AdoptionScope scope)
    {
        var reason = UserInput.Reason(command.Reason);
        var constantsStay = scope.Wanted.Name == ledger.Adopted;
        if (constantsStay && scope.Touched.Count == 0)
        {
            // Whoever adopts the set again waits for what an earlier run has left.
            return (NewEvents.None, new AdoptionWork(scope.Unfinished, IsNew: false));
        }

        if (command.ExpectedVersion is { } seen && seen != ledger.Version)
        {
            throw new ConflictException(
                $"The ledger's constants have changed meanwhile, and {ledger.Adopted} is adopted. Look at them again.");
        }

        Guid[] due = [.. scope.Touched.Union(scope.Unfinished)];
        var total = scope.Standing.Union(due).Count();
        var adopted = new ConstantsAdopted(scope.Wanted.Name, scope.Wanted.Hash, reason, total, Touched: due.Length)
        {
            Engine = constantsStay ? Reducer.Engine : null,
        };
        return (NewEvents.For(ledger, adopted), new AdoptionWork(due, IsNew: true));
    }

    /// <summary>The subjects that an adoption would reduce again. A trial takes the same.</summary>
    internal static Task<IReadOnlyList<Guid>> TouchedAsync(
        IQuerySession db, ReductionConstants adopted, ReductionConstants wanted) => wanted.Name == adopted.Name
            ? KeptResult.SubjectsOfOtherEnginesAsync(db)
            : Subjects.TouchedAsync(db, adopted, wanted);
}
