using System.Text;
using System.Xml;
using System.Xml.Linq;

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

    public static byte[] ToBytes(XElement root)
    {
        using var file = new MemoryStream();
        using (var writer = XmlWriter.Create(file, Settings))
        {
            root.Save(writer);
        }

        return [.. file.ToArray(), (byte)'\n'];
    }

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
}
