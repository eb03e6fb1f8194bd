using System.Text;
using Wolverine.Runtime;
using Wolverine.Runtime.Serialization;

namespace AstroLedger.Ledger;

/// <summary>A message from the queue whose handler failed. It is parked, holds up nothing, and waits to be tried again.</summary>
/// <param name="Message">Its content, as JSON.</param>
public sealed record FailedMessage(Guid Id, string Type, string Message, DateTimeOffset? Sent, string Fault)
{
    /// <summary>The oldest 500.</summary>
    public static async Task<IReadOnlyList<FailedMessage>> ListAsync(IQuerySession db) => await db.RowsAsync(
        "select id, message_type, body, sent_at, exception_message from ledger.wolverine_dead_letters order by sent_at limit 500",
        row => new FailedMessage(
            row.GetGuid(0),
            row.GetString(1),
            Encoding.UTF8.GetString(EnvelopeSerializer.Deserialize(row.GetFieldValue<byte[]>(2)).Data ?? []),
            row.Get<DateTimeOffset?>(3),
            row.Get<string>(4) ?? ""));
}

public sealed partial class Clerk
{
    /// <summary>Handles a <see cref="FailedMessage"/> now. If it fails again it stays parked, and the refusal says why.</summary>
    public async Task RetryAsync(Guid id, Request request, CancellationToken cancel = default)
    {
        var parked = await runtime.Storage.DeadLetters.DeadLetterEnvelopeByIdAsync(id)
            ?? throw new NotFoundException($"There is no failed message {id}.");
        try
        {
            var bus = BusFor(request);
            bus.UserName = parked.Envelope.UserName ?? bus.UserName;
            await bus.InvokeAsync(MessageIn(parked.Envelope), cancel);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            throw new ConflictException($"Message {id} failed again, and stays parked: {fault.GetBaseException().Message}");
        }

        await runtime.Storage.DeadLetters.DiscardAsync(new([id]), cancel);
    }

    private object MessageIn(Wolverine.Envelope envelope) =>
        ((WolverineRuntime)runtime).Handlers.TryFindMessageType(envelope.MessageType!, out var type)
            ? runtime.Options.DefaultSerializer.ReadFromData(type, envelope)
            : throw new InvalidDataException($"this release knows no message '{envelope.MessageType}'.");
}
