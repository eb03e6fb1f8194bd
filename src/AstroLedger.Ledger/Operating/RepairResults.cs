using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Operating;

/// <summary>Records what <see cref="Repair"/> found wrong with one subject's results. No front end sends it.</summary>
/// <inheritdoc cref="ResultsRepaired" path="/param"/>
[StoredAs("RepairResults")]
public sealed record RepairResults(Guid Subject, IReadOnlyList<SetAsideResult> SetAside, long? Replaces, string Reason);

public static class RepairResultsHandler
{
    public static Task<ResultRepairs> LoadAsync(RepairResults command, IDocumentSession db) =>
        ResultRepairs.LoadAsync(db, command.Subject);

    public static NewEvents Handle(RepairResults command, ResultRepairs repairs)
    {
        var reason = UserInput.Reason(command.Reason);
        return NewEvents.For(repairs, new ResultsRepaired(command.Subject, command.SetAside, command.Replaces, reason));
    }
}
