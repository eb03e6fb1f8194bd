using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;
using Wolverine;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Lets a programme do without one requirement. The waiver is shown wherever its approval is.</summary>
/// <param name="Requirement">
/// Its name, such as <c>latitude sets</c>. The last word will do where only one unmet requirement has it.
/// </param>
[StoredAs("WaiveRequirement")]
public sealed record WaiveRequirement(string Programme, string Requirement, string Reason);

[StoredAs("requirement-waived")]
public sealed record RequirementWaived(Quantity Quantity, string Rule, string Reason)
    : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with { Waivers = [.. before.Waivers, this] };

    public override string Describe() => $"{new RequirementName(Quantity, Rule).InWords} waived";
}

public static class WaiveRequirementHandler
{
    public static async Task<(Assessment, Reviewer)> LoadAsync(
        WaiveRequirement command, IDocumentSession db, IMessageContext context)
    {
        var assessment = await Assessment.LoadAsync(db, await Programme.LockAsync(db, command.Programme));
        return (assessment, await Reviewer.LoadAsync(db, context.UserName!, assessment));
    }

    public static NewEvents Handle(WaiveRequirement command, Assessment assessment, Reviewer reviewer)
    {
        reviewer.RequireIndependent("waive a requirement of");
        var unmet = assessment.Requirements.Where(requirement => requirement.IsOutstanding()).ToList();
        var meant = unmet.FindAll(candidate => candidate.ToName().IsMeantBy(command.Requirement));
        if (meant.Count == 0 && IsRepeat(command, assessment))
        {
            return NewEvents.None;
        }

        var requirement = RequireOne(meant, unmet, assessment.Programme);
        var quantity = requirement.Quantity;
        if (assessment.Quantities.Single(assessed => assessed.Quantity == quantity).Sets.Count == 0)
        {
            var message = $"Nothing has been observed for the {quantity.Label}, and no waiver can make up for that.";
            throw new ConflictException(message) { Field = "requirement" };
        }

        var waived = new RequirementWaived(quantity, requirement.Rule, UserInput.Reason(command.Reason));
        return NewEvents.For(assessment.Programme, waived);
    }

    private static bool IsRepeat(WaiveRequirement command, Assessment assessment) => assessment.Programme.Waivers.Any(
        waiver => assessment.PresentName(waiver).IsMeantBy(command.Requirement)
            && waiver.Reason == UserInput.Reason(command.Reason));

    private static Requirement RequireOne(List<Requirement> meant, List<Requirement> unmet, Programme programme)
    {
        if (unmet.Count == 0)
        {
            throw new ConflictException($"Programme {programme.Name} has no unmet requirement.");
        }

        if (meant.Count != 1)
        {
            var names = string.Join(", ", unmet.Select(requirement => requirement.Name));
            throw new ConflictException($"Name one of the unmet requirements: {names}.") { Field = "requirement" };
        }

        return meant[0];
    }
}
