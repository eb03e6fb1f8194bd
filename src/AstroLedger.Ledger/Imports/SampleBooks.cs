using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Imports;

/// <summary>Keeps sample books out of a ledger that is in real use.</summary>
public static class SampleBooks
{
    /// <summary>Who records the samples. No account has this name, so whoever tries them may approve them.</summary>
    public const string Author = "Demo archivist";

    /// <summary>
    /// True if the ledger has taken the samples before, whatever was tried in it since, or if it holds nothing that did
    /// not begin as one of these files.
    /// </summary>
    public static async Task<bool> BelongInAsync(IQuerySession db, IEnumerable<byte[]> files)
    {
        const string Query = """
            select exists (select from ledger.mt_events where version = 1 and data #>> '{stamp,author}' = ?)
                or not exists (select from ledger.mt_doc_chronometer)
                and not exists (
                    select from ledger.mt_doc_session where coalesce(data #>> '{originals,0,sha256}', '') <> all(?))
            """;
        return (await db.QueryAsync<bool>(Query, Author, files.Select(Blobs.HashOf).ToArray())).Single();
    }
}
