using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>A grid as PROJ resolved it: all that is needed to compute on it, with no database.</summary>
/// <param name="Code">Such as <c>EPSG:27700</c>. Null for a local grid.</param>
/// <param name="Datum">Its ellipsoid is always known.</param>
/// <param name="Pipeline">It gives the east–west coordinate and then the north–south, as the grid counts.</param>
public sealed record ProjectedGrid(string Name, string? Code, Datum Datum, AreaOfUse? Area, Pipeline Pipeline)
{
    private const double KilometresPerDegree = 111.2;

    /// <summary>The unit of its coordinates, such as <c>US survey foot</c>.</summary>
    public string Unit { get; init; } = "metre";

    /// <summary>Whether it has westings in place of eastings.</summary>
    public bool CountsWest { get; init; }

    /// <summary>Whether it has southings in place of northings.</summary>
    public bool CountsSouth { get; init; }

    /// <summary>Whether those who use it count bearings from grid south.</summary>
    public bool HasBearingsFromSouth { get; init; }

    /// <summary>The place of two coordinates in the grid's own unit and signs. Null off the map.</summary>
    public Site? ToSite(double eastWest, double northSouth, IProjLibrary proj) =>
        proj.Run(Pipeline, (eastWest, northSouth), inverse: true) is { } point ? Pipeline.ToSite(point) : null;

    public override string ToString() => Code is null ? Name : $"{Name} ({Code})";

    /// <summary>A place on the map, counted to grid east and grid north whichever way the grid's axes run.</summary>
    internal (double East, double North)? Project(Site site, IProjLibrary proj) =>
        proj.Run(Pipeline, Pipeline.ToPoint(site), inverse: false) is var (x, y)
            ? (CountsWest ? -x : x, CountsSouth ? -y : y)
            : null;

    /// <summary>A sentence that says how far a place lies outside the grid's area, or null if it does not.</summary>
    internal string? DescribeIfOutside(Site site) =>
        Area is null || Area.Contains(site)
            ? null
            : $"The station lies {Math.Ceiling(Area.DistanceTo(site).Degrees * KilometresPerDegree):N0} km outside "
                + $"the area of {this}: {Area}. Check the grid and the coordinates.";
}
