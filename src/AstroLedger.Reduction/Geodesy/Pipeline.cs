using System.Text.Json.Serialization;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>A computation in PROJ's notation, which needs no database.</summary>
/// <param name="Text">It takes longitude from Greenwich and latitude, in that order and in degrees.</param>
/// <param name="Files">The grid files that it reads.</param>
public sealed record Pipeline(string Text, IReadOnlyList<GridFile> Files)
{
    public const string Start = "+proj=pipeline";

    internal Pipeline Then(Pipeline next) => new(Text + next.Text[Start.Length..], [.. Files, .. next.Files]);

    internal static (double X, double Y) ToPoint(Site site) => (site.Longitude.Signed().Degrees, site.Latitude.Degrees);

    internal static Site ToSite((double X, double Y) point) => new(FromDegrees(point.Y), FromDegrees(point.X).Signed());
}

/// <summary>A file of shifts between two datums, identified by its content.</summary>
public sealed record GridFile(string Name, string Sha256);

/// <summary>Where a grid or a transformation is meant to be used. Its bounds are in degrees.</summary>
/// <param name="East">It is less than <paramref name="West"/> where the area spans the 180th meridian.</param>
public sealed record AreaOfUse(double West, double South, double East, double North)
{
    /// <summary>Whether the area is all sea, though its bounds may take in much land. It is not stored.</summary>
    [JsonIgnore]
    public bool IsOffshore { get; init; }

    private double WidthDegrees => East >= West ? East - West : East - West + 360;

    public double SquareDegrees() => WidthDegrees * (North - South);

    /// <summary>How far a place lies outside the bounds: zero for one within them.</summary>
    public Angle DistanceTo(Site site)
    {
        var middle = FromDegrees(West + WidthDegrees / 2);
        var fromMiddleDegrees = (site.Longitude - middle).Signed().Degrees;
        var nearestDegrees = Math.Clamp(fromMiddleDegrees, -WidthDegrees / 2, WidthDegrees / 2);
        var latitudeDegrees = Math.Clamp(site.Latitude.Degrees, South, North);
        return nearestDegrees == fromMiddleDegrees && latitudeDegrees == site.Latitude.Degrees
            ? Zero
            : site.DistanceTo(new Site(FromDegrees(latitudeDegrees), middle + FromDegrees(nearestDegrees)));
    }

    public bool Contains(Site site) => DistanceTo(site) == Zero;

    public override string ToString() =>
        $"{South:0.##;0.##}° {(South < 0 ? 'S' : 'N')} to {North:0.##;0.##}° {(North < 0 ? 'S' : 'N')}, "
        + $"{West:0.##;0.##}° {(West < 0 ? 'W' : 'E')} to {East:0.##;0.##}° {(East < 0 ? 'W' : 'E')}";
}
