using System.Security.Cryptography;

namespace AstroLedger.Ledger;

/// <param name="Data">A <see cref="StationReduction"/> as JSON, in UTF-8.</param>
internal readonly record struct StoredResult(Guid Subject, long Number, ReadOnlyMemory<byte> Data)
{
    /// <summary>What a checkpoint need not read. It is nearly all of a result's bulk, and <c>verify</c> computes it again.</summary>
    public const string WithoutWorking = "data #- '{result,sessions}'";

    private static readonly Omission Working = new([.. "result"u8], [.. "sessions"u8]);

    /// <summary>Chains a subject's results as a stream's events are chained.</summary>
    /// <param name="previous">What this gave for the result before; empty for the first.</param>
    public string HashAfter(string previous) =>
        Convert.ToHexStringLower(SHA256.HashData(CanonicalWriter.Begin().Raw(previous).Value(Data.Span, Working, fractions: true).Written));
}
