using System.Text.Json;
using Microsoft.Extensions.Logging;
using Wolverine;
using Wolverine.Runtime;

namespace AstroLedger.Ledger;

/// <summary>One request of one author. It may take several commands, as the import of a folder does.</summary>
/// <param name="IdempotencyKey">For a request of one command: sent again under the same key, it records nothing more.</param>
public sealed record Request(string Author, string? IdempotencyKey = null)
{
    /// <summary>What the reductions that it causes are filed under.</summary>
    internal string Id { get; } = IdempotencyKey is null ? $"{Guid.NewGuid()}" : Given.Text("idempotency key", IdempotencyKey, 200);
}

/// <summary>The way in for whatever writes: the command line, the API and the pages all hand their commands to the clerk.</summary>
public sealed partial class Clerk(
    IWolverineRuntime runtime, IDocumentStore store, IEnumerable<IFollowUp> followUps, TimeProvider time, ILogger<Clerk> log) : IDisposable
{
    private readonly Cores cores = new(LedgerHost.CoreCount, LedgerHost.ParallelReductions, time);

    internal IDocumentStore Store => store;

    /// <summary>Records a command, and returns when the results that it bears on are up to date.</summary>
    /// <returns>Its receipt, where the request has an idempotency key and the command recorded anything.</returns>
    public async Task<Receipt?> SendAsync(object command, Request request, CancellationToken cancel = default)
    {
        if (command is SessionCommand)
        {
            cores.Attend();
        }

        var receipt = await RecordAsync(command, request, cancel);
        await SettleAsync(request, cancel);
        return receipt;
    }

    /// <summary>Records a command, and leaves its reductions to the queue.</summary>
    public async Task<Receipt?> RecordAsync(object command, Request request, CancellationToken cancel = default)
    {
        if (request.IdempotencyKey is null)
        {
            await BusFor(request).InvokeAsync(command, cancel);
            return null;
        }

        var digest = ConstantsParts.Sha256(command.GetType().Name + JsonSerializer.Serialize(command, LedgerStore.Json));
        if (await ReceiptAsync(request, digest) is { } earlier)
        {
            return earlier;
        }

        try
        {
            var options = new DeliveryOptions().WithHeader(Recording.KeyHeader, request.Id).WithHeader(Recording.DigestHeader, digest);
            await BusFor(request).InvokeAsync(command, options, cancel);
        }
        catch (Exception fault) when (fault is RefusalException or JasperFx.DocumentAlreadyExistsException)
        {
            // The same request may have been sent twice at once, and the other one have won.
            if (await ReceiptAsync(request, digest) is null)
            {
                throw;
            }
        }

        return await ReceiptAsync(request, digest);
    }

    /// <summary>Returns when all the reductions that a request has caused are kept.</summary>
    public async Task SettleAsync(Request request, CancellationToken cancel = default)
    {
        if (await ReduceAsync(request.Id, cancel) is [var first, ..] faults)
        {
            throw new ReductionFailedException(
                $"The change is recorded, but {faults.Count} of the reductions that follow from it failed: {first.Message}", first);
        }
    }

    /// <summary>Returns when this node's queues are empty. A command waits for that before it ends; a server never does.</summary>
    public async Task DrainAsync(CancellationToken cancel = default)
    {
        const string Waiting = "select exists (select from ledger.wolverine_incoming_envelopes where status = 'Incoming' and owner_id = ?)";
        await using var db = store.QuerySession();
        while (await db.QueryAsync<bool>(Waiting, cancel, runtime.Options.Durability.AssignedNodeNumber) is [true])
        {
            await Task.Delay(10, cancel);
        }
    }

    public void Dispose() => cores.Dispose();

    /// <summary>Records a command that has an answer, and leaves its reductions to the queue.</summary>
    internal Task<T> AskAsync<T>(object command, Request request, CancellationToken cancel) =>
        BusFor(request).InvokeAsync<T>(command, cancel);

    private async Task<Receipt?> ReceiptAsync(Request request, string digest)
    {
        await using var db = store.QuerySession();
        var receipt = await db.LoadAsync<Receipt>(request.Id);
        return receipt is null || receipt.Digest == digest
            ? receipt
            : throw new ConflictException($"The idempotency key '{Spelling.Quotable(request.Id)}' was used for another request.");
    }

    private MessageBus BusFor(Request request) =>
        new(runtime) { UserName = Given.Text("author", request.Author, 200), CorrelationId = request.Id };
}
