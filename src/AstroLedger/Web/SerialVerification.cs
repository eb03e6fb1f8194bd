using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Operating;
using Marten;

namespace AstroLedger.Web;

/// <summary>Verifies the ledger for one caller at a time, because a verification takes every core.</summary>
internal static class SerialVerification
{
    private static readonly SemaphoreSlim Turn = new(1);

    /// <param name="keys">The fingerprints of the keys that may have signed the ledger. None demands nothing.</param>
    /// <param name="datasheet">The hash of a datasheet to look for, if any.</param>
    public static async Task<Verification> RunAsync(
        IDocumentStore store, string[] keys, bool chainOnly, string? datasheet, CancellationToken cancel)
    {
        var demands = new VerificationOptions
        {
            Keys = keys,
            Datasheet = datasheet,
            Depth = chainOnly ? VerificationDepth.Chain : VerificationDepth.Everything,
        };
        await Turn.WaitAsync(cancel);
        try
        {
            var verification = await Verifier.VerifyLedgerAsync(store, demands, cancel);

            // Any reader may name a key, and would raise an alarm by mistyping it.
            if (keys.Length == 0)
            {
                await VerificationNotice.TryRaiseAsync(store, verification, TimeProvider.System.GetUtcNow());
            }

            return verification;
        }
        finally
        {
            Turn.Release();
        }
    }
}
