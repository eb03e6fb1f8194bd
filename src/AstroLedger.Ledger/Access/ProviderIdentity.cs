using AstroLedger.Ledger.Input;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Access;

/// <summary>A person as an OpenID Connect provider knows them. Unlike a name, it is never given to another.</summary>
/// <param name="Issuer">The provider's address, without a final slash.</param>
public sealed record ProviderIdentity(string Issuer, string Subject)
{
    private const int LongestIssuer = 2000;
    private const int LongestSubject = 255;

    public static ProviderIdentity Parse(string issuer, string subject) =>
        new(ParseIssuer(issuer), UserInput.Text("subject", subject, LongestSubject));

    public static string ParseIssuer(string text)
    {
        var issuer = UserInput.Text("issuer", text, LongestIssuer).TrimEnd('/');
        var isSound = Uri.TryCreate(issuer, UriKind.Absolute, out var address)
            && address is { UserInfo: "", Query: "", Fragment: "" }
            && address is { Scheme: "https" } or { Scheme: "http", IsLoopback: true };
        const string Message = "The issuer is an address like https://login.example.org, or plain HTTP on loopback.";
        return isSound ? issuer : throw new RefusalException(Message) { Field = "issuer" };
    }

    public override string ToString() => $"{Subject} at {Issuer}";
}
