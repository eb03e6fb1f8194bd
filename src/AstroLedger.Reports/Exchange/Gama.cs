using System.Xml.Linq;

namespace AstroLedger.FieldBooks;

/// <summary>
/// The input of GNU Gama's gama-local, which adjusts on a plane: so it is given grid bearings where there are any, and never
/// bearings from two different norths.
/// </summary>
internal static class Gama
{
    private static readonly XNamespace Local = "http://www.gnu.org/software/gama/gama-local";

    public static ResultFile Write(IReadOnlyList<StationResults> stations)
    {
        var azimuths = stations.SelectMany(station => station.Values.Where(value => value.Mark is not null)
            .Select(value => (From: Xml.Text(station.Station), To: Xml.Text(value.Mark!), Value: value))).ToList();
        var grid = OnlyGrid(azimuths.Select(azimuth => azimuth.Value));
        var usable = azimuths.ToLookup(azimuth => azimuth.Value.Grid == grid);
        List<string> notes =
        [
            grid is null
                ? "No book names a grid, so these are astronomic azimuths. They suit only a small network that is oriented to true north."
                : $"These are bearings on the grid {grid}.",
            .. usable[false].Select(azimuth => $"The azimuth from {azimuth.From} to {azimuth.To} is left out: its books name no grid."),
        ];
        var points = usable[true].SelectMany(azimuth => new[] { azimuth.From, azimuth.To }).Distinct()
            .Select(name => new XElement(Local + "point", new XAttribute("id", name), new XAttribute("adj", "xy")));
        var observations = usable[true].GroupBy(azimuth => azimuth.From).Select(from =>
            new XElement(Local + "obs", new XAttribute("from", from.Key), from.Select(azimuth => Azimuth(azimuth.To, azimuth.Value))));
        var network = new XElement(
            Local + "network",
            new XAttribute("axes-xy", "ne"),
            new XAttribute("angles", "left-handed"),
            new XElement(Local + "description", string.Join('\n', ["Azimuths from AstroLedger.", .. notes])),
            new XElement(Local + "points-observations", points, observations));
        return new(Xml.ToBytes(new XElement(Local + "gama-local", network)), notes);
    }

    private static string? OnlyGrid(IEnumerable<HandedValue> azimuths) => azimuths.ToList() switch
    {
        [] => throw new RefusalException("Gama takes azimuths only, and these stations have none."),
        var all => all.Select(azimuth => azimuth.Grid).OfType<string>().Distinct().ToList() switch
        {
            [] => null,
            [var only] => only,
            var several => throw new RefusalException(
                $"These stations lie on different grids ({string.Join(", ", several)}), and Gama takes one. Choose the stations of one."),
        },
    };

    /// <summary>A value with hyphens is in degrees, and its error then in seconds of arc; a plain one would be in gon.</summary>
    private static XElement Azimuth(string to, HandedValue value)
    {
        var (_, degrees, minutes, seconds) = Xml.Places(value.GridDegrees ?? value.Degrees);
        return new(
            Local + "azimuth",
            new XAttribute("to", to),
            new XAttribute("val", $"{degrees}-{minutes:00}-{seconds:00.00000}"),
            new XAttribute("stdev", Xml.Sigma(value)));
    }
}
