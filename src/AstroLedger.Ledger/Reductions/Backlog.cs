namespace AstroLedger.Ledger;

/// <summary>
/// The subjects whose streams have moved since their last reduction. An entry is committed with the events and removed with
/// the result, so any process can see what is behind, at a cost that does not grow with the ledger, and without waiting
/// for Wolverine to give up on the node that holds the message.
/// </summary>
internal static class Backlog
{
    public static void Add(IDocumentSession db, IReadOnlyCollection<Guid> subjects, string request) =>
        db.QueueSqlCommand("insert into ledger.backlog (subject, request) select unnest(?), ?", subjects.ToArray(), request);

    /// <param name="request">Only those that this request caused.</param>
    public static Task<IReadOnlyList<Guid>> SubjectsAsync(IQuerySession db, string? request = null) => request is null
        ? db.QueryAsync<Guid>("select distinct subject from ledger.backlog")
        : db.QueryAsync<Guid>("select distinct subject from ledger.backlog where request = ?", request);

    /// <summary>Ask before reading the result: then one that is called up to date is.</summary>
    public static async Task<bool> HoldsAsync(IQuerySession db, Guid subject) =>
        await db.QueryAsync<bool>("select exists (select from ledger.backlog where subject = ?)", subject) is [true];

    /// <summary>Removes a subject's entries if this transaction commits. One that is added meanwhile stays.</summary>
    public static async Task<bool> TakeAsync(IDocumentSession db, Guid subject)
    {
        var entries = await db.QueryAsync<long>("select id from ledger.backlog where subject = ?", subject);
        db.QueueSqlCommand("delete from ledger.backlog where id = any(?)", [entries.ToArray()]);
        return entries.Count > 0;
    }
}
