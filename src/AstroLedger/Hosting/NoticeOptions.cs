using System.CommandLine;
using AstroLedger.Cli;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Sky;

namespace AstroLedger.Hosting;

/// <summary>The options of <c>serve</c> by which it sends notices. The environment may give those of text.</summary>
internal sealed class NoticeOptions
{
    private const string PasswordVariable = "ASTROLEDGER_SMTP_PASSWORD";
    private const int LastHour = 23;

    private readonly Option<string?> publicUrl = Options.Text(
        "--public-url", "URL", "The server as a browser finds it, for the links in notices; else where it listens.");

    private readonly Option<string?> smtp = Options.Text(
        "--smtp", "URL", $"The mail server, as smtp://USER@HOST:587 or smtps://HOST. {PasswordVariable} logs in.");

    private readonly Option<string?> sender = Options.Text("--mail-from", "ADDRESS", "Whom the mail comes from.");

    private readonly Option<int?> digestHour = Options.Number(
        "--digest-hour", $"The hour, in UTC, of the daily digests; {NoticeSettings.DefaultDigestHour} by default.");

    public IEnumerable<Option> All => [publicUrl, smtp, sender, digestHour];

    /// <param name="listeningOn">What links begin with, if no public URL is given.</param>
    public NoticeSettings Read(ParseResult parsed, string listeningOn)
    {
        var hour = parsed.Get(digestHour) ?? NoticeSettings.DefaultDigestHour;
        if (hour is < 0 or > LastHour)
        {
            throw new RefusalException($"{digestHour.Name} is an hour in UTC, from 0 to {LastHour}.");
        }

        return new NoticeSettings
        {
            PublicUrl = Given(parsed, publicUrl) is { } url ? ParsePublicUrl(url) : listeningOn,
            Mail = ReadMailServer(parsed),
            DigestHour = hour,
        };
    }

    /// <summary>An option, or else its variable: that of <c>--mail-from</c> is ASTROLEDGER_MAIL_FROM.</summary>
    private static string? Given(ParseResult parsed, Option<string?> option)
    {
        var variable = $"ASTROLEDGER_{option.Name.TrimStart('-').Replace('-', '_').ToUpperInvariant()}";
        var text = parsed.Get(option) ?? Environment.GetEnvironmentVariable(variable);
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    private string ParsePublicUrl(string text)
    {
        if (Uri.TryCreate(text, UriKind.Absolute, out var url)
            && url is { Scheme: "http" or "https", UserInfo: "", PathAndQuery: "/", Fragment: "" })
        {
            return url.GetLeftPart(UriPartial.Authority);
        }

        throw new RefusalException(
            $"{publicUrl.Name} '{Spelling.Quotable(text)}' is not an address like https://ledger.example.org.");
    }

    private MailServer? ReadMailServer(ParseResult parsed) => (Given(parsed, smtp), Given(parsed, sender)) switch
    {
        (null, null) => null,
        ({ } url, { } address) => new MailServer(url, address, Environment.GetEnvironmentVariable(PasswordVariable)),
        _ => throw new RefusalException($"To send mail, give both {smtp.Name} and {sender.Name}."),
    };
}
