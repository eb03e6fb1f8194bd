using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Equipment;

/// <summary>A line in the list of instruments, chronometers or vessels.</summary>
public sealed record EquipmentListing(string Name, int SessionCount)
{
    /// <summary>All that sessions name under a header key, each as one of its sessions spells it.</summary>
    /// <param name="key">One that the <see cref="SessionCard"/> has, with an index.</param>
    /// <param name="part">What the names must hold, as <see cref="Names.Key"/> writes it.</param>
    /// <remarks>It steps through the index from name to name, and so unpacks only two sessions for each.</remarks>
    internal static Task<List<EquipmentListing>> NamedUnderAsync(IQuerySession db, Field key, string part)
    {
        var indexed = $"(data -> 'card' ->> '{key.Name}')";
        var path = $"""$.book.header[*] ? (@.key == "{key.Name}").value.written""";
        var query = $$"""
            with recursive named (key) as (
                select min({{indexed}}) from ledger.mt_doc_session
                union all
                select (select min({{indexed}}) from ledger.mt_doc_session where {{indexed}} > named.key)
                from named where key is not null)
            select
                (select jsonb_path_query_first(data, '{{path}}') #>> '{}'
                    from ledger.mt_doc_session where id = example),
                sessions
            from named, lateral (
                select count(*)::int as sessions, min(id::text)::uuid as example
                from ledger.mt_doc_session where {{indexed}} = named.key and state <> 'Withdrawn') naming
            where strpos(named.key, @part) > 0 and sessions > 0
            """;
        return db.RowsAsync(query, row => new EquipmentListing(row.GetString(0), row.GetInt32(1)), ("part", part));
    }

    /// <summary>Sorts lines by name, and makes one line of those with the same name, spelt as the first.</summary>
    internal static List<EquipmentListing> Merge(IEnumerable<EquipmentListing> lines)
    {
        var merged = lines
            .GroupBy(line => Names.Key(line.Name))
            .Select(same => same.First() with { SessionCount = same.Sum(line => line.SessionCount) });
        return [.. merged.OrderBy(line => line.Name, StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>The refusal of a name that is not in a list.</summary>
    /// <param name="kind">Such as <c>instrument</c>.</param>
    internal static NotFoundException NotFound(string kind, string name, IEnumerable<EquipmentListing> known)
    {
        var suggestion = Spelling.Suggest(name, known.Select(line => line.Name));
        return new NotFoundException($"There is no {kind} '{Spelling.Quotable(name)}'.{suggestion}") { Field = kind };
    }
}
