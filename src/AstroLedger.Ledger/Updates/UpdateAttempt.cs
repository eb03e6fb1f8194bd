using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Updates;

/// <summary>The last scheduled update, on whichever node it ran.</summary>
/// <param name="Fault">Why it failed, or null.</param>
public sealed record UpdateAttempt(DateTimeOffset At, string? Fault)
{
    internal const string TableName = "update_attempt";

    internal const string TableSql =
        $"create table if not exists ledger.{TableName} (at timestamptz primary key, fault text);";

    private static readonly TimeSpan RetryAfter = TimeSpan.FromHours(1);

    /// <summary>Why the updates fail, while a server is still trying them. Otherwise null.</summary>
    public static async Task<string?> PresentFaultAsync(IQuerySession db, DateTimeOffset now) =>
        await LastAsync(db) is { } last && now < last.At + 2 * RetryAfter ? last.Fault : null;

    internal static async Task<UpdateAttempt?> LastAsync(IQuerySession db)
    {
        var attempts = await db.RowsAsync(
            $"select at, fault from ledger.{TableName}",
            row => new UpdateAttempt(row.GetFieldValue<DateTimeOffset>(0), row.Get<string>(1)));
        return attempts.SingleOrDefault();
    }

    internal DateTimeOffset NextDue(TimeSpan interval) => At + (Fault is null ? interval : RetryAfter);

    internal void Keep(IDocumentSession db)
    {
        db.QueueSqlCommand($"delete from ledger.{TableName}");
        db.QueueSqlCommand(
            $"insert into ledger.{TableName} values (?, nullif(?, ''))", At, Fault?.Replace('\0', '\uFFFD') ?? "");
    }
}
