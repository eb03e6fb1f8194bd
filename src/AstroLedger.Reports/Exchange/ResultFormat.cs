using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Reports.Exchange;

/// <param name="Notes">What the format could not carry.</param>
public sealed record ResultFile(byte[] Content, IReadOnlyList<string> Notes);

/// <summary>A kind of file that results are written in.</summary>
public sealed record ResultFormat(
    string Name, string Extension, string MediaType, Func<IReadOnlyList<StationResults>, ResultFile> Write)
{
    private const string WorkbookMediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static IReadOnlyList<ResultFormat> All { get; } =
    [
        new("csv", ".csv", "text/csv; charset=utf-8", ResultTable.ToCsv),
        new("xlsx", ".xlsx", WorkbookMediaType, ResultTable.ToWorkbook),
        new("geojson", ".geojson", "application/geo+json", GeoJson.Write),
        new("dynaml", ".xml", "application/xml", DynaMl.Write),
        new("gama", ".gkf", "application/xml", Gama.Write),
    ];

    public static ResultFormat Named(string name)
    {
        if (All.FirstOrDefault(format => Names.Same(format.Name, name)) is { } named)
        {
            return named;
        }

        var names = string.Join(", ", All.Select(format => format.Name));
        var message = $"'{Spelling.Quotable(name)}' is not one of the formats: {names}.";
        throw new RefusalException(message) { Field = "format" };
    }

    /// <summary>The format that a file's extension stands for.</summary>
    public static ResultFormat ForFileName(string path)
    {
        if (All.FirstOrDefault(format => Names.Same(format.Extension, Path.GetExtension(path))) is { } matching)
        {
            return matching;
        }

        var extensions = string.Join(", ", All.Select(format => format.Extension));
        throw new RefusalException(
            $"{path}: the name does not tell the format. End it in {extensions}, or give --format.");
    }
}
