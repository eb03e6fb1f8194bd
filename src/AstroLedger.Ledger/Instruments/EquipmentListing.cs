namespace AstroLedger.Ledger;

/// <summary>A line in the list of instruments, chronometers or vessels.</summary>
public sealed record EquipmentListing(string Name, int SessionCount)
{
    /// <summary>All that sessions name under a header key, each as one of its sessions spells it.</summary>
    /// <param name="key">One that the <see cref="SessionCard"/> has, with an index.</param>
    /// <remarks>It steps through that index from name to name, and so unpacks two sessions for each name and not all of them.</remarks>
    internal static Task<List<EquipmentListing>> NamedUnderAsync(IQuerySession db, Field key)
    {
        var indexed = $"(data -> 'card' ->> '{key.Name}')";
        var written = $$"""jsonb_path_query_first(data, '$.book.header[*] ? (@.key == "{{key.Name}}").value.written') #>> '{}'""";
        return db.RowsAsync(
            $"""
            with recursive named (key) as (
                select min({indexed}) from ledger.mt_doc_session
                union all
                select (select min({indexed}) from ledger.mt_doc_session where {indexed} > named.key) from named where key is not null)
            select (select {written} from ledger.mt_doc_session where id = one), sessions
            from named, lateral (
                select count(*)::int as sessions, min(id::text)::uuid as one
                from ledger.mt_doc_session where {indexed} = named.key and state <> 'Withdrawn') naming
            where sessions > 0
            """,
            row => new EquipmentListing(row.GetString(0), row.GetInt32(1)));
    }

    /// <summary>In order of name. Those of one name become one, spelt as the first.</summary>
    internal static IReadOnlyList<EquipmentListing> Summed(IEnumerable<EquipmentListing> lines) =>
    [
        .. lines.GroupBy(line => Names.Key(line.Name))
            .Select(same => same.First() with { SessionCount = same.Sum(line => line.SessionCount) })
            .OrderBy(line => line.Name, StringComparer.OrdinalIgnoreCase),
    ];
}
