using System.Text;
using System.Xml;
using System.Xml.Linq;
using AstroLedger.Reports.Formatting;

namespace AstroLedger.Reports.Exchange;

/// <summary>What the XML files of the two adjustment programs have in common.</summary>
internal static class AdjustmentXml
{
    /// <summary>An adjustment cannot weight a value whose error is zero.</summary>
    private const double LeastSigmaArcsec = 0.001;

    private const char ReplacementCharacter = '\uFFFD';

    private static readonly XmlWriterSettings Settings = new()
    {
        Indent = true,
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
    };

    /// <summary>The elements are made as they are written.</summary>
    public static void Save(XStreamingElement root, Stream output)
    {
        using (var writer = XmlWriter.Create(output, Settings))
        {
            root.Save(writer);
        }

        output.WriteByte((byte)'\n');
    }

    /// <summary>Neither program has an element for a deflection, so each is a sentence for a comment.</summary>
    public static IEnumerable<string> DescribeDeflections(IEnumerable<StationResults> stations) =>
        from station in stations
        let deflection = station.Deflection
        where (deflection?.XiArcsec ?? deflection?.EtaArcsec) is not null
        let parts = Phrases.JoinPresent(
            DescribeComponent("xi", deflection.XiArcsec, deflection.XiTotalSigmaArcsec),
            DescribeComponent("eta", deflection.EtaArcsec, deflection.EtaTotalSigmaArcsec),
            DescribeComponent("total", deflection.TotalArcsec, deflection.TotalSigmaArcsec),
            $"on {deflection.Datum ?? "a datum that is not named"}")
        select SafeText($"The deflection at {station.Station}, in seconds of arc: {parts}.");

    /// <summary>Replaces the two code points that a name may hold and XML may not.</summary>
    public static string SafeText(string name) =>
        name.Replace('\uFFFE', ReplacementCharacter).Replace('\uFFFF', ReplacementCharacter);

    /// <remarks>The writer parts two hyphens in a row, which would end the comment.</remarks>
    public static XComment Comment(string text) => new($" {text} ");

    /// <summary>The standard deviation in seconds of arc.</summary>
    public static string FormatSigma(ExportedValue value) =>
        $"{Math.Max(LeastSigmaArcsec, value.TotalSigmaArcsec):0.000}";

    /// <summary>Splits an angle after rounding it to 0.00001″, so that no place shows 60 and no azimuth 360°.</summary>
    public static (string Sign, long Degrees, long Minutes, decimal Seconds) Split(double degrees)
    {
        const int ArcsecPerTurn = 360 * 3600;
        var arcsec = Math.Round((decimal)Math.Abs(degrees) * 3600, 5) % ArcsecPerTurn;
        var sign = degrees < 0 && arcsec > 0 ? "-" : "";
        return (sign, Degrees: (long)(arcsec / 3600), Minutes: (long)(arcsec / 60) % 60, Seconds: arcsec % 60);
    }

    private static string? DescribeComponent(string name, double? arcsec, double? sigmaArcsec) =>
        arcsec is null ? null : $"{name} {arcsec:0.000}{(sigmaArcsec is null ? "" : $" ± {sigmaArcsec:0.000}")}";
}
