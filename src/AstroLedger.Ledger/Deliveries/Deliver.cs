using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Webhooks;
using Microsoft.Extensions.Logging;
using Wolverine.Attributes;

namespace AstroLedger.Ledger.Deliveries;

/// <summary>Makes one attempt at a delivery. Only a server's <see cref="Courier"/> sends this.</summary>
[MessageIdentity("deliver")]
public sealed record Deliver(Guid Delivery);

public static partial class DeliverHandler
{
    /// <remarks>The row is removed after the receiver has answered. A kill in between gives a repeat.</remarks>
    public static async Task Handle(
        Deliver message,
        IDocumentSession db,
        NoticeSettings settings,
        TimeProvider time,
        ILogger<Courier> log,
        CancellationToken cancel)
    {
        if (await Delivery.LoadAsync(db, message.Delivery) is not { } delivery)
        {
            return;
        }

        var send = await PrepareAsync(db, delivery, settings, time.GetUtcNow());
        if (send is null || await Attempt.MakeAsync(send, time, cancel) is not { } fault)
        {
            delivery.Remove(db);
            return;
        }

        var level = delivery.Fault is null ? LogLevel.Warning : LogLevel.Debug;
        LogFailed(log, level, delivery.Channel, delivery.Receiver, fault);
        if (delivery.MarkFailed(db, fault, time.GetUtcNow()))
        {
            TellOfParking(db, delivery, fault, time.GetUtcNow());
        }
    }

    /// <returns>What sends it; null if its receiver no longer wants it.</returns>
    private static async Task<Func<CancellationToken, Task>?> PrepareAsync(
        IQuerySession db, Delivery delivery, NoticeSettings settings, DateTimeOffset now)
    {
        if (delivery.Webhook is { } webhook)
        {
            var notice = delivery.Notices.Single();
            return await db.LoadAsync<WebhookEndpoint>(webhook) is { } endpoint
                ? cancel => WebhookRequest.SendAsync(endpoint, notice, settings.LinkTo(notice.Page), now, cancel)
                : null;
        }

        // The address is looked up now, so that a mail which failed for a wrong one goes to the mended one.
        var account = await db.LoadAsync<Account>(delivery.Account!.Value);
        if (account is not { Email: { } address, Mail: not MailChoice.None } || account.IsShutOut())
        {
            return null;
        }

        return async cancel =>
        {
            using var mail = NoticeMail.Compose(delivery, address, settings);
            await settings.Mail!.SendAsync(mail, cancel);
        };
    }

    private static void TellOfParking(IDocumentSession db, Delivery delivery, string fault, DateTimeOffset now)
    {
        var title = $"Notices by {delivery.Channel} have not reached {delivery.Receiver} for a day";
        var others = Audience.Administrators with { Except = [delivery.Webhook ?? delivery.Account!.Value] };
        db.RaiseOnceADay(title, new Notice(NoticeKind.WorkFailed, now, title, fault, "/failures"), others);
    }

    [LoggerMessage("A notice by {Channel} did not reach {Receiver}, and is kept: {Cause}")]
    private static partial void LogFailed(ILogger log, LogLevel level, string channel, string receiver, string cause);
}
