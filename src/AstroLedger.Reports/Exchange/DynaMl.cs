using System.Xml.Linq;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reports.Exchange;

/// <summary>
/// Writes DynAdjust's measurement file. DynAdjust applies Laplace's correction itself, so it is given the astronomic
/// values.
/// </summary>
internal static class DynaMl
{
    private static readonly XNamespace SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";

    public static ResultFile Write(IReadOnlyList<StationResults> stations)
    {
        var root = new XElement(
            "DnaXmlFormat",
            new XAttribute("type", "Measurement File"),
            new XAttribute(XNamespace.Xmlns + "xsi", SchemaInstance),
            new XAttribute(SchemaInstance + "noNamespaceSchemaLocation", "DynaML.xsd"),
            stations.SelectMany(station => station.Values.Select(value => Measurement(station.Station, value))));
        return new ResultFile(AdjustmentXml.ToBytes(root), Notes: []);
    }

    private static XElement Measurement(string station, ExportedValue value) => new(
        "DnaMeasurement",
        new XElement("Type", MeasurementType(value.Quantity)),
        new XElement("Source", AdjustmentXml.SafeText($"AstroLedger, constants {value.Constants.Name}")),
        new XElement("Ignore"),
        new XElement("First", AdjustmentXml.SafeText(station)),
        value.Mark is null ? null : new XElement("Second", AdjustmentXml.SafeText(value.Mark)),
        new XElement("Value", Pack(value.Degrees)),
        new XElement("StdDev", AdjustmentXml.FormatSigma(value)));

    private static string MeasurementType(Quantity quantity) => quantity.Kind switch
    {
        QuantityKind.Latitude => "I",
        QuantityKind.Longitude => "J",
        _ => "K",
    };

    /// <summary>Writes an angle as DDD.MMSSsssss.</summary>
    private static string Pack(double angleDegrees)
    {
        var (sign, degrees, minutes, seconds) = AdjustmentXml.Split(angleDegrees);
        return $"{sign}{degrees}.{minutes:00}{seconds * 100_000:0000000}";
    }
}
