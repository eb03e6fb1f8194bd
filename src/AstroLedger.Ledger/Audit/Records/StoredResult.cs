using System.Security.Cryptography;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Audit.Records;

/// <summary>A kept result as it lies in the database or in an export.</summary>
/// <param name="Data">A <see cref="KeptResult"/> as JSON, in UTF-8.</param>
internal readonly record struct StoredResult(Guid Subject, long Number, ReadOnlyMemory<byte> Data)
{
    /// <summary>
    /// The part of a result that is hashed. The sessions' own results are left out: they are nearly all of its bulk,
    /// and <c>verify</c> computes them again.
    /// </summary>
    public const string HashedPartSql = "data #- '{result,sessions}'";

    private static readonly OmittedMember SessionResults = new([.. "result"u8], [.. "sessions"u8]);

    /// <summary>Chains a subject's results as a stream's events are chained.</summary>
    /// <param name="previous">What this gave for the result before; empty for the first.</param>
    public string HashAfter(string previous)
    {
        var canonical = CanonicalWriter.Begin()
            .Raw(previous)
            .Value(Data.Span, without: SessionResults, fractions: true);
        return Convert.ToHexStringLower(SHA256.HashData(canonical.Written));
    }
}
