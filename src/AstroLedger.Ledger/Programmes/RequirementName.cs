using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Names one rule of a standard, applied to one quantity.</summary>
/// <param name="Rule">One of the <see cref="Rules"/>.</param>
public sealed record RequirementName(Quantity Quantity, string Rule)
{
    /// <summary>For people: "azimuth of Mast: standard error".</summary>
    public string InWords => $"{Quantity.Label}: {Rule.Replace('-', ' ')}";

    /// <summary>
    /// Reads what <see cref="ToString"/> has written. A mark's name may hold spaces, and a rule's none.
    /// </summary>
    public static RequirementName Parse(string name)
    {
        var space = name.LastIndexOf(' ');
        return new RequirementName(Quantity.TryParse(name[..space])!, name[(space + 1)..]);
    }

    /// <summary>For commands, JSON and approvals: <c>azimuth:Mast standard-error</c>.</summary>
    public override string ToString() => $"{Quantity} {Rule}";

    /// <summary>A person may type the name in either form, or the rule alone.</summary>
    internal bool IsMeantBy(string typed) =>
        Names.Same(ToString(), typed) || Names.Same(InWords, typed) || Names.Same(Rule, typed);
}
