using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Storage;

/// <summary>The sets of a result, as they are stored.</summary>
internal sealed class StoredSets : ColumnsJson<SetResult, StoredSets.Columns>
{
    protected override Columns ToColumns(SetResult[] rows) => new(
        Array.ConvertAll(rows, set => set.Set),
        Array.ConvertAll(rows, set => set.Quantity),
        Array.ConvertAll(rows, set => set.Degrees),
        Array.ConvertAll(rows, set => set.ResidualArcsec),
        Array.ConvertAll(rows, set => set.Used),
        IfAny(rows, set => set.FaceSplitArcsec),
        IfAny(rows, set => set.Side),
        Array.ConvertAll(rows, set => set.Lines));

    protected override SetResult[] ToRows(Columns columns) =>
    [
        .. columns.Set.Select((set, at) => new SetResult(
            set,
            columns.Quantity[at],
            columns.Degrees[at],
            columns.ResidualArcsec[at],
            columns.Used[at],
            columns.FaceSplitArcsec?[at],
            columns.Side?[at],
            columns.Lines[at])),
    ];

    internal sealed record Columns(
        string[] Set,
        Quantity[] Quantity,
        double[] Degrees,
        double[] ResidualArcsec,
        bool[] Used,
        double?[]? FaceSplitArcsec,
        Side?[]? Side,
        IReadOnlyList<int>[] Lines);
}
