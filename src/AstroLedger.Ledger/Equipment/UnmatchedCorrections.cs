using System.Text.Json;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Equipment;

/// <summary>Finds the corrections in a set of constants that apply to none of the recorded sessions.</summary>
public static class UnmatchedCorrections
{
    /// <summary>A sentence for each, which says whether its subject or its dates are the cause.</summary>
    public static async Task<IReadOnlyList<string>> NotesAsync(IQuerySession db, IEnumerable<Correction> corrections)
    {
        const string Query = """
            select (data #> '{card,footprint,subjects}')::text, array_agg(distinct floor(day)::int)
            from ledger.mt_doc_session, lateral (select (data #>> '{card,firstDay}')::float8) began (day)
            where state <> 'Withdrawn' and day is not null
            group by 1 order by 1
            """;
        var listed = corrections.ToList();
        if (listed.Count == 0)
        {
            return [];
        }

        var sessions = await db.RowsAsync(Query, row => new SessionsBySubject(
            JsonSerializer.Deserialize<Dictionary<string, string>>(row.GetString(0))!, row.GetFieldValue<int[]>(1)));
        return [.. listed.Select(correction => correction.WhyUnmatched(sessions)).OfType<string>()];
    }
}
