using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Reports.Exchange;

/// <summary>A kind of file that results are written in.</summary>
public sealed record ResultFormat
{
    private const string WorkbookMediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private ResultFormat(string name, string extension, string mediaType)
    {
        Name = name;
        Extension = extension;
        MediaType = mediaType;
    }

    private delegate Task TableWriter(
        IReadOnlyList<Layer> layers, IAsyncEnumerable<StationResults> stations, Stream output);

    /// <returns>What the format could not carry.</returns>
    private delegate IReadOnlyList<string> NetworkWriter(IReadOnlyList<StationResults> stations, Stream output);

    public static IReadOnlyList<ResultFormat> All { get; } =
    [
        new("csv", ".csv", "text/csv; charset=utf-8") { Tables = CsvTable.WriteAsync, Layout = ResultLayout.Values },
        new("xlsx", ".xlsx", WorkbookMediaType) { Tables = Workbook.WriteAsync, Layout = ResultLayout.Values },
        new("geojson", ".geojson", "application/geo+json")
        {
            Tables = GeoJson.WriteAsync,
            Layout = ResultLayout.Values,
        },
        new("gpkg", ".gpkg", "application/geopackage+sqlite3")
        {
            Tables = GeoPackage.WriteAsync,
            Layout = ResultLayout.Stations,
        },
        new("dynaml", ".xml", "application/xml") { Network = DynaMl.WriteMeasurements },
        new("dynaml-stations", ".stn.xml", "application/xml") { Network = DynaMlStations.Write },
        new("gama", ".gkf", "application/xml") { Network = Gama.Write },
    ];

    public string Name { get; }

    public string Extension { get; }

    public string MediaType { get; }

    /// <summary>Null for the file of an adjustment, which is no table.</summary>
    public ResultLayout? Layout { get; private init; }

    private TableWriter? Tables { get; init; }

    private NetworkWriter? Network { get; init; }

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
        var matching = All.Where(format => path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase));
        if (matching.MaxBy(format => format.Extension.Length) is { } closest)
        {
            return closest;
        }

        var extensions = string.Join(", ", All.Select(format => format.Extension));
        throw new RefusalException(
            $"{path}: the name does not tell the format. End it in {extensions}, or give --format.");
    }

    /// <param name="layout">A layout's name. Null keeps the format's own.</param>
    public ResultFormat InLayout(string? layout)
    {
        if (layout is not null && Layout is null)
        {
            var message = $"The format {Name} is no table, and so has no layouts.";
            throw new RefusalException(message) { Field = "layout" };
        }

        return layout is null ? this : this with { Layout = ResultLayout.Named(layout) };
    }

    /// <summary>A table is written as its stations come. An adjustment needs them all, to name the marks.</summary>
    /// <returns>What the format could not carry.</returns>
    public async Task<IReadOnlyList<string>> WriteAsync(ResultSet results, Stream output)
    {
        await CommonMarks.RequireObservedAsync(results);
        if (Network is not null)
        {
            var stations = results.Stations.Select(station => station.WithCommonMarks(results.CommonMarks));
            return Network(await stations.ToListAsync(), output);
        }

        await Tables!(Layout!.CreateLayers(results), results.Stations, output);
        return [];
    }
}
