using Wolverine.Attributes;
using Wolverine.Runtime;
using Wolverine.Transports;
using Wolverine.Util;

namespace AstroLedger.Ledger.DueWork;

/// <summary>The queues in which one node holds the messages for due work.</summary>
internal static class LocalQueues
{
    private static readonly TimeSpan PollingInterval = TimeSpan.FromMilliseconds(10);

    /// <summary>A message for due work has a queue of its own. Commands are never queued, and share a name.</summary>
    /// <remarks>
    /// A node that stops opens a connection for each queue, all at once. One for each command would be more than a
    /// pooler gives, and the node would wait for them.
    /// </remarks>
    public static string NameFor(Type message) =>
        message.IsDefined(typeof(MessageIdentityAttribute), inherit: false) ? message.ToMessageTypeName() : "default";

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
