using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Ledger.Operating;

/// <param name="Projections">How many projections did not say what their events say.</param>
/// <param name="Recorded">What was recorded of each station or lone session, such as the results set aside.</param>
/// <param name="Verification">How the ledger stands afterwards.</param>
public sealed record RepairReport(int Projections, IReadOnlyList<RepairedSubject> Recorded, Verification Verification);

/// <param name="IsReducedAgain">Whether it has a new current result.</param>
public sealed record RepairedSubject(string Name, IReadOnlyList<long> SetAside, bool IsReducedAgain);

/// <summary>
/// The way back to a sound ledger when all that is wrong can be derived again. It deletes nothing: a wrong result is
/// set aside by an event with an author and a reason, and a new result takes the place of a wrong current one.
/// </summary>
public static class Repair
{
    /// <param name="startNode">It is called once the projections are right, since a node reduces from them.</param>
    public static async Task<RepairReport> RunAsync(
        IDocumentStore store,
        Func<Task<CommandDispatcher>> startNode,
        string reason,
        Request request,
        CancellationToken cancel = default)
    {
        UserInput.Reason(reason);
        var rebuild = await ProjectionRebuild.RunAsync(store);
        await using var db = store.LightweightSession();
        db.QueueSqlCommand(DueProgrammes.AddAllSql);
        await db.SaveChangesAsync(cancel);

        var found = await Verifier.VerifyLedgerAsync(store, new VerificationOptions(), cancel);
        if (!found.IsRepairable)
        {
            return new RepairReport(rebuild.Repaired, Recorded: [], found);
        }

        // A repair is final, so it is not made on a partial view.
        if (found.NotChecked is [var omitted, ..])
        {
            throw new ProjUnavailableException(omitted.Cause);
        }

        var dispatcher = await startNode();
        var commands = found.WrongResults.GroupBy(wrong => wrong.Subject)
            .Select(ofSubject => ToCommand(ofSubject, found.LatestNumbers.GetValueOrDefault(ofSubject.Key), reason))
            .ToList();
        foreach (var command in commands)
        {
            await dispatcher.RecordAsync(command, request, cancel);
        }

        await dispatcher.WaitForResultsAsync(request, cancel);
        await dispatcher.DrainAsync(cancel);
        var names = await Subjects.NamesAsync(db, commands.ConvertAll(command => command.Subject));
        var recorded = commands.Select(command => new RepairedSubject(
            names[command.Subject],
            [.. command.SetAside.Select(result => result.Number)],
            IsReducedAgain: command.Replaces is not null));
        var afterwards = await Verifier.VerifyLedgerAsync(store, new VerificationOptions(), cancel);
        return new RepairReport(rebuild.Repaired, [.. recorded], afterwards);
    }

    private static RepairResults ToCommand(IGrouping<Guid, WrongResult> wrongResults, long latestNumber, string reason)
    {
        var setAside = wrongResults.Where(wrong => wrong.Digest is not null)
            .DistinctBy(wrong => wrong.Number)
            .OrderBy(wrong => wrong.Number)
            .Select(wrong => new SetAsideResult(wrong.Number, wrong.Digest!, wrong.Problem));
        var isCurrentWrong = wrongResults.Any(wrong => wrong.Number == latestNumber);
        return new RepairResults(wrongResults.Key, [.. setAside], isCurrentWrong ? latestNumber : null, reason);
    }
}
