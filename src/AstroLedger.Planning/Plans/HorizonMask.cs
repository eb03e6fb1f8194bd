using System.Text.RegularExpressions;

namespace AstroLedger.Reduction;

/// <summary>The skyline of a site: sectors of azimuth, each hidden up to an altitude.</summary>
internal sealed partial record HorizonMask(IReadOnlyList<HorizonMask.Sector> Sectors)
{
    public static HorizonMask Clear { get; } = new([]);

    /// <summary>Reads <c>12,80-150:30</c>: 12° all round, and 30° from azimuth 80° clockwise to 150°.</summary>
    public static HorizonMask Parse(string text) => new([.. text.Replace(" ", "").Split(',').Select(ReadSector)]);

    public bool Hides(View view) =>
        Sectors.Any(sector => view.Altitude < sector.Altitude && !((view.Azimuth - sector.From).Positive() > sector.Width));

    private static Sector ReadSector(string text)
    {
        var match = Written().Match(text);
        double Degrees(string part, double otherwise) => match.Groups[part].Success ? double.Parse(match.Groups[part].Value) : otherwise;
        var (from, to, altitude) = (Degrees("from", 0), Degrees("to", 360), Degrees("altitude", 0));
        return match.Success && from <= 360 && to <= 360 && from != to && altitude <= 90
            ? new Sector(FromDegrees(from), FromDegrees(to - from + (to < from ? 360 : 0)), FromDegrees(altitude))
            : throw new RefusalException("is not a skyline; write an altitude, or two azimuths and an altitude, like 12,80-150:30");
    }

    [GeneratedRegex(@"^(?:(?<from>[0-9]{1,3}(?:\.[0-9]+)?)-(?<to>[0-9]{1,3}(?:\.[0-9]+)?):)?(?<altitude>[0-9]{1,2}(?:\.[0-9]+)?)$")]
    private static partial Regex Written();

    /// <param name="Width">Clockwise.</param>
    public sealed record Sector(Angle From, Angle Width, Angle Altitude);
}
