using System.Globalization;
using System.Text.RegularExpressions;
using AstroLedger.Sky;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace AstroLedger.Reports.Exchange;

/// <summary>Writes each layer as a worksheet, row by row. A number shows as many places as it has.</summary>
internal sealed partial class Workbook(Spreadsheet file)
{
    private const int ColumnWidthCharacters = 19;
    private const int MostRows = 1_048_576;

    private readonly StyleId headingStyle = file.AddStyle(new Style { Font = { Bold = true } });
    private readonly StyleId textStyle = file.AddStyle(new Style { Format = NumberFormat.Custom("@") });
    private readonly Dictionary<int, StyleId> stylesByDecimals = [];

    public static async Task WriteAsync(
        IReadOnlyList<Layer> layers, IAsyncEnumerable<StationResults> stations, Stream output)
    {
        await using var file = await Spreadsheet.CreateNewAsync(output);
        var workbook = new Workbook(file);
        foreach (var layer in layers)
        {
            await workbook.AddWorksheetAsync(layer, stations);
        }

        await file.FinishAsync();
    }

    /// <summary>A spreadsheet reads <c>_x0041_</c> as the letter A, unless its first sign is escaped.</summary>
    private static string KeepAsText(string text) => Escapes().Replace(AdjustmentXml.SafeText(text), "_x005F_");

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Escapes();

    private async Task AddWorksheetAsync(Layer layer, IAsyncEnumerable<StationResults> stations)
    {
        var headings = layer.TableHeadings.Select(text => new StyledCell(KeepAsText(text), headingStyle)).ToList();
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var column = 1; column <= headings.Count; column++)
        {
            options.Column(column).Width = ColumnWidthCharacters;
        }

        await file.StartWorksheetAsync(CultureInfo.InvariantCulture.TextInfo.ToTitleCase(layer.Name), options);
        await file.AddRowAsync(headings);
        await foreach (var row in stations.SelectMany(layer.TableRows))
        {
            if (file.NextRowNumber > MostRows)
            {
                throw new RefusalException($"A worksheet holds only {MostRows} rows. Choose another format.");
            }

            await file.AddRowAsync(Array.ConvertAll(row, ToCell));
        }
    }

    private StyledCell ToCell(object? content) => content switch
    {
        decimal number => new StyledCell(number, StyleWith(number.Scale)),
        string text => new StyledCell(KeepAsText(text), textStyle),
        _ => default,
    };

    private StyleId StyleWith(int decimals)
    {
        if (!stylesByDecimals.TryGetValue(decimals, out var style))
        {
            var format = decimals == 0 ? "0" : "0." + new string('0', decimals);
            stylesByDecimals[decimals] = style = file.AddStyle(new Style { Format = NumberFormat.Custom(format) });
        }

        return style;
    }
}
