using System.Security.Cryptography;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Audit.Signing;

/// <summary>A statement, signed over its canonical JSON with ECDSA and SHA-256.</summary>
/// <param name="Key">
/// The public key, as a SubjectPublicKeyInfo. It proves nothing until its fingerprint is known from elsewhere.
/// </param>
/// <param name="Signature">In DER, as OpenSSL takes it.</param>
public sealed record Signed<T>(T Statement, byte[] Key, byte[] Signature)
{
    /// <summary>The key's fingerprint.</summary>
    public string Signer() => Blobs.HashOf(Key);

    /// <summary>The SHA-256 of the statement, in hexadecimal.</summary>
    public string Digest() => Convert.ToHexStringLower(HashStatement());

    /// <summary>Whether the signature is that of this statement under this key.</summary>
    public bool IsGenuine()
    {
        try
        {
            using var key = ECDsa.Create();
            key.ImportSubjectPublicKeyInfo(Key, out _);
            return key.VerifyHash(HashStatement(), Signature, DSASignatureFormat.Rfc3279DerSequence);
        }
        catch (Exception fault)
            when (fault is CryptographicException or PlatformNotSupportedException or InvalidOperationException)
        {
            return false;
        }
    }

    private byte[] HashStatement() => SHA256.HashData(CanonicalJson.Bytes(Statement));
}
