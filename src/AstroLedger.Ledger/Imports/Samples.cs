namespace AstroLedger.Ledger;

/// <summary>Keeps sample books out of a ledger that is in real use.</summary>
public static class Samples
{
    /// <summary>Whether every record in the ledger began as one of these files. That is so of an empty one too.</summary>
    public static async Task<bool> AreAllThereIsAsync(IQuerySession db, IEnumerable<byte[]> files) =>
        !await db.Query<Chronometer>().AnyAsync()
        && await db.QueryAsync<bool>(
            "select exists (select from ledger.mt_doc_session where coalesce(data #>> '{originals,0,sha256}', '') <> all(?))",
            [files.Select(Blobs.HashOf).ToArray()]) is [false];
}
