using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace AstroLedger.FieldBooks;

/// <summary>What the two adjustment programs' files have in common.</summary>
internal static class Xml
{
    /// <summary>An adjustment cannot weigh an error of zero.</summary>
    private const double LeastSigmaArcsec = 0.001;

    public static byte[] ToBytes(XElement root)
    {
        using var file = new MemoryStream();
        using (var writer = XmlWriter.Create(file, new() { Indent = true, Encoding = new UTF8Encoding(false) }))
        {
            root.Save(writer);
        }

        return [.. file.ToArray(), (byte)'\n'];
    }

    /// <summary>Without the two code points that a name may hold and XML may not.</summary>
    public static string Text(string name) => name.Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');

    public static string Sigma(HandedValue value) => $"{Math.Max(LeastSigmaArcsec, value.TotalSigmaArcsec):0.000}";

    /// <summary>Rounded before it is split, so that no place shows 60, and no azimuth 360°.</summary>
    public static (string Sign, long Degrees, long Minutes, decimal Seconds) Places(double degrees)
    {
        var seconds = Math.Round((decimal)Math.Abs(degrees) * 3600, 5) % 1_296_000;
        return (degrees < 0 && seconds > 0 ? "-" : "", (long)(seconds / 3600), (long)(seconds / 60) % 60, seconds % 60);
    }
}
