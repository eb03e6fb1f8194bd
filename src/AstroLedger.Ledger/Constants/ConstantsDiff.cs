namespace AstroLedger.Ledger;

/// <summary>What two sets differ in.</summary>
public sealed record ConstantsDiff(ConstantsName From, ConstantsName To, IReadOnlyList<PartDifference> Differences)
{
    public static async Task<ConstantsDiff> LoadAsync(IQuerySession db, string from, string to)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        var (was, now) = (new Lineage(ledger, from), new Lineage(ledger, to));
        var (before, after) = (was.Parts(), now.Parts());
        PartDifference Sourced(PartDifference one) => one with
        {
            FromSource = before.Find(part => part.Part == one.Part && part.Is == one.From)?.Source,
            ToSource = after.Find(part => part.Part == one.Part && part.Is == one.To)?.Source,
        };
        return new(ledger.NameOf(from), ledger.NameOf(to), [.. PartDifference.Between(was.Set.Parts, now.Set.Parts).Select(Sourced)]);
    }
}

/// <param name="From">Null for a correction that only the second set has.</param>
/// <param name="To">Null for a correction that only the first set has.</param>
public sealed record PartDifference(string Part, string? From, string? To, string? FromSource = null, string? ToSource = null)
{
    internal static IEnumerable<PartDifference> Between(ConstantsParts from, ConstantsParts to) =>
    [
        .. Reduction.Part.All.Where(part => part.Differs(from, to))
            .Select(part => new PartDifference(part.Name, part.Describe(from), part.Describe(to))),
        .. Correction.OnlyIn(from, to).Select(gone => new PartDifference(Causes.Correction, $"{gone}", null)),
        .. Correction.OnlyIn(to, from).Select(come => new PartDifference(Causes.Correction, null, $"{come}")),
    ];
}
