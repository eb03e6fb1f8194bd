using System.Data.Common;
using Marten.Exceptions;

namespace AstroLedger.Ledger.Notices;

/// <summary>Tells the administrators of background work that fails: at once, and daily while it goes on.</summary>
public static class FailureNotices
{
    /// <param name="title">What failed. It also tells one failure from another.</param>
    public static void RaiseFailure(
        this IDocumentSession db, string title, string fault, string page, DateTimeOffset now) =>
        db.RaiseOnceADay(title, new Notice(NoticeKind.WorkFailed, now, title, fault, page), Audience.Administrators);

    /// <summary>For work that has no transaction left. If the database is what failed, nobody can be told.</summary>
    /// <inheritdoc cref="RaiseFailure"/>
    public static async Task TryRaiseFailureAsync(
        this IDocumentStore store, string title, string fault, string page, DateTimeOffset now)
    {
        try
        {
            await using var db = store.LightweightSession();
            db.RaiseFailure(title, fault, page, now);
            await db.SaveChangesAsync();
        }
        catch (Exception refused) when (refused is MartenException or DbException)
        {
            // The caller has logged the fault, and will meet it again.
        }
    }
}
