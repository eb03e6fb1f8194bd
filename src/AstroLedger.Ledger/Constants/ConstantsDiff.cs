using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Constants;

/// <summary>What two sets of constants differ in.</summary>
public sealed record ConstantsDiff(ConstantsName From, ConstantsName To, IReadOnlyList<PartDifference> Differences)
{
    public static async Task<ConstantsDiff> LoadAsync(IQuerySession db, string from, string to)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        var first = new Lineage(ledger, ledger.Require(from, "from"));
        var second = new Lineage(ledger, ledger.Require(to, "to"));
        var firstParts = first.Parts();
        var secondParts = second.Parts();
        var differences = PartDifference.Between(first.Set.Parts, second.Set.Parts).Select(WithSources);
        return new ConstantsDiff(ledger.NameOf(from), ledger.NameOf(to), [.. differences]);

        PartDifference WithSources(PartDifference difference) => difference with
        {
            FromSource = firstParts.Find(part => part.Part == difference.Part && part.Is == difference.From)?.Source,
            ToSource = secondParts.Find(part => part.Part == difference.Part && part.Is == difference.To)?.Source,
        };
    }
}

/// <param name="From">Null for a correction that only the second set has.</param>
/// <param name="To">Null for a correction that only the first set has.</param>
public sealed record PartDifference(
    string Part, string? From, string? To, string? FromSource = null, string? ToSource = null)
{
    internal static IEnumerable<PartDifference> Between(ConstantsParts from, ConstantsParts to)
    {
        foreach (var part in AstroLedger.Reduction.Constants.PartDefinition.All.Where(part => part.Differs(from, to)))
        {
            yield return new PartDifference(part.Name, part.Describe(from), part.Describe(to));
        }

        foreach (var removed in Correction.OnlyIn(from, to))
        {
            yield return new PartDifference(Causes.Correction, From: $"{removed}", To: null);
        }

        foreach (var added in Correction.OnlyIn(to, from))
        {
            yield return new PartDifference(Causes.Correction, From: null, To: $"{added}");
        }
    }
}
