using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Filing;

/// <summary>Finds sessions by the <c>session</c> key of their headers, with which an observer names a book.</summary>
internal static class SessionKeys
{
    /// <summary>The sessions that have the key of any of these books, and are not withdrawn.</summary>
    public static async Task<List<Session>> FindAsync(IQuerySession db, IEnumerable<FieldBook> books)
    {
        string[] keys = [.. books.Select(book => book.Text(Fields.Session)).OfType<string>().Select(Names.Key)];
        if (keys.Length == 0)
        {
            return [];
        }

        var sessions = await db.QueryAsync<Session>("where data -> 'card' ->> 'key' = any(?)", [keys]);
        return [.. sessions.Where(session => !session.IsWithdrawn)];
    }
}
