using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Notices;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Operating;

/// <summary>Tells the administrators that <c>verify</c> has found flaws in the ledger.</summary>
public static class VerificationNotice
{
    private const int MostFlawsNamed = 5;

    /// <summary>The same flaws are told of once a day, however often they are found.</summary>
    /// <returns>False if there are flaws, and the database did not take the notice, as from an auditor.</returns>
    public static Task<bool> TryRaiseAsync(IDocumentStore store, Verification verification, DateTimeOffset now)
    {
        if (verification.FlawCount == 0)
        {
            return Task.FromResult(true);
        }

        var title = $"Verifying the ledger found {Spelling.Count(verification.FlawCount, "flaw")}";
        var flaws = string.Join('\n', verification.Flaws.Take(MostFlawsNamed));
        var notice = new Notice(NoticeKind.VerificationFailed, now, title, flaws, "/checkpoints")
        {
            Data = { ["flaws"] = verification.FlawCount },
        };
        return store.TryRaiseOnceADayAsync($"{title} {flaws}", notice);
    }
}
