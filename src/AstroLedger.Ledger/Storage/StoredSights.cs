using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Storage;

/// <summary>The sights of a result, as they are stored.</summary>
internal sealed class StoredSights : ColumnsJson<SightResult, StoredSights.Columns>
{
    protected override Columns ToColumns(SightResult[] rows) => new(
        Array.ConvertAll(rows, sight => sight.Line),
        Array.ConvertAll(rows, sight => sight.Used),
        Array.ConvertAll(rows, sight => sight.Target),
        IfAny(rows, sight => sight.ResidualArcsec),
        IfAny(rows, sight => sight.HorizontalResidualArcsec),
        IfAny(rows, sight => sight.VerticalResidualArcsec),
        IfAny(rows, sight => sight.Set),
        IfAny(rows, sight => sight.Face),
        IfAny(rows, sight => sight.Mjd),
        IfAny(rows, sight => sight.AzimuthDegrees),
        IfAny(rows, sight => sight.AltitudeDegrees),
        IfAny(rows, sight => sight.LeftOut));

    protected override SightResult[] ToRows(Columns columns) =>
    [
        .. columns.Line.Select((line, at) => new SightResult(line, columns.Used[at], columns.ResidualArcsec?[at])
        {
            Target = columns.Target[at],
            HorizontalResidualArcsec = columns.HorizontalResidualArcsec?[at],
            VerticalResidualArcsec = columns.VerticalResidualArcsec?[at],
            Set = columns.Set?[at],
            Face = columns.Face?[at],
            Mjd = columns.Mjd?[at],
            AzimuthDegrees = columns.AzimuthDegrees?[at],
            AltitudeDegrees = columns.AltitudeDegrees?[at],
            LeftOut = columns.LeftOut?[at],
        }),
    ];

    internal sealed record Columns(
        int[] Line,
        bool[] Used,
        string[] Target,
        double?[]? ResidualArcsec,
        double?[]? HorizontalResidualArcsec,
        double?[]? VerticalResidualArcsec,
        string?[]? Set,
        string?[]? Face,
        double?[]? Mjd,
        double?[]? AzimuthDegrees,
        double?[]? AltitudeDegrees,
        string?[]? LeftOut);
}
