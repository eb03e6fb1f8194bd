namespace AstroLedger.Ledger;

/// <summary>Keeps sample books out of a ledger that is in real use.</summary>
public static class Samples
{
    /// <summary>Who records the samples. No account has this name, so whoever tries the demo may approve them.</summary>
    public const string Author = "Demo archivist";

    /// <summary>
    /// Whether the ledger has taken the samples before, whatever was tried in it since; or else holds nothing that did not
    /// begin as one of these files.
    /// </summary>
    public static async Task<bool> BelongInAsync(IQuerySession db, IEnumerable<byte[]> files) =>
        await db.QueryAsync<bool>(
            """
            select exists (select from ledger.mt_events where version = 1 and data #>> '{stamp,author}' = ?)
                or not exists (select from ledger.mt_doc_chronometer)
                and not exists (select from ledger.mt_doc_session where coalesce(data #>> '{originals,0,sha256}', '') <> all(?))
            """,
            Author,
            files.Select(Blobs.HashOf).ToArray()) is [true];
}
