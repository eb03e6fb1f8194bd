using System.Security.Cryptography;
using System.Text;
using AstroLedger.Ledger.Input;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Webhooks;

/// <summary>Where a webhook's requests go, and the secret that signs them as Standard Webhooks has it.</summary>
/// <param name="Id">The webhook's.</param>
public sealed record WebhookEndpoint(Guid Id, Uri Url, string Secret)
{
    private const string SecretPrefix = "whsec_";
    private const int SecretBytes = 32;
    private const int LongestUrl = 2000;

    internal string Origin => Url.GetLeftPart(UriPartial.Authority);

    /// <summary>It leaves out the secret and the path, so that no log can hold them.</summary>
    public override string ToString() => Origin;

    /// <summary>An endpoint with a new secret. A refusal does not quote the URL, which may hold a password.</summary>
    internal static WebhookEndpoint Create(string name, string? url)
    {
        var text = UserInput.Text("URL", url, LongestUrl, "url");
        if (!Uri.TryCreate(text, UriKind.Absolute, out var parsed) || parsed.Scheme is not ("http" or "https"))
        {
            throw Refusal("The URL is not a web address. Write it like https://example.org/hooks/ledger.");
        }

        if (parsed.UserInfo != "")
        {
            throw Refusal("The URL holds a user's name, which is not sent. A request proves itself by its signature.");
        }

        var key = RandomNumberGenerator.GetBytes(SecretBytes);
        return new WebhookEndpoint(Webhook.IdOf(name), parsed, SecretPrefix + Convert.ToBase64String(key));

        static RefusalException Refusal(string message) => new(message) { Field = "url" };
    }

    /// <summary>The value of the header <c>webhook-signature</c>.</summary>
    /// <param name="timestamp">That of this attempt, in seconds since 1970.</param>
    internal string Sign(string id, long timestamp, string body)
    {
        var key = Convert.FromBase64String(Secret[SecretPrefix.Length..]);
        var signature = HMACSHA256.HashData(key, Encoding.UTF8.GetBytes($"{id}.{timestamp}.{body}"));
        return $"v1,{Convert.ToBase64String(signature)}";
    }
}
