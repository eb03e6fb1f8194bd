using System.Text;
using System.Text.Json;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Notices;
using Wolverine;
using Wolverine.Persistence.Durability;
using Wolverine.Persistence.Durability.DeadLetterManagement;
using Wolverine.Runtime;

namespace AstroLedger.Ledger.Operating;

/// <summary>
/// A queued message whose handler failed, or a notice that has not arrived. It holds up nothing, and can be tried
/// again.
/// </summary>
/// <param name="Message">Its content, as JSON.</param>
public sealed record FailedMessage(Guid Id, string Type, string Message, DateTimeOffset? Sent, string Fault)
{
    /// <summary>When a server tries it again unasked. Null for a message that is parked.</summary>
    public DateTimeOffset? NextAttempt { get; init; }
}

public enum RetryOutcome
{
    Handled,

    /// <summary>It is a notice, and is now due. Only a server sends those.</summary>
    LeftToServer,
}

/// <summary>The messages that Wolverine has parked, which it calls dead letters, and the failed deliveries.</summary>
public sealed class FailedMessages(
    IMessageStore messages, IWolverineRuntime runtime, IDocumentStore store, TimeProvider time)
{
    private const int MostListed = 500;

    /// <summary>At most 500 of each sort, in the order in which they were sent.</summary>
    public async Task<IReadOnlyList<FailedMessage>> ListAsync(CancellationToken cancel = default)
    {
        await using var db = store.QuerySession();
        var deliveries = await Delivery.FailedAsync(db, MostListed);
        var parked = await DeadLettersAsync(cancel);
        return [.. parked.Concat(deliveries.Select(Describe)).OrderBy(failure => failure.Sent)];
    }

    /// <summary>Tells the administrators of the dead letters, which Wolverine parks without a word.</summary>
    public async Task AnnounceAsync(CancellationToken cancel)
    {
        await using var db = store.LightweightSession();
        foreach (var parked in await DeadLettersAsync(cancel))
        {
            var title = $"Message {parked.Type} {parked.Id} is parked";
            db.RaiseFailure(title, parked.Fault, "/failures", time.GetUtcNow());
        }

        await db.SaveChangesAsync(cancel);
    }

    /// <summary>Handles a parked message now. If it fails again it stays parked, and the refusal says why.</summary>
    /// <remarks>Wolverine's own replay only queues the message again, and so could not tell how it fared.</remarks>
    public async Task<RetryOutcome> RetryAsync(Guid id, Request request, CancellationToken cancel = default)
    {
        await using var db = store.QuerySession();
        if (await Delivery.RetryAsync(db, id, time.GetUtcNow()))
        {
            return RetryOutcome.LeftToServer;
        }

        var parked = await messages.DeadLetters.DeadLetterEnvelopeByIdAsync(id)
            ?? throw new NotFoundException($"There is no failed message {id}.");
        var bus = new MessageBus(runtime)
        {
            UserName = parked.Envelope.UserName ?? request.Author,
            CorrelationId = request.Id,
        };
        try
        {
            await bus.InvokeAsync(ReadMessage(parked.Envelope), cancel);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            throw new ConflictException(
                $"Message {id} failed again, and stays parked: {fault.GetBaseException().Message}");
        }

        await messages.DeadLetters.DiscardAsync(new DeadLetterEnvelopeQuery([id]), cancel);
        return RetryOutcome.Handled;
    }

    private static FailedMessage Describe(Delivery delivery)
    {
        var content = new { To = delivery.Receiver, Notice = delivery.Notices[0].Title, delivery.Notices.Count };
        var json = JsonSerializer.Serialize(content, AuditJson.Options);
        return new(delivery.Id, delivery.Channel, json, delivery.Since, delivery.Fault!)
        {
            NextAttempt = delivery.NotBefore,
        };
    }

    private static FailedMessage Describe(DeadLetterEnvelope parked) => new(
        parked.Id,
        parked.MessageType,
        Encoding.UTF8.GetString(parked.Envelope.Data ?? []),
        parked.SentAt,
        parked.ExceptionMessage ?? "");

    private async Task<IEnumerable<FailedMessage>> DeadLettersAsync(CancellationToken cancel)
    {
        var page = await messages.DeadLetters.QueryAsync(new DeadLetterEnvelopeQuery { PageSize = MostListed }, cancel);
        return page.Envelopes.Select(Describe);
    }

    private object ReadMessage(Envelope envelope)
    {
        if (!((WolverineRuntime)runtime).Handlers.TryFindMessageType(envelope.MessageType!, out var type))
        {
            throw new InvalidDataException($"this release knows no message '{envelope.MessageType}'.");
        }

        return runtime.Options.DefaultSerializer.ReadFromData(type, envelope);
    }
}
