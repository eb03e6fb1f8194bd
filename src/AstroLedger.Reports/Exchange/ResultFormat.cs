namespace AstroLedger.FieldBooks;

/// <param name="Notes">What the format could not carry.</param>
public sealed record ResultFile(byte[] Content, IReadOnlyList<string> Notes);

/// <summary>A kind of file that results are written in.</summary>
public sealed record ResultFormat(string Name, string Extension, string MediaType, Func<IReadOnlyList<StationResults>, ResultFile> Write)
{
    public static IReadOnlyList<ResultFormat> All { get; } =
    [
        new("csv", ".csv", "text/csv; charset=utf-8", ResultTable.ToCsv),
        new("xlsx", ".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", ResultTable.ToWorkbook),
        new("geojson", ".geojson", "application/geo+json", GeoJson.Write),
        new("dynaml", ".xml", "application/xml", DynaMl.Write),
        new("gama", ".gkf", "application/xml", Gama.Write),
    ];

    public static ResultFormat Named(string name) =>
        All.FirstOrDefault(format => Names.Same(format.Name, name)) ?? throw new RefusalException(
            $"'{Spelling.Quotable(name)}' is not one of the formats: {string.Join(", ", All.Select(format => format.Name))}.");

    public static ResultFormat OfFile(string path) =>
        All.FirstOrDefault(format => Names.Same(format.Extension, Path.GetExtension(path))) ?? throw new RefusalException(
            $"{path}: the name does not tell the format. End it in {string.Join(", ", All.Select(format => format.Extension))}, "
            + "or give --format.");
}
