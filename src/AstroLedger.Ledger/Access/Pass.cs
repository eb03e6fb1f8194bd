using System.Buffers.Text;
using System.Security.Cryptography;

namespace AstroLedger.Ledger;

public enum PassKind
{
    /// <summary>For <c>Authorization: Bearer</c>. It holds until it is revoked.</summary>
    Token,

    /// <summary>What a browser's cookie carries.</summary>
    SignIn,

    /// <summary>Good for one sign-in.</summary>
    Link,
}

/// <summary>A secret that stands for an account. Only its hash is kept, and deleting that ends it on every node.</summary>
/// <param name="Id">The SHA-256 of the secret, which is too random to need a slow hash.</param>
internal sealed record Pass(string Id, Guid Account, PassKind Kind, DateTimeOffset Issued, DateTimeOffset? Expires, string? Label = null)
{
    public static string NewSecret() => $"al_{Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32))}";

    public static string IdOf(string secret) => ConstantsParts.Sha256(secret);

    public static void EndSignIns(IDocumentSession db, Guid account) =>
        db.DeleteWhere<Pass>(pass => pass.Account == account && pass.Expires != null);

    public Token AsToken() => new(Id[..8], Label, Issued);
}

/// <param name="Id">Names it when it is revoked. It is no part of the secret.</param>
public sealed record Token(string Id, string? Label, DateTimeOffset Issued);
