using System.Security.Cryptography;

namespace AstroLedger.Ledger;

/// <summary>The key that signs checkpoints and exports: a PEM file outside the database. A missing one is made, on P-256.</summary>
public sealed class SigningKey(string path)
{
    private const UnixFileMode ReadWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;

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
                Create();
            }

            key.ImportFromPem(File.ReadAllText(path));
            var signature = key.SignData(CanonicalJson.Bytes(statement), HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence);
            return new(statement, key.ExportSubjectPublicKeyInfo(), signature);
        }
        catch (Exception fault) when (fault is ArgumentException or CryptographicException)
        {
            throw new RefusalException($"{path}: this is not an unencrypted ECDSA private key in PEM form, so nothing can be signed.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException($"The signing key {path} cannot be read or made: {fault.Message}");
        }
    }

    /// <summary>Whole or not at all, and of two processes that make one at once, both then use the first.</summary>
    private void Create()
    {
        var unfinished = $"{System.IO.Path.GetFullPath(path)}.{Guid.NewGuid():N}";
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = ReadWrite;
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(unfinished)!, ReadWrite | UnixFileMode.UserExecute);
        }

        try
        {
            using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
            using (var file = new FileStream(unfinished, options))
            {
                file.Write([.. PemEncoding.WriteUtf8("PRIVATE KEY"u8, key.ExportPkcs8PrivateKey()), (byte)'\n']);
                file.Flush(flushToDisk: true);
            }

            File.Move(unfinished, path, overwrite: false);
        }
        catch (IOException) when (File.Exists(path))
        {
        }
        finally
        {
            File.Delete(unfinished);
        }
    }
}
