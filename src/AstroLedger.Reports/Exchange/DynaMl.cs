using System.Xml.Linq;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Formatting;

namespace AstroLedger.Reports.Exchange;

/// <summary>
/// Writes DynAdjust's measurement file. DynAdjust applies Laplace's correction itself, so it is given the astronomic
/// values.
/// </summary>
internal static class DynaMl
{
    private static readonly XNamespace SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";

    public static IReadOnlyList<string> WriteMeasurements(IReadOnlyList<StationResults> stations, Stream output)
    {
        var network = new AdjustmentNetwork(stations);
        Save(
            output,
            "Measurement File",
            network.Notes.Concat(AdjustmentXml.DescribeDeflections(stations)).Select(AdjustmentXml.Comment),
            network.Measurements.Select(MeasurementElement));
        var cautions = network.Measurements.Select(measurement => measurement.Caution).OfType<string>();
        return [.. network.Notes, .. cautions];
    }

    /// <summary>Writes a file of either type.</summary>
    public static void Save(Stream output, string type, params object?[] content)
    {
        var root = new XStreamingElement(
            "DnaXmlFormat",
            new XAttribute("type", type),
            new XAttribute(XNamespace.Xmlns + "xsi", SchemaInstance),
            new XAttribute(SchemaInstance + "noNamespaceSchemaLocation", "DynaML.xsd"),
            content);
        AdjustmentXml.Save(root, output);
    }

    /// <summary>Writes an angle as DDD.MMSSsssss.</summary>
    public static string Pack(double angleDegrees)
    {
        var (sign, degrees, minutes, seconds) = AdjustmentXml.Split(angleDegrees);
        return $"{sign}{degrees}.{minutes:00}{seconds * 100_000:0000000}";
    }

    private static XElement MeasurementElement(Measurement measurement) => new(
        "DnaMeasurement",
        new XElement("Type", MeasurementType(measurement.Value.Quantity)),
        new XElement("Source", AdjustmentXml.SafeText(DescribeSource(measurement.Value))),
        new XElement("Ignore"),
        new XElement("First", measurement.From),
        measurement.To is null ? null : new XElement("Second", measurement.To),
        new XElement("Value", Pack(measurement.Value.Degrees)),
        new XElement("StdDev", AdjustmentXml.FormatSigma(measurement.Value)));

    private static string DescribeSource(ExportedValue value) => Phrases.JoinPresent(
        "AstroLedger",
        $"constants {value.Constants.Name}",
        value.Programme is null ? null : $"programme {value.Programme}",
        value.Remark);

    private static string MeasurementType(Quantity quantity) => quantity.Kind switch
    {
        QuantityKind.Latitude => "I",
        QuantityKind.Longitude => "J",
        _ => "K",
    };
}
