using System.Text;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Input;
using Wolverine;
using Wolverine.Persistence.Durability;
using Wolverine.Persistence.Durability.DeadLetterManagement;
using Wolverine.Runtime;

namespace AstroLedger.Ledger.Operating;

/// <summary>A queued message whose handler failed. It is parked, holds up nothing, and can be tried again.</summary>
/// <param name="Message">Its content, as JSON.</param>
public sealed record FailedMessage(Guid Id, string Type, string Message, DateTimeOffset? Sent, string Fault);

/// <summary>The messages that Wolverine has parked, which it calls dead letters.</summary>
public sealed class FailedMessages(IMessageStore messages, IWolverineRuntime runtime)
{
    private const int MostListed = 500;

    /// <summary>At most 500, in the order in which they were sent.</summary>
    public async Task<IReadOnlyList<FailedMessage>> ListAsync(CancellationToken cancel = default)
    {
        var page = await messages.DeadLetters.QueryAsync(new DeadLetterEnvelopeQuery { PageSize = MostListed }, cancel);
        return [.. page.Envelopes.OrderBy(parked => parked.SentAt).Select(Describe)];
    }

    /// <summary>Handles a parked message now. If it fails again it stays parked, and the refusal says why.</summary>
    /// <remarks>Wolverine's own replay only queues the message again, and so could not tell how it fared.</remarks>
    public async Task RetryAsync(Guid id, Request request, CancellationToken cancel = default)
    {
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
    }

    private static FailedMessage Describe(DeadLetterEnvelope parked) => new(
        parked.Id,
        parked.MessageType,
        Encoding.UTF8.GetString(parked.Envelope.Data ?? []),
        parked.SentAt,
        parked.ExceptionMessage ?? "");

    private object ReadMessage(Envelope envelope)
    {
        if (!((WolverineRuntime)runtime).Handlers.TryFindMessageType(envelope.MessageType!, out var type))
        {
            throw new InvalidDataException($"this release knows no message '{envelope.MessageType}'.");
        }

        return runtime.Options.DefaultSerializer.ReadFromData(type, envelope);
    }
}
