namespace AstroLedger.Ledger;

/// <summary>All that a ledger keeps for ever, as it is stored: in its database, or in an exported file.</summary>
/// <remarks>Each sequence is read as it goes by. The data of one item is good only until the next is asked for.</remarks>
internal interface IRecords
{
    /// <summary>By number.</summary>
    IAsyncEnumerable<Signed<Checkpoint>> CheckpointsAsync();

    /// <summary>By the checkpoint that first had each, then by place.</summary>
    IAsyncEnumerable<Head> HeadsAsync();

    /// <summary>Stream by stream, and by version within each.</summary>
    IAsyncEnumerable<StoredEvent> EventsAsync();

    /// <summary>Subject by subject, and by number within each.</summary>
    IAsyncEnumerable<StoredResult> ResultsAsync();

    IAsyncEnumerable<(string Sha256, Stream Content)> FilesAsync();

    /// <summary>It may be called by several threads at once, and while the results are being read.</summary>
    Task<Holdings> NamedByAsync(ReductionInputs inputs);
}
