using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reports.Exchange;

/// <summary>Collects the columns of a layer, each with the way to its cell.</summary>
/// <typeparam name="TRow">What one row is made from.</typeparam>
internal sealed class ColumnList<TRow>
{
    /// <summary>The ninth decimal of a degree is about 4 microarcseconds, or 0.1 mm.</summary>
    private const int DegreeDecimals = 9;

    private const int ArcsecDecimals = 4;
    private const int MetreDecimals = 4;

    private readonly List<(string Heading, ColumnType Type, Func<TRow, object?> Cell)> columns = [];

    public List<(string Heading, ColumnType Type)> Headings => columns.ConvertAll(each => (each.Heading, each.Type));

    public object?[] Cells(TRow row) => [.. columns.Select(column => column.Cell(row))];

    public ColumnList<TRow> Text(string heading, Func<TRow, string?> text) => Add(heading, ColumnType.Text, text);

    public ColumnList<TRow> Count(string heading, Func<TRow, int?> count) =>
        Add(heading, ColumnType.Count, row => (decimal?)count(row));

    public ColumnList<TRow> Number(string heading, Func<TRow, double?> number, int decimals) =>
        Add(heading, ColumnType.Number, row => Round(number(row), decimals));

    public ColumnList<TRow> Degrees(string heading, Func<TRow, double?> degrees) =>
        Number(heading, degrees, DegreeDecimals);

    public ColumnList<TRow> Arcsec(string heading, Func<TRow, double?> arcsec) =>
        Number($"{heading} arcsec", arcsec, ArcsecDecimals);

    public ColumnList<TRow> Metres(string heading, Func<TRow, double?> metres) =>
        Number($"{heading} metres", metres, MetreDecimals);

    public ColumnList<TRow> Instant(string heading, Func<TRow, DateTimeOffset?> instant) =>
        Text(heading, row => instant(row)?.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'"));

    /// <summary>What a value was computed under, who approved it, and what its user should know.</summary>
    /// <param name="prefix">It goes before each heading.</param>
    public ColumnList<TRow> Provenance(string prefix, Func<TRow, ExportedValue?> value) =>
        Instant($"{prefix}observed from", row => value(row)?.Observed?.From)
            .Instant($"{prefix}observed to", row => value(row)?.Observed?.To)
            .Text($"{prefix}constants", row => value(row)?.Constants.Name)
            .Text($"{prefix}constants hash", row => value(row)?.Constants.Hash)
            .Text($"{prefix}programme", row => value(row)?.Programme)
            .Text($"{prefix}approved by", row => value(row)?.ApprovedBy)
            .Instant($"{prefix}approved at", row => value(row)?.ApprovedAt)
            .Text($"{prefix}remark", row => value(row)?.Remark);

    public ColumnList<TRow> Deflection(Func<TRow, Deflection?> deflection) =>
        Arcsec("xi", row => deflection(row)?.XiArcsec)
            .Arcsec("xi sigma", row => deflection(row)?.XiSigmaArcsec)
            .Arcsec("xi total sigma", row => deflection(row)?.XiTotalSigmaArcsec)
            .Arcsec("eta", row => deflection(row)?.EtaArcsec)
            .Arcsec("eta sigma", row => deflection(row)?.EtaSigmaArcsec)
            .Arcsec("eta total sigma", row => deflection(row)?.EtaTotalSigmaArcsec)
            .Arcsec("deflection", row => deflection(row)?.TotalArcsec)
            .Arcsec("deflection total sigma", row => deflection(row)?.TotalSigmaArcsec)
            .Number("deflection azimuth degrees", row => deflection(row)?.AzimuthDegrees, decimals: 2)
            .Text("deflection datum", row => deflection(row)?.Datum)
            .Text("deflection source", row => deflection(row)?.Source)
            .Text("model", row => deflection(row)?.Model?.Name)
            .Arcsec("model xi", row => deflection(row)?.Model?.XiArcsec)
            .Arcsec("model eta", row => deflection(row)?.Model?.EtaArcsec)
            .Arcsec("model sigma", row => deflection(row)?.Model?.SigmaArcsec);

    /// <summary>Which position a row's shape begins at, and on which datum the shape lies.</summary>
    public ColumnList<TRow> Placement(Func<TRow, MapPlace?> place) =>
        Text("position", row => place(row)?.Kind)
            .Text("position datum", row => place(row)?.Datum)
            .Text("transformation", row => place(row)?.Transformation);

    /// <remarks>The prefix keeps an own field from passing for one of the other columns.</remarks>
    public ColumnList<TRow> OwnFields(IEnumerable<string> names, Func<TRow, StationResults> station)
    {
        foreach (var name in names)
        {
            Text($"own {name}", row => station(row).OwnFields.FirstOrDefault(own => Names.Same(own.Name, name))?.Value);
        }

        return this;
    }

    /// <summary>Going through text gives the decimal exactly so many places, closing zeros included.</summary>
    private static decimal? Round(double? value, int decimals) =>
        value is { } number && double.IsFinite(number) ? decimal.Parse(number.ToString($"F{decimals}")) : null;

    private ColumnList<TRow> Add(string heading, ColumnType type, Func<TRow, object?> cell)
    {
        columns.Add((heading, type, cell));
        return this;
    }
}
