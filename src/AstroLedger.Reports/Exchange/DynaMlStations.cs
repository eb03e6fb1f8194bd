using System.Xml.Linq;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reports.Exchange;

/// <summary>
/// Writes DynAdjust's station file, with each point under the name that it has in the measurement file. All are left
/// free, since which of them to hold is for the adjustment's author to say.
/// </summary>
internal static class DynaMlStations
{
    /// <summary>A note names no more points than this.</summary>
    private const int MostNamed = 20;

    public static IReadOnlyList<string> Write(IReadOnlyList<StationResults> stations, Stream output)
    {
        var points = ListPoints(stations);
        var placed = points.FindAll(point => point.Site is not null);
        if (placed.Count == 0)
        {
            throw new RefusalException("None of these stations has a position.");
        }

        var geodetic = placed.Select(point => point.Geodetic).OfType<GeodeticPosition>().ToList();
        var frame = FindOnlyFrame(geodetic);
        var epochs = geodetic.Select(position => position.Epoch).OfType<double>().Distinct().ToList();
        string?[] remarks =
        [
            frame is null ? "No coordinates name a datum, so DynAdjust will take its own default." : null,
            epochs.Count > 1 ? "The coordinates are of different epochs, so the file names none." : null,
            Note(points, point => point.Site is null, "Left out for want of coordinates, and to be added by you"),
            Note(placed, point => point.Geodetic is null, "At the astronomic or assumed position, as an approximation"),
            Note(placed, point => point.Geodetic?.EllipsoidalHeightMetres is null, "Given the nominal height 0"),
            Note(placed, point => frame is not null && point.Geodetic is { Datum: null }, $"Taken to be on {frame}"),
        ];
        List<string> notes = [.. remarks.OfType<string>()];
        DynaMl.Save(
            output,
            "Station File",
            frame is null ? null : new XAttribute("referenceframe", frame),
            epochs is [var epoch] ? new XAttribute("epoch", $"{ToDate(epoch):dd.MM.yyyy}") : null,
            notes.Select(AdjustmentXml.Comment),
            AdjustmentXml.DescribeDeflections(stations).Select(AdjustmentXml.Comment),
            placed.Select(StationElement));
        return notes;
    }

    /// <summary>The stations, and then the marks that are none of them.</summary>
    private static List<NetworkPoint> ListPoints(IReadOnlyList<StationResults> stations)
    {
        var ofStations = stations.Select(station => new NetworkPoint(
            AdjustmentXml.SafeText(station.Station), station.Geodetic, station.Position, station.Description));
        var ofMarks = new AdjustmentNetwork(stations).Measurements
            .Where(line => line.To is not null)
            .Select(line => new NetworkPoint(line.To!, line.Value.FromCoordinates?.Position, null, null))
            .OrderBy(mark => mark.Geodetic is null);
        return [.. ofStations.Concat(ofMarks).DistinctBy(point => point.Name)];
    }

    /// <summary>DynAdjust spells its frames without spaces, and a file has one.</summary>
    private static string? FindOnlyFrame(List<GeodeticPosition> positions)
    {
        var datums = positions.Select(position => position.Datum).OfType<string>().Distinct();
        var frames = datums.Select(datum => datum.Replace(" ", "")).DistinctBy(Names.Key).ToList();
        if (frames.Count > 1)
        {
            throw new RefusalException(
                $"These stations lie on different datums ({string.Join(", ", frames)}), and a station file takes one. "
                + "Choose the stations of one.");
        }

        return frames.Select(AdjustmentXml.SafeText).SingleOrDefault();
    }

    private static DateTime ToDate(double epoch)
    {
        var newYear = new DateTime((int)epoch, 1, 1);
        return newYear + (newYear.AddYears(1) - newYear) * (epoch % 1);
    }

    private static string? Note(List<NetworkPoint> points, Func<NetworkPoint, bool> isConcerned, string what)
    {
        var names = points.Where(isConcerned).Select(point => point.Name).ToList();
        var more = names.Count > MostNamed ? $" and {names.Count - MostNamed} more" : "";
        return names.Count == 0 ? null : $"{what}: {string.Join(", ", names.Take(MostNamed))}{more}.";
    }

    /// <remarks>The type LLh has an ellipsoidal height, and LLH an orthometric one.</remarks>
    private static XElement StationElement(NetworkPoint point)
    {
        var site = point.Site!.Value;
        var heightMetres = point.Geodetic?.EllipsoidalHeightMetres;
        var description = point.Geodetic is null ? $"Approximate position. {point.Description}" : point.Description;
        var coordinates = new XElement(
            "StationCoord",
            new XElement("Name", point.Name),
            new XElement("XAxis", DynaMl.Pack(site.Latitude.Degrees)),
            new XElement("YAxis", DynaMl.Pack(site.Longitude.Signed().Degrees)),
            new XElement("Height", $"{heightMetres ?? 0:0.0000}"));
        return new XElement(
            "DnaStation",
            new XElement("Name", point.Name),
            new XElement("Constraints", "FFF"),
            new XElement("Type", heightMetres is null ? "LLH" : "LLh"),
            coordinates,
            new XElement("Description", AdjustmentXml.SafeText(description?.Trim() ?? "")));
    }

    private sealed record NetworkPoint(string Name, GeodeticPosition? Geodetic, Site? Astronomic, string? Description)
    {
        public Site? Site => Geodetic?.Site ?? Astronomic;
    }
}
