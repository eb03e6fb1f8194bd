using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Imports;

/// <summary>A session that a book with the very same content was imported into, at any time.</summary>
/// <param name="station">The present name of its station.</param>
public sealed class SameBook(Session session, string? station) : ImportTarget
{
    internal static async Task<SameBook?> FindAsync(IQuerySession db, ImportBook book) =>
        (await FindAllAsync(db, [book])).GetValueOrDefault(book.Original.ContentHash);

    /// <returns>By the content's hash. Of several such sessions, one that is not withdrawn is preferred.</returns>
    internal static async Task<Dictionary<string, SameBook>> FindAllAsync(
        IQuerySession db, IEnumerable<ImportBook> books)
    {
        var contents = Sql.JsonTexts(books.Select(book => book.Original.ContentHash));
        var sessions = await db.QueryAsync<Session>("where data -> 'contents' @> any(?::jsonb[])", [contents]);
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

    internal override Imported Record(ImportBook command, NewEvents events)
    {
        string[] notes = session.IsWithdrawn
            ? ["The session is withdrawn. To record the book again, import it with --as-new."]
            : [];
        return new Imported(session.Id, command.Parsed.Name, station, ImportOutcome.Unchanged, notes);
    }
}
