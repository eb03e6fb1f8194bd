using Wolverine.Runtime;
using Wolverine.Transports;

namespace AstroLedger.Ledger.DueWork;

/// <summary>The queues in which one node holds the messages for due work.</summary>
internal static class LocalQueues
{
    private static readonly TimeSpan PollingInterval = TimeSpan.FromMilliseconds(10);

    /// <summary>Returns when this node has no message that waits or is being handled.</summary>
    public static async Task DrainAsync(IWolverineRuntime runtime, CancellationToken cancel)
    {
        // The queues are counted one after another, and a message may pass to one that is counted already.
        // So they must be found empty twice.
        while (HasMessages(runtime) || HasMessages(runtime))
        {
            await Task.Delay(PollingInterval, cancel);
        }
    }

    private static bool HasMessages(IWolverineRuntime runtime) =>
        runtime.Endpoints.ActiveSendingAgents().OfType<IListenerCircuit>().Any(queue => queue.QueueCount > 0);
}
