using System.Data.Common;
using System.Globalization;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Lists;

/// <summary>The ids on one page of a list.</summary>
/// <param name="Next">The cursor of the next page; null on the last.</param>
internal sealed record PageOfIds(Guid[] Ids, int Total, string? Next);

/// <summary>
/// The order of a list is kept from its first page on. A cursor of sort keys would lose or repeat a station that is
/// renamed between two pages, and an offset would do so after any write.
/// </summary>
internal static class KeptOrder
{
    private const string Table = "list_orders";

    public const string TableSql = $"""
        create unlogged table if not exists ledger.{Table} (
            id uuid primary key,
            question text not null,
            ids uuid[] not null,
            used timestamptz not null);
        """;

    private const string ForgetSql = $"""
        delete from ledger.{Table} where id in (
            select id from ledger.{Table}
            where used < now() - interval '1 day'
                or used < (select used from ledger.{Table} order by used desc offset 999 limit 1)
            for update skip locked)
        """;

    /// <param name="question">All that was asked but the page. Only the same question can go on from a cursor.</param>
    /// <param name="idsSql">Gives one array of all the ids, in order.</param>
    /// <remarks>An order's id is its hash, so a question that is asked again and again is kept once.</remarks>
    public static async Task<PageOfIds> FirstPageAsync(
        IQuerySession db, string question, string idsSql, IEnumerable<(string, object?)> values, int limit)
    {
        var query = $$"""
            with found (ids) as ({{idsSql}}),
            kept as (
                insert into ledger.{{Table}}
                select md5(@question || ids::text)::uuid, @question, ids, now()
                from found where cardinality(ids) > @limit
                on conflict (id) do update set used = excluded.used
                returning id)
            select (select id from kept), coalesce(cardinality(ids), 0), coalesce(ids[1 : @limit], '{}') from found
            """;
        var pages = await db.RowsAsync(
            query, row => ReadPage(row, skipped: 0), [.. values, ("question", question), ("limit", limit)]);
        if (pages[0].Next is not null)
        {
            await db.RowsAsync(ForgetSql, _ => 0);
        }

        return pages[0];
    }

    public static async Task<PageOfIds> NextPageAsync(IQuerySession db, string question, string cursor, int limit)
    {
        const string Query = $"""
            update ledger.{Table} set used = now() where id = @id and question = @question
            returning id, cardinality(ids), ids[@skipped + 1 : @skipped + @limit]
            """;
        var (id, skipped) = Parse(cursor);
        var pages = await db.RowsAsync(
            Query,
            row => ReadPage(row, skipped),
            ("id", id),
            ("question", question),
            ("skipped", skipped),
            ("limit", limit));
        const string Lost = "This cursor has expired, or belongs to another list, order or filter. Begin again.";
        return pages is [var page] ? page : throw new ConflictException(Lost) { Field = ListParameters.After.Name };
    }

    private static PageOfIds ReadPage(DbDataReader row, int skipped)
    {
        var total = row.GetInt32(1);
        var ids = row.GetFieldValue<Guid[]>(2);
        var passed = skipped + ids.Length;
        return new PageOfIds(ids, total, Next: passed < total ? $"{row.GetGuid(0):N}.{passed}" : null);
    }

    private static (Guid Id, int Skipped) Parse(string cursor) =>
        cursor.Split('.') is [var order, { Length: < 10 } count]
        && Guid.TryParseExact(order, "N", out var id)
        && int.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out var skipped)
            ? (id, skipped)
            : throw new RefusalException("is not the cursor of a page").About(ListParameters.After.Name, cursor);
}
