using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Ledger.Webhooks;
using AstroLedger.Sky;
using MailKit.Security;

namespace AstroLedger.Ledger.Tests.Notices;

/// <summary>Signatures, addresses and the times of retries. Nothing here is sent anywhere.</summary>
[Trait("Needs", "nothing")]
public sealed class SendingRuleTests
{
    private const string Sender = "ledger@example.org";

    /// <summary>The example that the reference libraries of Standard Webhooks test themselves with.</summary>
    [Fact]
    public void A_signature_is_that_of_the_standards_own_example()
    {
        var endpoint = new WebhookEndpoint(Guid.Empty, Url: null, "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw");

        Assert.Equal(
            "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=",
            endpoint.Sign("msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330, """{"test": 2432232314}"""));
    }

    [Fact]
    public void A_command_that_is_logged_shows_neither_secret_nor_path()
    {
        var endpoint = WebhookEndpoint.Create("chat", "https://chat.example.org/hooks/T0KEN?key=K3Y");

        Assert.Equal(
            "AddWebhook { Name = chat, Endpoint = https://chat.example.org }", $"{new AddWebhook("chat", endpoint)}");
    }

    [Theory]
    [InlineData("")]
    [InlineData("example.org/hook")]
    [InlineData("/tmp/hook")]
    [InlineData("ftp://example.org/hook")]
    [InlineData("https://name:hidden@example.org/hook")]
    public void A_webhook_needs_a_plain_web_address(string url)
    {
        var refusal = Assert.Throws<RefusalException>(() => WebhookEndpoint.Create("chat", url));

        Assert.Equal("url", refusal.Field);
        Assert.DoesNotContain("hidden", refusal.Message);
    }

    [Fact]
    public void The_first_retry_comes_within_30_seconds_and_the_last_after_a_day()
    {
        var start = DateTimeOffset.UnixEpoch;
        List<DateTimeOffset> attempts = [start];
        while (Attempt.Next(failingSince: start, now: attempts[^1]) is { } next)
        {
            attempts.Add(next);
        }

        Assert.InRange((Attempt.TimeLimit + (attempts[1] - start)).TotalSeconds, 1, 29);
        Assert.InRange(Attempt.Lease.TotalSeconds, Attempt.TimeLimit.TotalSeconds + 1, 29);
        Assert.InRange((attempts[^1] - start).TotalHours, 24, 25);
    }

    [Theory]
    [InlineData("chief")]
    [InlineData("a@example.org, b@example.org")]
    [InlineData("Chief <a@example.org>")]
    [InlineData("a@example.org\r\nBcc: b@example.org")]
    [InlineData("a(comment)@example.org")]
    public void An_account_has_one_bare_address(string text) => Assert.Equal(
        "email", Assert.Throws<RefusalException>(() => MailSet.IfChanged(new Account(), text, mail: null)).Field);

    [Theory]
    [InlineData("smtp://ledger@mail.example.org:587", "secret", SecureSocketOptions.StartTls)]
    [InlineData("smtps://ledger@mail.example.org", "secret", SecureSocketOptions.SslOnConnect)]
    [InlineData("smtp://mail.example.org", null, SecureSocketOptions.StartTlsWhenAvailable)]
    public void A_password_crosses_no_network_without_TLS(string url, string? password, SecureSocketOptions expected) =>
        Assert.Equal(expected, new MailServer(url, Sender, password).Security);

    [Theory]
    [InlineData("mail.example.org:25", null)]
    [InlineData("smtp://ledger:hidden@mail.example.org", null)]
    [InlineData("smtp://ledger@mail.example.org", null)]
    [InlineData("smtp://mail.example.org", "hidden")]
    public void A_mail_server_that_is_half_given_is_refused(string url, string? password) => Assert.DoesNotContain(
        "hidden", Assert.Throws<RefusalException>(() => new MailServer(url, Sender, password)).Message);
}
