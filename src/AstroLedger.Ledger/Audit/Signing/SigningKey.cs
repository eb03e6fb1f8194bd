using System.Security.Cryptography;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Signing;

/// <summary>
/// The key that signs checkpoints and exports. It is a PEM file outside the database, and a missing one is made on
/// the curve P-256.
/// </summary>
public sealed class SigningKey(string path)
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    public string Path => path;

    /// <summary>The SHA-256 of the public key in DER.</summary>
    public string Fingerprint() => Sign("").Signer();

    internal Signed<T> Sign<T>(T statement)
    {
        using var key = ECDsa.Create();
        try
        {
            if (!File.Exists(path))
            {
                CreateFile();
            }

            key.ImportFromPem(File.ReadAllText(path));
            var signature = key.SignData(
                CanonicalJson.Bytes(statement), HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence);
            return new Signed<T>(statement, key.ExportSubjectPublicKeyInfo(), signature);
        }
        catch (Exception fault) when (fault is ArgumentException or CryptographicException)
        {
            throw new RefusalException(
                $"{path}: this is not an unencrypted ECDSA private key in PEM form, so nothing can be signed.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException($"The signing key {path} cannot be read or made: {fault.Message}");
        }
    }

    /// <summary>The key is written under another name and then moved, so it is there whole or not at all.</summary>
    private void CreateFile()
    {
        var unfinished = $"{System.IO.Path.GetFullPath(path)}.{Guid.NewGuid():N}";
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OwnerOnly;
            var folder = System.IO.Path.GetDirectoryName(unfinished)!;
            Directory.CreateDirectory(folder, OwnerOnly | UnixFileMode.UserExecute);
        }

        try
        {
            using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
            using (var file = new FileStream(unfinished, options))
            {
                file.Write(PemEncoding.WriteUtf8("PRIVATE KEY"u8, key.ExportPkcs8PrivateKey()));
                file.Write("\n"u8);
                file.Flush(flushToDisk: true);
            }

            File.Move(unfinished, path, overwrite: false);
        }
        catch (IOException) when (File.Exists(path))
        {
            // Another process has made a key at the same time, and both now use that one.
        }
        finally
        {
            File.Delete(unfinished);
        }
    }
}
