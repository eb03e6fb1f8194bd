using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Storage;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Operating;

/// <summary>Announces that an adoption has ended, once all else that follows from it has been announced.</summary>
internal sealed class AdoptionEnd(
    IDocumentStore store, DueProgrammes programmes, DueCheckpoints checkpoints, TimeProvider time) : IDueWorker
{
    public async Task<IReadOnlyList<Exception>> DoDueWorkAsync(WorkScope scope, CancellationToken cancel)
    {
        await using var db = store.LightweightSession();
        var due = await DueWorkTable.ReadAsync(db, [WorkKind.AdoptionEnd]);
        if (due.Count == 0 || await DueReductions.AdoptionProgressAsync(db) is { Waiting: > 0 })
        {
            return [];
        }

        // Another node may have kept the last results only after this one had looked at the programmes.
        await programmes.DoDueWorkAsync(scope, cancel);
        await checkpoints.DoDueWorkAsync(scope, cancel);

        // Meanwhile another node may have announced it, or another adoption may have begun.
        await db.LockConstantsAsync();
        if (due.ToHashSet().SetEquals(await DueWorkTable.ReadAsync(db, [WorkKind.AdoptionEnd])))
        {
            db.Raise(await DescribeAsync(db), Audience.Supervisors);
            DueWorkTable.Remove(db, due);
            await db.SaveChangesAsync(cancel);
        }

        return [];
    }

    private async Task<Notice> DescribeAsync(IQuerySession db)
    {
        var adoption = await AdoptionView.LatestAsync(db);
        var stale = await db.Query<Programme>().CountAsync(programme => programme.State == ProgrammeState.Stale);
        var text = $"{adoption.Author} adopted them: {adoption.Reason}\n"
            + $"Results reduced again: {adoption.Rereduced}; untouched: {adoption.Untouched}; "
            + $"failed: {adoption.Failed}. The ledger now has {Spelling.Count(stale, "stale approval")}.";
        var title = $"The adoption of constants {adoption.Name} has ended";
        return new Notice(NoticeKind.AdoptionEnded, time.GetUtcNow(), title, text, "/adoption")
        {
            Data =
            {
                ["constants"] = adoption.Name,
                ["was"] = adoption.Was,
                ["author"] = adoption.Author,
                ["rereduced"] = adoption.Rereduced,
                ["untouched"] = adoption.Untouched,
                ["failed"] = adoption.Failed,
                ["stale"] = stale,
            },
        };
    }
}
