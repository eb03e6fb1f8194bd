using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Undoes <see cref="WaiveRequirement"/>. An approval that needed the waiver goes stale.</summary>
/// <param name="Requirement">Its name. The last word will do where only one waiver has it.</param>
[StoredAs("WithdrawWaiver")]
public sealed record WithdrawWaiver(string Programme, string Requirement, string Reason);

/// <param name="Quantity">As the waiver has it, even if its mark has been renamed since.</param>
[StoredAs("waiver-withdrawn")]
internal sealed record WaiverWithdrawn(Quantity Quantity, string Rule, string Reason)
    : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with
    {
        Waivers = [.. before.Waivers.Where(waiver => waiver.Quantity != Quantity || waiver.Rule != Rule)],
    };

    public override string Describe() => $"{new RequirementName(Quantity, Rule).InWords} no longer waived";
}

public static class WithdrawWaiverHandler
{
    public static async Task<Assessment> LoadAsync(WithdrawWaiver command, IDocumentSession db) =>
        await Assessment.LoadAsync(db, await Programme.LockAsync(db, command.Programme));

    public static NewEvents Handle(WithdrawWaiver command, Assessment assessment)
    {
        var programme = assessment.Programme;
        var reason = UserInput.Reason(command.Reason);
        var meant = programme.Waivers.Where(waiver => NameOf(waiver).IsMeantBy(command.Requirement)).ToList();
        var isRequirement = assessment.Requirements.Any(known => known.ToName().IsMeantBy(command.Requirement));
        if (meant.Count == 0 && isRequirement)
        {
            return NewEvents.None;
        }

        if (meant.DistinctBy(NameOf).Count() != 1)
        {
            var waived = string.Join(", ", programme.Waivers.Select(NameOf).Distinct());
            var message = waived == ""
                ? $"Programme {programme.Name} has no waiver."
                : $"Name one of the waived requirements: {waived}.";
            throw new ConflictException(message) { Field = "requirement" };
        }

        var withdrawals = meant.Select(waiver => new WaiverWithdrawn(waiver.Quantity, waiver.Rule, reason));
        return NewEvents.For(programme, withdrawals.Distinct());

        RequirementName NameOf(RequirementWaived waiver) => assessment.PresentName(waiver);
    }
}
