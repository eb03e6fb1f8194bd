using System.Xml.Linq;

namespace AstroLedger.FieldBooks;

/// <summary>DynAdjust's measurement file. It applies Laplace's correction itself, so it is given the astronomic values.</summary>
internal static class DynaMl
{
    public static ResultFile Write(IReadOnlyList<StationResults> stations)
    {
        XNamespace instance = "http://www.w3.org/2001/XMLSchema-instance";
        var root = new XElement(
            "DnaXmlFormat",
            new XAttribute("type", "Measurement File"),
            new XAttribute(XNamespace.Xmlns + "xsi", instance),
            new XAttribute(instance + "noNamespaceSchemaLocation", "DynaML.xsd"),
            stations.SelectMany(station => station.Values.Select(value => Measurement(station.Station, value))));
        return new(Xml.ToBytes(root), []);
    }

    private static XElement Measurement(string station, HandedValue value) => new(
        "DnaMeasurement",
        new XElement("Type", value.Quantity switch { Quantities.Latitude => "I", Quantities.Longitude => "J", _ => "K" }),
        new XElement("Source", Xml.Text($"AstroLedger, constants {value.Constants.Name}")),
        new XElement("Ignore"),
        new XElement("First", Xml.Text(station)),
        value.Mark is null ? null : new XElement("Second", Xml.Text(value.Mark)),
        new XElement("Value", Packed(value.Degrees)),
        new XElement("StdDev", Xml.Sigma(value)));

    /// <summary>DDD.MMSSsssss, which is not a number of degrees.</summary>
    private static string Packed(double value)
    {
        var (sign, degrees, minutes, seconds) = Xml.Places(value);
        return $"{sign}{degrees}.{minutes:00}{seconds * 100_000:0000000}";
    }
}
