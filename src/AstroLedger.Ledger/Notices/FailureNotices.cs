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

    /// <summary>For work that has no transaction left. If the database is what failed, nobody can be told.</summary>
    /// <inheritdoc cref="RaiseFailure"/>
    public static Task TryRaiseFailureAsync(
        this IDocumentStore store, string title, string fault, string page, DateTimeOffset now) =>
        store.TryRaiseOnceADayAsync(title, new Notice(NoticeKind.WorkFailed, now, title, fault, page));

    /// <returns>Whether the database took it.</returns>
    internal static async Task<bool> TryRaiseOnceADayAsync(this IDocumentStore store, string fault, Notice notice)
    {
        try
        {
            await using var db = store.LightweightSession();
            db.RaiseOnceADay(fault, notice, Audience.Administrators);
            await db.SaveChangesAsync();
            return true;
        }
        catch (Exception refusal) when (refusal is MartenException or DbException)
        {
            return false;
        }
    }
}
