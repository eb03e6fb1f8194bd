using System.Data.Common;
using Marten.Exceptions;

namespace AstroLedger.Ledger.Notices;

/// <summary>Tells the administrators of work that fails: at once, and daily while it goes on.</summary>
public static class FailureNotices
{
    /// <param name="title">What failed. It also tells one failure from another.</param>
    public static void RaiseFailure(
        this IDocumentSession db, string title, string fault, string page, DateTimeOffset now) =>
        db.RaiseOnceADay(title, new Notice(NoticeKind.WorkFailed, now, title, fault, page), Audience.Administrators);

    /// <returns>Whether the database took it.</returns>
    internal static Task<bool> TryRaiseOnceADayAsync(this IDocumentStore store, string fault, Notice notice) =>
        store.TryReportAsync(db =>
        {
            db.RaiseOnceADay(fault, notice, Audience.Administrators);
            return Task.CompletedTask;
        });

    /// <summary>For work that has no transaction left. If the database is what failed, nobody can be told.</summary>
    /// <returns>Whether the database took the report.</returns>
    internal static async Task<bool> TryReportAsync(this IDocumentStore store, Func<IDocumentSession, Task> report)
    {
        try
        {
            await using var db = store.LightweightSession();
            await report(db);
            await db.SaveChangesAsync();
            return true;
        }
        catch (Exception refusal) when (refusal is MartenException or DbException)
        {
            return false;
        }
    }
}
