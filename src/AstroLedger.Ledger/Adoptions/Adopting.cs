using AstroLedger.Ledger.Dispatch;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>Sends an adoption, and reports on it.</summary>
public static class Adopting
{
    /// <summary>Adopts a set. A station whose reduction fails is listed in the answer; nothing is thrown.</summary>
    /// <param name="wait">Whether to return only when every result has followed.</param>
    /// <returns>The ledger's latest adoption, which is somebody else's if one came meanwhile.</returns>
    public static async Task<AdoptionView> AdoptAsync(
        this CommandDispatcher dispatcher,
        IQuerySession db,
        AdoptConstants command,
        Request request,
        bool wait,
        CancellationToken cancel)
    {
        await dispatcher.RecordAsync(command, request, cancel);
        if (wait)
        {
            await dispatcher.TrySettleAsync(request, cancel);
        }

        return await AdoptionView.LatestAsync(db);
    }
}
