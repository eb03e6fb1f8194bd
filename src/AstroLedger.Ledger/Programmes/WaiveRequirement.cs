using Wolverine;

namespace AstroLedger.Ledger;

/// <summary>Lets a programme do without one requirement of its standard. The waiver is shown wherever its approval is.</summary>
/// <param name="Requirement">Its name, such as <c>latitude sets</c>; the last word will do where only one that is unmet has it.</param>
public sealed record WaiveRequirement(string Programme, string Requirement, string Reason);

[StoredAs("requirement-waived")]
internal sealed record RequirementWaived(string Quantity, string Rule, string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with { Waivers = [.. before.Waivers, this] };

    public override string Describe() => $"{Quantity} {Rule} waived";
}

public static class WaiveRequirementHandler
{
    public static async Task Handle(WaiveRequirement command, IDocumentSession db, IMessageContext context)
    {
        var (programme, append) = await Programme.OpenAsync(db, command.Programme);
        var assessment = await Assessment.LoadAsync(db, programme);
        await (await Hands.OnAsync(db, assessment.Cards)).RequireOtherThanAsync(db, context.UserName!, "waive a requirement of");
        var unmet = assessment.Requirements.Where(one => !one.Met && !one.Waived).ToList();
        if (unmet.FindAll(one => Names.Same(one.Name, command.Requirement) || Names.Same(one.Rule, command.Requirement)) is not [var meant])
        {
            throw new ConflictException(unmet.Count == 0
                ? $"Programme {programme.Name} has no unmet requirement."
                : $"Name one of the unmet requirements: {string.Join(", ", unmet.Select(one => one.Name))}.");
        }

        append(assessment.Quantities.Single(one => one.Quantity == meant.Quantity).Sets.Count > 0
            ? new RequirementWaived(meant.Quantity, meant.Rule, Given.Reason(command.Reason))
            : throw new ConflictException($"Nothing has been observed for the {meant.Quantity}, and no waiver can make up for that."));
    }
}
