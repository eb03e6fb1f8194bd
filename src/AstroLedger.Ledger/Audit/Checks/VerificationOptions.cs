using System.Security.Cryptography;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>How far a verification goes. Each depth includes the ones before it.</summary>
public enum VerificationDepth
{
    /// <summary>The checkpoints and the events are as they were recorded.</summary>
    Chain,

    /// <summary>The files and the results are as they were stored.</summary>
    Hashes,

    /// <summary>Every result and every projection follows from the events.</summary>
    Everything,
}

/// <summary>What is asked of a ledger beyond agreeing with itself.</summary>
public sealed record VerificationOptions
{
    private const int FingerprintDigits = 2 * SHA256.HashSizeInBytes;

    /// <summary>So many are few enough to copy from paper, and too many to be hit by chance or by trying.</summary>
    private const int LeastHashDigits = 24;

    /// <summary>The fingerprints of keys. If there are any, every checkpoint must be signed by one of them.</summary>
    public IReadOnlyList<string> Keys { get; init => field = [.. value.Select(ParseFingerprint)]; } = [];

    /// <summary>A checkpoint since which the ledger must only have grown.</summary>
    public LodgedCheckpoint? Since { get; init; }

    public VerificationDepth Depth { get; init; } = VerificationDepth.Everything;

    /// <summary>The hash on a datasheet, or its beginning. It needs the depth of everything.</summary>
    public string? Datasheet { get; init => field = value is null ? null : ParseDatasheetHash(value); }

    internal bool Accepts(string signer) => Keys.Count == 0 || Keys.Contains(signer);

    internal void RequireDepthForDatasheet()
    {
        if (Datasheet is not null && Depth < VerificationDepth.Everything)
        {
            const string Message = "A datasheet is proved only by a whole verification, and not by the chain alone.";
            throw new RefusalException(Message) { Field = "datasheet" };
        }
    }

    private static string ParseDatasheetHash(string text)
    {
        var digits = text.Trim().Replace(" ", "").ToLowerInvariant();
        if (digits.Length is < LeastHashDigits or > FingerprintDigits || !digits.All(char.IsAsciiHexDigit))
        {
            var advice = $"Give its {FingerprintDigits} hexadecimal digits, or at least the first {LeastHashDigits}.";
            var message = $"'{Spelling.Quotable(text)}' is not a datasheet's hash. {advice}";
            throw new RefusalException(message) { Field = "datasheet" };
        }

        return digits;
    }

    private static string ParseFingerprint(string text)
    {
        var digits = text.Trim().Replace(":", "").ToLowerInvariant();
        if (digits.Length != FingerprintDigits || !digits.All(char.IsAsciiHexDigit))
        {
            var problem = $"is not a key's fingerprint, which has {FingerprintDigits} hexadecimal digits";
            throw new RefusalException($"'{Spelling.Quotable(text)}' {problem}.") { Field = "key" };
        }

        return digits;
    }
}
