using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Audit.Records;

/// <summary>All that a ledger keeps for ever, as it is stored in its database or in an exported file.</summary>
/// <remarks>Each sequence is streamed. The data of one item is valid only until the next is asked for.</remarks>
internal interface IRecords
{
    /// <summary>What results are computed from. Several threads may use it at once, while results are read.</summary>
    IHistory History { get; }

    /// <summary>In order of number.</summary>
    IAsyncEnumerable<Signed<Checkpoint>> CheckpointsAsync();

    /// <summary>In order of the checkpoint that first had each, and then of place.</summary>
    IAsyncEnumerable<Head> HeadsAsync();

    /// <summary>Stream by stream, and in order of version within each.</summary>
    IAsyncEnumerable<StoredEvent> EventsAsync();

    /// <summary>Subject by subject, and in order of number within each.</summary>
    IAsyncEnumerable<StoredResult> ResultsAsync();

    IAsyncEnumerable<(string Sha256, Stream Content)> FilesAsync();
}
