using System.Data.Common;

namespace AstroLedger.Ledger;

/// <summary>One page of a long list.</summary>
public sealed record Paged<T>(IReadOnlyList<T> Items, int Total);

/// <summary>What the queries of the pages share. Each is cut to a page or summed up in SQL, so no answer grows with the ledger.</summary>
public static class Browse
{
    public const int PageSize = 50;

    /// <summary>Without merged stations and withdrawn sessions.</summary>
    public static async Task<(int Stations, int Sessions)> CountsAsync(IQuerySession db) => (await db.RowsAsync(
        """
        select (select count(*)::int from ledger.station_index),
            (select count(*)::int from ledger.session_index where state <> 'withdrawn')
        """,
        row => (row.GetInt32(0), row.GetInt32(1))))[0];

    /// <param name="sql">Its last column is <c>count(*) over ()</c>.</param>
    internal static async Task<Paged<T>> PageAsync<T>(
        this IQuerySession db, string sql, int page, Func<DbDataReader, T> read, params (string Name, object? Value)[] parameters)
    {
        var rows = await db.RowsAsync(
            $"{sql} limit {PageSize} offset {(page - 1L) * PageSize}",
            row => (Item: read(row), Total: row.GetInt64(row.FieldCount - 1)),
            parameters);

        // A page past the end has no row to tell the total.
        var total = rows is [var first, ..] ? (int)first.Total : page > 1 ? (await db.PageAsync(sql, 1, read, parameters)).Total : 0;
        return new([.. rows.Select(row => row.Item)], total);
    }
}
