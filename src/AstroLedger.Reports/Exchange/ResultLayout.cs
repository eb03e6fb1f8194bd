using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Reports.Exchange;

/// <summary>What a row of a table of results stands for.</summary>
public sealed class ResultLayout
{
    private readonly Func<ResultSet, Layer>[] layers;

    private ResultLayout(string name, params Func<ResultSet, Layer>[] layers)
    {
        Name = name;
        this.layers = layers;
    }

    public static ResultLayout Values { get; } = new("values", ValueLayer.Create);

    /// <summary>The azimuths follow as a second table, in a file that can hold two.</summary>
    public static ResultLayout Stations { get; } = new("stations", StationLayer.Create, AzimuthLayer.Create);

    public static ResultLayout Azimuths { get; } = new("azimuths", AzimuthLayer.Create);

    public static IReadOnlyList<ResultLayout> All { get; } = [Values, Stations, Azimuths];

    public string Name { get; }

    public static ResultLayout Named(string name)
    {
        if (All.FirstOrDefault(layout => Names.Same(layout.Name, name)) is { } named)
        {
            return named;
        }

        var names = string.Join(", ", All.Select(layout => layout.Name));
        var message = $"'{Spelling.Quotable(name)}' is not one of the layouts: {names}.";
        throw new RefusalException(message) { Field = "layout" };
    }

    internal List<Layer> CreateLayers(ResultSet results) => [.. layers.Select(create => create(results))];
}
