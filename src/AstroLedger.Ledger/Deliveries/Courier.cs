using Microsoft.Extensions.Logging;
using Wolverine.Runtime;

namespace AstroLedger.Ledger.Deliveries;

/// <summary>
/// Sends what waits in the outbox. Only a server runs it, apart from all due work. The mail server and each webhook
/// have a round of their own, so that one which hangs holds up no other.
/// </summary>
public sealed partial class Courier(
    IWolverineRuntime runtime, IDocumentStore store, NoticeSettings settings, TimeProvider time, ILogger<Courier> log)
{
    /// <summary>By the id of the webhook; the mail server's is empty.</summary>
    private readonly Dictionary<Guid, Task> rounds = [];

    /// <summary>Begins a round for each receiver that has something due and no round. It waits for none.</summary>
    /// <remarks>A server calls this every second, from one loop.</remarks>
    public async Task BeginRoundsAsync(CancellationToken cancel)
    {
        if (settings.Mail is not null)
        {
            await MailGathering.RunAsync(store, settings, time.GetUtcNow());
        }

        await using var db = store.QuerySession();
        foreach (var webhook in await Delivery.DueReceiversAsync(db, time.GetUtcNow()))
        {
            var receiver = webhook ?? Guid.Empty;
            var canSend = webhook is not null || settings.Mail is not null;
            if (canSend && rounds.GetValueOrDefault(receiver) is null or { IsCompleted: true })
            {
                rounds[receiver] = MakeRoundAsync(webhook, cancel);
            }
        }
    }

    /// <summary>Returns when the rounds that have begun are over.</summary>
    public Task FinishRoundsAsync() => Task.WhenAll(rounds.Values);

    private async Task MakeRoundAsync(Guid? webhook, CancellationToken cancel)
    {
        try
        {
            await using var db = store.QuerySession();
            while (!cancel.IsCancellationRequested
                && await Delivery.ClaimNextAsync(db, webhook, time.GetUtcNow()) is { } delivery)
            {
                await new MessageBus(runtime).InvokeAsync(new Deliver(delivery), cancel);
            }
        }
        catch (Exception fault)
        {
            // The delivery in hand is tried again when its lease ends.
            var cause = fault.GetBaseException().Message;
            LogInterrupted(cancel.IsCancellationRequested ? LogLevel.Debug : LogLevel.Warning, cause);
        }
    }

    [LoggerMessage("Notices wait: {Cause}")]
    private partial void LogInterrupted(LogLevel level, string cause);
}
