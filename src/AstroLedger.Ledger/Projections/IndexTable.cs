namespace AstroLedger.Ledger.Projections;

/// <summary>A table that triggers keep for lists and searches.</summary>
/// <param name="RowsSql">
/// Derives its rows. The triggers read the same from a view, but whoever alters the table can alter the view too.
/// </param>
internal sealed record IndexTable(string Name, string RowsSql)
{
    /// <summary>
    /// How a trigger's function is declared. It keeps its plans through a transaction, so one that fills a small table,
    /// as a rebuild does, would otherwise go on reading all of it for each row.
    /// </summary>
    public const string Routine = "language plpgsql set enable_seqscan = off";

    /// <summary>Each draws only on the projections and on those before it.</summary>
    public static IReadOnlyList<IndexTable> All { get; } =
        [new("session_index", SessionIndex.RowsSql), new("station_index", StationIndex.RowsSql)];

    /// <summary>The ids of the rows that are wrong, missing or needless.</summary>
    public Task<IReadOnlyList<Guid>> FindWrongRowsAsync(IQuerySession db) => db.QueryAsync<Guid>($"""
        select id from ledger.{Name} kept full join ({RowsSql}) derived using (id)
        where kept::text is distinct from derived::text
        """);

    /// <summary>Makes all its rows again, if the session commits.</summary>
    public void Refill(IDocumentSession db)
    {
        db.QueueSqlCommand($"delete from ledger.{Name}");
        db.QueueSqlCommand($"insert into ledger.{Name} {RowsSql}");
    }
}
