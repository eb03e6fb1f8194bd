using AstroLedger.Ledger.Access;
using AstroLedger.Sky;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace AstroLedger.Ledger.Deliveries;

/// <summary>The SMTP server that takes the ledger's mail.</summary>
public sealed class MailServer
{
    private const int PlainPort = 25;
    private const int TlsPort = 465;

    private readonly Uri url;
    private readonly string? password;

    /// <param name="url">Such as <c>smtp://USER@HOST:587</c>, or <c>smtps://HOST</c> for TLS from the start.</param>
    /// <param name="sender">The address that the mail comes from.</param>
    /// <remarks>A refusal does not quote the URL, which may hold a password.</remarks>
    public MailServer(string url, string sender, string? password = null)
    {
        var isServer = Uri.TryCreate(url, UriKind.Absolute, out var parsed)
            && parsed is { Scheme: "smtp" or "smtps", Host: not "", PathAndQuery: "/" or "" };
        if (!isServer)
        {
            throw new RefusalException("The mail server is not written like smtp://USER@HOST:587 or smtps://HOST.");
        }

        if (parsed!.UserInfo.Contains(':'))
        {
            throw new RefusalException("The mail server's URL holds a password. Give that apart from it.");
        }

        if (string.IsNullOrEmpty(password) != (parsed.UserInfo == ""))
        {
            throw new RefusalException("The mail server needs both a user in its URL and a password, or neither.");
        }

        if (!MailSet.IsAddress(sender))
        {
            throw new RefusalException($"The mail's sender '{Spelling.Quotable(sender)}' is not an e-mail address.");
        }

        this.url = parsed;
        this.password = password;
        Sender = new MailboxAddress("AstroLedger", sender);
    }

    internal MailboxAddress Sender { get; }

    /// <summary>A password never crosses a network unencrypted.</summary>
    internal SecureSocketOptions Security => url switch
    {
        { Scheme: "smtps" } => SecureSocketOptions.SslOnConnect,
        { IsLoopback: true } => SecureSocketOptions.None,
        { UserInfo: "" } => SecureSocketOptions.StartTlsWhenAvailable,
        _ => SecureSocketOptions.StartTls,
    };

    private int Port => url switch
    {
        { Port: > 0 } => url.Port,
        { Scheme: "smtps" } => TlsPort,
        _ => PlainPort,
    };

    internal async Task SendAsync(MimeMessage mail, CancellationToken cancel)
    {
        // As for HTTPS, no list of revoked certificates is fetched: an organisation's own authority often has none.
        using var client = new SmtpClient { CheckCertificateRevocation = false };
        await client.ConnectAsync(url.IdnHost, Port, Security, cancel);
        if (url.UserInfo != "")
        {
            await client.AuthenticateAsync(Uri.UnescapeDataString(url.UserInfo), password!, cancel);
        }

        await client.SendAsync(mail, cancel);
        await client.DisconnectAsync(quit: true, cancel);
    }
}
