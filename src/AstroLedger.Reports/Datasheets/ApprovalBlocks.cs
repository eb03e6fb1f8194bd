using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Computation;
using AstroLedger.Sky.Angles;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Reports.Datasheets;

/// <summary>
/// Sets a station's approved values apart from its current ones. They can differ even while an approval stands, since
/// a programme counts only its own sessions, and only the sets that its standard accepts.
/// </summary>
internal sealed class ApprovalBlocks(IReadOnlyList<DatasheetApproval> approvals, IReadOnlyList<NamedEstimate> current)
{
    /// <summary>Half of the last place that is printed.</summary>
    private const double SameWithinArcsec = 0.005;

    public IEnumerable<SheetBlock> Blocks() => approvals.Count == 0
        ? [new SheetNote("None. No value of this station has been approved.")]
        : approvals.Select(ToTable);

    /// <summary>Says in a few words whether a current value is an approved one.</summary>
    public string Describe(NamedEstimate value)
    {
        var standing = FiguresOf(value.Quantity, ApprovalStanding.Stands).ToList();
        if (standing.Exists(figure => Math.Abs(DifferenceArcsec(value, figure)) < SameWithinArcsec))
        {
            return "approved";
        }

        if (standing.Count > 0)
        {
            return "another value is approved";
        }

        return FiguresOf(value.Quantity, ApprovalStanding.Stale).Any() ? "approval is stale" : "not approved";
    }

    private static double DifferenceArcsec(NamedEstimate value, ApprovedFigure approved) =>
        Angle.FromDegrees(value.Value.Degrees - approved.Degrees).Signed().Arcseconds;

    private static string Caption(DatasheetApproval approval)
    {
        var standing = approval.Standing switch
        {
            ApprovalStanding.Stands => "The approval stands.",
            ApprovalStanding.Stale => "The approval is STALE, and awaits another review.",
            _ => "The approval is SUPERSEDED: the programme was approved again, or cancelled.",
        };
        return $"Programme {approval.Programme} ({approval.Standard}), "
            + $"approved by {approval.Approver} on {approval.At.UtcDateTime:yyyy-MM-dd}. {standing}";
    }

    private IEnumerable<ApprovedFigure> FiguresOf(Quantity quantity, ApprovalStanding standing) => approvals
        .Where(approval => approval.Standing == standing)
        .SelectMany(approval => approval.Values)
        .Where(figure => Names.Same(figure.Quantity.Key, quantity.Key));

    private SheetTable ToTable(DatasheetApproval approval) => SheetTable.Create(
        ["quantity", ">approved value", ">total error", ">current less approved"],
        approval.Values.Select(ToRow),
        Caption(approval));

    private TableRow ToRow(ApprovedFigure approved)
    {
        var differences = current
            .Where(value => Names.Same(value.Quantity.Key, approved.Quantity.Key))
            .Select(value => Exact.Difference(DifferenceArcsec(value, approved)));
        return TableRow.Create(
            approved.Quantity.Label,
            Exact.Value(approved.Quantity, approved.Degrees),
            Exact.Error(approved.TotalSigmaArcsec),
            differences.FirstOrDefault() ?? "no current value");
    }
}
