using System.Xml.Linq;
using AstroLedger.Sky;

namespace AstroLedger.Reports.Exchange;

/// <summary>
/// Writes the input of GNU Gama's gama-local. It adjusts on a plane, so it is given grid bearings if there are any,
/// and never bearings from two different norths.
/// </summary>
internal static class Gama
{
    private static readonly XNamespace Local = "http://www.gnu.org/software/gama/gama-local";

    public static IReadOnlyList<string> Write(IReadOnlyList<StationResults> stations, Stream output)
    {
        var azimuths = new AdjustmentNetwork([.. stations.Select(WithAzimuthsOnly)]);
        var lines = azimuths.Measurements;
        var grid = FindOnlyGrid(lines);
        var usable = lines.FindAll(line => line.Value.Grid == grid);
        List<string> notes =
        [
            DescribeNorth(grid),
            .. azimuths.Notes,
            .. usable.Select(line => line.Caution).OfType<string>(),
            .. from line in lines
               where line.Value.Grid != grid
               select $"The azimuth from {line.From} to {line.To} is left out: its books name no grid.",
        ];
        var points = usable.SelectMany(line => new[] { line.From, line.To! }).Distinct().Select(PointElement);
        var observations = usable.GroupBy(line => line.From).Select(StationElement);
        var network = new XStreamingElement(
            Local + "network",
            new XAttribute("axes-xy", "ne"),
            new XAttribute("angles", "left-handed"),
            new XElement(Local + "description", string.Join('\n', ["Azimuths from AstroLedger.", .. notes])),
            AdjustmentXml.DescribeDeflections(stations).Select(AdjustmentXml.Comment),
            new XStreamingElement(Local + "points-observations", points, observations));
        AdjustmentXml.Save(new XStreamingElement(Local + "gama-local", network), output);
        return notes;
    }

    private static StationResults WithAzimuthsOnly(StationResults station) =>
        station with { Values = [.. station.Values.Where(value => value.Mark is not null)] };

    /// <summary>The grid that the lines name, or null if none names one.</summary>
    private static string? FindOnlyGrid(List<Measurement> lines)
    {
        if (lines.Count == 0)
        {
            throw new RefusalException("Gama takes azimuths only, and these stations have none.");
        }

        var grids = lines.Select(line => line.Value.Grid).OfType<string>().Distinct().ToList();
        if (grids.Count > 1)
        {
            throw new RefusalException(
                $"These stations lie on different grids ({string.Join(", ", grids)}), and Gama takes one. "
                + "Choose the stations of one.");
        }

        return grids.SingleOrDefault();
    }

    private static string DescribeNorth(string? grid) => grid is null
        ? "No book names a grid, so these are astronomic azimuths. "
            + "They suit only a small network that is oriented to true north."
        : $"These are bearings on the grid {grid}.";

    private static XElement PointElement(string name) =>
        new(Local + "point", new XAttribute("id", name), new XAttribute("adj", "xy"));

    private static XElement StationElement(IGrouping<string, Measurement> lines) =>
        new(Local + "obs", new XAttribute("from", lines.Key), lines.SelectMany(AzimuthWithCaution));

    private static XNode[] AzimuthWithCaution(Measurement line) =>
        line.Caution is { } caution ? [AdjustmentXml.Comment(caution), AzimuthElement(line)] : [AzimuthElement(line)];

    /// <summary>Gama reads a value with hyphens as degrees, with its error in seconds, and a number as gon.</summary>
    private static XElement AzimuthElement(Measurement line)
    {
        var (_, degrees, minutes, seconds) = AdjustmentXml.Split(line.Value.GridDegrees ?? line.Value.Degrees);
        return new XElement(
            Local + "azimuth",
            new XAttribute("to", line.To!),
            new XAttribute("val", $"{degrees}-{minutes:00}-{seconds:00.00000}"),
            new XAttribute("stdev", AdjustmentXml.FormatSigma(line.Value)));
    }
}
