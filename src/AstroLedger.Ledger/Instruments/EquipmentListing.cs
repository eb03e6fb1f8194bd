namespace AstroLedger.Ledger;

/// <summary>A line in the list of instruments, or of chronometers.</summary>
public sealed record EquipmentListing(string Name, int SessionCount)
{
    /// <summary>All that sessions name under a header key, in order of name.</summary>
    /// <param name="alsoKnown">Those that have a record of their own, and perhaps no session.</param>
    internal static async Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db, Field key, IEnumerable<string> alsoKnown)
    {
        var named = await db.QueryAsync<string>(
            """
            select line -> 'value' ->> 'written' from ledger.mt_doc_session, jsonb_array_elements(data -> 'book' -> 'header') line
            where line ->> 'key' = ? and state <> 'Withdrawn' order by 1
            """,
            key.Name);
        var counts = named.CountBy(Names.Key).ToDictionary();
        return
        [
            .. alsoKnown.UnionBy(named, Names.Key).Order(StringComparer.OrdinalIgnoreCase)
                .Select(name => new EquipmentListing(name, counts.GetValueOrDefault(Names.Key(name)))),
        ];
    }
}
