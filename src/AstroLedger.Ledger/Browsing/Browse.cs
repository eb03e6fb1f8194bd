using System.Data.Common;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Browsing;

/// <summary>One page of a long list.</summary>
public sealed record Paged<T>(IReadOnlyList<T> Items, int Total);

/// <summary>What the pages' queries share. Each is paged or summed in SQL, so none grows with the ledger.</summary>
public static class Browse
{
    public const int PageSize = 50;

    /// <summary>Without merged stations and withdrawn sessions.</summary>
    public static async Task<(int Stations, int Sessions)> CountsAsync(IQuerySession db)
    {
        const string Query = """
            select (select count(*)::int from ledger.station_index),
                (select count(*)::int from ledger.session_index where state <> 'withdrawn')
            """;
        return (await db.RowsAsync(Query, row => (row.GetInt32(0), row.GetInt32(1)))).Single();
    }

    /// <param name="sql">A query whose last column is the number of rows on all pages.</param>
    /// <param name="page">Counted from 1.</param>
    internal static async Task<Paged<T>> PageAsync<T>(
        this IQuerySession db,
        string sql,
        int page,
        Func<DbDataReader, T> read,
        params (string Name, object? Value)[] parameters)
    {
        var rows = await db.RowsAsync(
            $"{sql} limit {PageSize} offset {(page - 1L) * PageSize}",
            row => (Item: read(row), Total: (int)row.GetInt64(row.FieldCount - 1)),
            parameters);
        if (rows.Count == 0 && page > 1)
        {
            // A page past the end has no row to tell the total.
            return await db.PageAsync(sql, page: 1, read, parameters) with { Items = [] };
        }

        return new Paged<T>([.. rows.Select(row => row.Item)], rows.FirstOrDefault().Total);
    }
}
