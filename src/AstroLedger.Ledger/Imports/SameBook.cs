using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Imports;

/// <summary>A session that a book with the very same content was imported into, at any time.</summary>
/// <param name="station">The present name of its station.</param>
public sealed class SameBook(Session session, string? station) : ImportTarget
{
    /// <summary>
    /// The contents are looked up one by one. Asked for all at once, PostgreSQL would unpack every book of a ledger of
    /// some thousands, since it takes their table for a small one.
    /// </summary>
    private const string HasAnyContentSql = """
        id = any(array(
            select holder.id from unnest(?::jsonb[]) wanted,
                lateral (select id from ledger.mt_doc_session where data -> 'contents' @> wanted offset 0) holder))
        """;

    internal override Session Existing => session;

    internal static async Task<SameBook?> FindAsync(IQuerySession db, ImportBook book) =>
        (await FindAllAsync(db, [book])).GetValueOrDefault(book.Original.ContentHash);

    /// <returns>By the content's hash. Of several such sessions, one that is not withdrawn is preferred.</returns>
    internal static async Task<Dictionary<string, SameBook>> FindAllAsync(
        IQuerySession db, IEnumerable<ImportBook> books)
    {
        var sessions = await ListSessionsAsync(db, books);
        var stations = await StationDirectory.NamesOfAsync(db, sessions.Select(found => found.Station).OfType<Guid>());
        var byContent = new Dictionary<string, SameBook>();
        foreach (var found in sessions.OrderBy(candidate => candidate.State))
        {
            foreach (var content in found.Contents)
            {
                byContent.TryAdd(content, new SameBook(found, stations.GetValueOrDefault(found.Subject)));
            }
        }

        return byContent;
    }

    /// <summary>Every session that any of the books was imported into.</summary>
    internal static Task<IReadOnlyList<Session>> ListSessionsAsync(IQuerySession db, IEnumerable<ImportBook> books)
    {
        var contents = Sql.JsonTexts(books.Select(book => book.Original.ContentHash));
        return db.QueryAsync<Session>($"where {HasAnyContentSql}", [contents]);
    }

    /// <summary>The hashes of those of the books' contents that the ledger has.</summary>
    internal static async Task<HashSet<string>> ListRecordedAsync(IQuerySession db, IEnumerable<ImportBook> books)
    {
        const string Query =
            $"select jsonb_array_elements_text(data -> 'contents') from ledger.mt_doc_session where {HasAnyContentSql}";
        var contents = Sql.JsonTexts(books.Select(book => book.Original.ContentHash));
        return [.. await db.QueryAsync<string>(Query, [contents])];
    }

    internal override Imported Record(ImportBook command, NewEvents events)
    {
        var notes = new List<string>();
        if (session.IsWithdrawn)
        {
            notes.Add("The session is withdrawn. To record the book again, import it as a new session.");
        }
        else if (command.Options.Station is { } chosen && !Names.Same(chosen, station))
        {
            notes.Add($"It was not filed under '{chosen}'. To put it there, move the session.");
        }

        return new Imported(session.Id, command.Parsed.Name, station, ImportOutcome.Unchanged, notes);
    }
}
