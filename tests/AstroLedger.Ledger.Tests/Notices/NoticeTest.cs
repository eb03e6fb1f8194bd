using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Webhooks;
using AstroLedger.Testing;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Ledger.Tests.Notices;

/// <summary>A ledger with a mail server and a webhook's receiver. The test says when the courier sends.</summary>
public abstract class NoticeTest : ProgrammeTest, IAsyncDisposable
{
    protected const string Site = "https://ledger.example.org";

    private readonly ScratchFolder keys = new();
    private int mailsRead;

    private protected Mailbox Mailbox { get; } = new("ledger", "a password");

    private protected WebhookReceiver Receiver { get; } = new();

    protected SigningKey Key => new(Path.Combine(keys.Path, "key.pem"));

    protected Courier Courier => Node.Services.GetRequiredService<Courier>();

    protected FailedMessages Failures => Node.Services.GetRequiredService<FailedMessages>();

    async ValueTask IAsyncDisposable.DisposeAsync()
    {
        await DisposeAsync();
        Mailbox.Dispose();
        Receiver.Dispose();
        keys.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override void AddServices(IServiceCollection services) => services
        .AddSingleton(Key)
        .AddSingleton(new NoticeSettings
        {
            PublicUrl = Site,
            Mail = new MailServer(Mailbox.Url, "ledger@example.org", "a password"),
        });

    /// <returns>The webhook's secret.</returns>
    protected async Task<string> AddWebhookAsync(string name, string url) =>
        (await NewWebhook.AddAsync(Dispatcher, name, url, new Request(Author), Cancel)).Secret;

    /// <param name="mailbox">What stands before the @ in its address.</param>
    protected Task AddPersonAsync(string name, Role role, string mailbox) =>
        SendAsync(new AddAccount(name, role, Password: null, Email: $"{mailbox}@example.org"));

    /// <summary>Lets some seconds pass, and sends what is due then.</summary>
    protected async Task DeliverAsync(double afterSeconds = 3)
    {
        Clock.Advance(TimeSpan.FromSeconds(afterSeconds));
        await Courier.BeginRoundsAsync(Cancel);
        await Courier.FinishRoundsAsync();
    }

    /// <summary>Delivers, and gives the mail that has come since the last call, by mailbox.</summary>
    private protected async Task<SortedDictionary<string, Mail>> NewMailAsync(double afterSeconds = 3)
    {
        await DeliverAsync(afterSeconds);
        var all = await Mailbox.ReadAsync();
        var mails = all.Skip(mailsRead).ToDictionary(mail => Assert.Single(mail.To).Split('@')[0]);
        mailsRead = all.Count;
        return new(mails, StringComparer.Ordinal);
    }
}
