using System.Text;
using System.Text.Json;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;
using Wolverine;
using Wolverine.Runtime;

namespace AstroLedger.Ledger.Dispatch;

/// <summary>The one way to change the ledger. The command line, the API and the pages all send commands here.</summary>
public sealed class CommandDispatcher(IWolverineRuntime runtime, IDocumentStore store, DueWorkRunner dueWork)
{
    private const int LongestAuthor = 200;

    internal IDocumentStore Store => store;

    /// <summary>Records a command, and returns when the results that it bears on are up to date.</summary>
    /// <returns>Its receipt, if the request has an idempotency key and the command recorded anything.</returns>
    public async Task<Receipt?> SendAsync(object command, Request request, CancellationToken cancel = default)
    {
        var receipt = await RecordAsync(command, request, cancel);
        await WaitForResultsAsync(request, cancel);
        return receipt;
    }

    /// <summary>Records a command, and leaves its reductions to the queue.</summary>
    public async Task<Receipt?> RecordAsync(object command, Request request, CancellationToken cancel = default)
    {
        if (request.IdempotencyKey is not null)
        {
            return await RecordOnceAsync(command, request, cancel);
        }

        await InvokeAsync(command, request, new DeliveryOptions(), cancel);
        return null;
    }

    /// <summary>Returns when all the work that a request has caused is done.</summary>
    public async Task WaitForResultsAsync(Request request, CancellationToken cancel = default)
    {
        var faults = await TrySettleAsync(request, cancel);
        if (faults is [var first, ..])
        {
            throw new ReductionFailedException(
                $"The change is recorded, but {faults.Count} of the reductions that follow from it failed: "
                    + first.Message,
                first);
        }
    }

    /// <inheritdoc cref="DueWorkRunner.CatchUpAsync"/>
    public Task CatchUpAsync(CancellationToken cancel = default) => dueWork.CatchUpAsync(cancel);

    /// <summary>Returns when this node's queues are empty. The command line waits for that before it exits.</summary>
    public Task DrainAsync(CancellationToken cancel = default) => LocalQueues.DrainAsync(runtime, cancel);

    /// <summary>Does all the work that a request has caused, and returns the faults of what failed.</summary>
    internal Task<IReadOnlyList<Exception>> TrySettleAsync(Request request, CancellationToken cancel) =>
        dueWork.RunAsync(new WorkScope(request.Id), cancel);

    /// <summary>Records a command that has an answer, and leaves its reductions to the queue.</summary>
    internal Task<T> AskAsync<T>(object command, Request request, CancellationToken cancel) =>
        CreateBus(request).InvokeAsync<T>(command, cancel);

    internal static string Digest(object command)
    {
        var name = StoredAsAttribute.NameOf(command.GetType());
        return Blobs.HashOf(Encoding.UTF8.GetBytes(name + JsonSerializer.Serialize(command, StoredJson.Options)));
    }

    private async Task<Receipt?> RecordOnceAsync(object command, Request request, CancellationToken cancel)
    {
        var digest = Digest(command);
        if (await FindReceiptAsync(request, digest) is { } earlier)
        {
            request.AddOutcome(CommandOutcome.Unchanged);
            return earlier;
        }

        try
        {
            var options = new DeliveryOptions()
                .WithHeader(Receipt.KeyHeader, request.Id)
                .WithHeader(Receipt.DigestHeader, digest);
            await InvokeAsync(command, request, options, cancel);
        }
        catch (Exception fault) when (fault is RefusalException or JasperFx.DocumentAlreadyExistsException)
        {
            // The same request may have been sent twice at once, and the other copy may have been recorded first.
            if (await FindReceiptAsync(request, digest) is null)
            {
                throw;
            }

            request.AddOutcome(CommandOutcome.Unchanged);
        }

        return await FindReceiptAsync(request, digest);
    }

    private async Task InvokeAsync(object command, Request request, DeliveryOptions options, CancellationToken cancel)
    {
        var bus = CreateBus(request);
        request.AddOutcome(await CommandRun.ObserveAsync(command, () => bus.InvokeAsync(command, options, cancel)));
    }

    private async Task<Receipt?> FindReceiptAsync(Request request, string digest)
    {
        await using var db = store.QuerySession();
        var receipt = await db.LoadAsync<Receipt>(request.Id);
        if (receipt is not null && receipt.Digest != digest)
        {
            throw new ConflictException(
                $"The idempotency key '{Spelling.Quotable(request.Id)}' was used for another request.");
        }

        return receipt;
    }

    private MessageBus CreateBus(Request request) => new(runtime)
    {
        UserName = UserInput.Text("author", request.Author, LongestAuthor),
        CorrelationId = request.Id,
    };
}
