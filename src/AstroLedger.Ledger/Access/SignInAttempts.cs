using AstroLedger.Ledger.Storage;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Access;

/// <summary>Too many wrong passwords were given for a name.</summary>
public sealed class ThrottledException(TimeSpan wait) : RefusalException(
    $"Too many attempts to sign in. Try again in {Math.Ceiling(wait.TotalMinutes)} min.", "throttled")
{
    public TimeSpan Wait { get; } = wait;
}

/// <summary>Counts the attempts to sign in under each name, known or not, across all nodes.</summary>
internal static class SignInAttempts
{
    private const int AllowedInWindow = 5;

    /// <summary>Counts one attempt, and clears out the other names' windows that have ended.</summary>
    private const string CountSql = """
        with counted as (
            insert into ledger.sign_in_attempts as earlier values (@account, 1, @until)
            on conflict (account) do update set
                count = case when earlier.until > @now then earlier.count + 1 else 1 end,
                until = case when earlier.until > @now then earlier.until else @until end
            returning count, until),
        lapsed as (
            delete from ledger.sign_in_attempts where account in (
                select account from ledger.sign_in_attempts
                where until <= @now and account <> @account for update skip locked))
        select count, until from counted
        """;

    private static readonly TimeSpan Window = TimeSpan.FromMinutes(5);

    /// <summary>An attempt is counted before its password is looked at, so that many at once gain nothing.</summary>
    public static async Task CountAsync(IQuerySession db, Guid account, DateTimeOffset now)
    {
        var rows = await db.RowsAsync(
            CountSql,
            row => (Count: row.GetInt32(0), Until: row.GetFieldValue<DateTimeOffset>(1)),
            ("account", account),
            ("now", now),
            ("until", now + Window));
        var attempts = rows.Single();
        if (attempts.Count > AllowedInWindow)
        {
            throw new ThrottledException(attempts.Until - now);
        }
    }

    public static void Forget(IDocumentSession db, Guid account) =>
        db.QueueSqlCommand("delete from ledger.sign_in_attempts where account = ?", account);
}
