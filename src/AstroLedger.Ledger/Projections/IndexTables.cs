namespace AstroLedger.Ledger.Projections;

/// <summary>
/// The tables that triggers keep for lists and searches. Each has a view, named like it with <c>_source</c> at the
/// end, that derives its rows from the projections.
/// </summary>
internal static class IndexTables
{
    public static Task<IReadOnlyList<string>> NamesAsync(IQuerySession db) => db.QueryAsync<string>("""
        select tablename::text from pg_tables join pg_views using (schemaname)
        where schemaname = 'ledger' and viewname = tablename || '_source' order by 1
        """);

    /// <summary>The ids of the rows that are wrong, missing or needless.</summary>
    public static Task<IReadOnlyList<Guid>> WrongRowsAsync(IQuerySession db, string table) => db.QueryAsync<Guid>($"""
        select id from ledger.{table} kept full join ledger.{table}_source derived using (id)
        where kept::text is distinct from derived::text
        """);
}
