using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.DueWork;

/// <summary>
/// The reductions in the <see cref="DueWorkTable"/>. While a subject has one, its result is behind its sources.
/// </summary>
internal static class DueReductions
{
    /// <summary>The SQL condition that picks the reductions out of all due work.</summary>
    public const string KindsSql = $"kind in ('{WorkKind.Reduction}', '{WorkKind.Adoption}')";

    private const string OfAdoptionSql = $"kind = '{WorkKind.Adoption}'";
    private const string SubjectsSql = $"select distinct subject from ledger.due_work where {KindsSql}";

    /// <summary>A failed reduction rests for a minute. A new one is left to the queue for three seconds.</summary>
    private const string UnattendedSql = $"""
        case when failed is not null then failed < now() - interval '1 minute'
            else {OfAdoptionSql} or since < now() - interval '3 seconds' end
        """;

    /// <summary>An SQL condition: the result of the subject in this column is behind its sources.</summary>
    public static string IsBehindSql(string column) =>
        $"exists (select from ledger.due_work where {KindsSql} and subject = {column})";

    /// <summary>Ask this before reading the result. Then a result that is said to be up to date is so.</summary>
    public static async Task<bool> IsBehindAsync(IQuerySession db, Guid subject) =>
        await db.QueryAsync<bool>($"select {IsBehindSql("?")}", subject) is [true];

    public static Task<IReadOnlyList<Guid>> SubjectsAsync(IQuerySession db, WorkScope? scope = null) => scope switch
    {
        { Request: { } request } => db.QueryAsync<Guid>($"{SubjectsSql} and cause = ? order by 1", request),
        { IsUnattendedOnly: true } => db.QueryAsync<Guid>($"{SubjectsSql} and {UnattendedSql} order by 1"),
        _ => db.QueryAsync<Guid>($"{SubjectsSql} order by 1"),
    };

    /// <summary>At most one adoption is under way, and these are now its subjects.</summary>
    public static void ReplaceAdoption(IDocumentSession db, IReadOnlyCollection<Guid> subjects, string request)
    {
        db.QueueSqlCommand($"delete from ledger.due_work where {OfAdoptionSql}");
        DueWorkTable.Add(db, WorkKind.Adoption, subjects, request);
    }

    /// <summary>The subjects that the adoption under way has yet to reduce.</summary>
    public static Task<IReadOnlyList<Guid>> AdoptionSubjectsAsync(IQuerySession db) =>
        db.QueryAsync<Guid>($"select subject from ledger.due_work where {OfAdoptionSql}");

    /// <summary>The adoption's next subjects in order of id, without those that have failed.</summary>
    public static Task<IReadOnlyList<Guid>> NextAdoptionBatchAsync(IQuerySession db, Guid after, int size) =>
        db.QueryAsync<Guid>(
            $"""
            select subject from ledger.due_work
            where {OfAdoptionSql} and fault is null and subject > ? order by 1 limit ?
            """,
            after,
            size);

    /// <returns>How many of the adoption's subjects still wait, and the fault of each that has failed.</returns>
    public static async Task<(int Waiting, Dictionary<Guid, string> Faults)> AdoptionProgressAsync(IQuerySession db)
    {
        var groups = await db.RowsAsync(
            $"""
            select case when fault is not null then subject end, fault, count(*)::int
            from ledger.due_work where {OfAdoptionSql} group by 1, 2
            """,
            row => (Subject: row.Get<Guid>(0), Fault: row.Get<string>(1), Count: row.GetInt32(2)));
        var waiting = groups.Where(group => group.Fault is null).Sum(group => group.Count);
        var failed = groups.Where(group => group.Fault is not null);
        return (waiting, failed.ToDictionary(group => group.Subject, group => group.Fault!));
    }

    /// <summary>Reads the subjects' reductions, and removes them if the session commits.</summary>
    public static async Task<List<DueItem>> TakeAsync(IDocumentSession db, IReadOnlyList<Guid> subjects)
    {
        var items = await DueWorkTable.ReadAsync(db, [WorkKind.Reduction, WorkKind.Adoption], subjects);
        DueWorkTable.Remove(db, items);
        return items;
    }

    public static void MarkFailed(IDocumentSession db, Guid subject, string fault) => db.QueueSqlCommand(
        $"update ledger.due_work set fault = ?, failed = now() where {KindsSql} and subject = ?", fault, subject);
}
