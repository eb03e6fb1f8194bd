using System.Security.Cryptography;
using System.Text;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Audit.Records;

/// <summary>A kept result as it lies in the database or in an export.</summary>
/// <param name="Data">A <see cref="KeptResult"/> as JSON, in UTF-8.</param>
internal readonly record struct StoredResult(Guid Subject, long Number, ReadOnlyMemory<byte> Data)
{
    private static readonly OmittedMember SessionResults = new([.. "result"u8], [.. "sessions"u8]);

    /// <summary>Chains a subject's results as a stream's events are chained.</summary>
    /// <param name="previous">What this gave for the result before; empty for the first.</param>
    /// <param name="digest">The result's own <see cref="Digest"/>.</param>
    public static string Chain(string previous, string digest) =>
        Blobs.HashOf(Encoding.ASCII.GetBytes(previous + digest));

    /// <inheritdoc cref="KeptResult.Digest"/>
    public string Digest() => KeptResult.Digest(Data.Span);

    /// <summary>The chain that the checkpoints of formats 1 and 2 signed. It omits the sessions' own results.</summary>
    /// <param name="previous">What this gave for the result before; empty for the first.</param>
    public string ChainOutline(string previous) =>
        Hash(CanonicalWriter.Begin().Raw(previous).Value(Data.Span, without: SessionResults, fractions: true));

    private static string Hash(CanonicalWriter canonical) =>
        Convert.ToHexStringLower(SHA256.HashData(canonical.Written));
}
