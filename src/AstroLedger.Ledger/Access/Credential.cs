using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace AstroLedger.Ledger.Access;

public enum CredentialKind
{
    /// <summary>For <c>Authorization: Bearer</c>. It holds until it is revoked.</summary>
    Token,

    /// <summary>What a browser's cookie carries.</summary>
    SignIn,

    /// <summary>Good for one sign-in.</summary>
    Link,

    /// <summary>A provider's word for a tied account. It has no secret, and the others work only beside it.</summary>
    Vouching,
}

/// <summary>A secret that stands for an account. Only its hash is kept; deleting that ends it on every node.</summary>
/// <param name="Id">The SHA-256 of the secret, which is too random to need a slow hash.</param>
public sealed record Credential(
    string Id, Guid Account, CredentialKind Kind, DateTimeOffset Issued, DateTimeOffset? Expires, string? Label = null)
{
    private const int SecretBytes = 32;
    private const int TokenIdLength = 8;

    internal static string NewSecret() => $"al_{Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(SecretBytes))}";

    internal static string IdOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    /// <summary>The tokens of all accounts. They are the only credentials that never expire.</summary>
    internal static Task<IReadOnlyList<Credential>> TokensAsync(IQuerySession db) =>
        db.Query<Credential>().Where(credential => credential.Expires == null).ToListAsync();

    internal Token AsToken() => new(Id[..TokenIdLength], Label, Issued);
}

/// <param name="Id">Names the token when it is revoked. It is no part of the secret.</param>
public sealed record Token(string Id, string? Label, DateTimeOffset Issued);
