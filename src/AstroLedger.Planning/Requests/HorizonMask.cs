using System.Globalization;
using System.Text.RegularExpressions;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Planning.Requests;

/// <summary>The skyline of a site: sectors of azimuth, each hidden up to an altitude.</summary>
internal sealed partial record HorizonMask(IReadOnlyList<HorizonMask.Sector> Sectors)
{
    private const string AzimuthPattern = @"[0-9]{1,3}(?:\.[0-9]+)?";
    private const string AltitudePattern = @"[0-9]{1,2}(?:\.[0-9]+)?";

    public static HorizonMask Clear { get; } = new([]);

    /// <summary>Reads <c>12,80-150:30</c>: 12° all round, and 30° from azimuth 80° clockwise to 150°.</summary>
    public static HorizonMask Parse(string text) => new([.. text.Replace(" ", "").Split(',').Select(ParseSector)]);

    public bool Hides(Angle azimuth, Angle altitude) => Sectors.Any(sector => sector.Hides(azimuth, altitude));

    private static Sector ParseSector(string text)
    {
        var match = SectorPattern().Match(text);
        var from = Degrees(match.Groups["from"]) ?? 0;
        var to = Degrees(match.Groups["to"]) ?? 360;
        var altitude = Degrees(match.Groups["altitude"]) ?? 0;
        if (!match.Success || from > 360 || to > 360 || from == to || altitude > 90)
        {
            throw new RefusalException(
                "is not a skyline; write an altitude, or two azimuths and an altitude, like 12,80-150:30");
        }

        var width = to < from ? to - from + 360 : to - from;
        return new Sector(FromDegrees(from), FromDegrees(width), FromDegrees(altitude));
    }

    private static double? Degrees(Group group) =>
        group.Success ? double.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex($"^(?:(?<from>{AzimuthPattern})-(?<to>{AzimuthPattern}):)?(?<altitude>{AltitudePattern})$")]
    private static partial Regex SectorPattern();

    /// <param name="Width">Clockwise from <paramref name="From"/>.</param>
    public sealed record Sector(Angle From, Angle Width, Angle Altitude)
    {
        public bool Hides(Angle azimuth, Angle altitude) =>
            altitude < Altitude && (azimuth - From).Positive().Radians <= Width.Radians;
    }
}
