using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>A position of which either coordinate, or both, may be unknown.</summary>
public readonly record struct PartialPosition(Angle? Latitude, Angle? Longitude)
{
    public PartialPosition(Site site)
        : this(site.Latitude, site.Longitude)
    {
    }

    /// <summary>Positions that lie further apart than this are not taken to be those of one station.</summary>
    public static Angle SamePlace { get; } = FromArcminutes(10);

    public bool IsUnknown => Latitude is null && Longitude is null;

    /// <summary>Null unless both coordinates are known.</summary>
    public Site? Site => Latitude is { } latitude && Longitude is { } longitude ? new Site(latitude, longitude) : null;

    /// <summary>
    /// How far two groups of positions lie apart at the least, as far as their coordinates can tell. Latitudes and
    /// longitudes are compared separately, since one book may give the first and another the second.
    /// </summary>
    public static Angle Separation(IReadOnlyList<PartialPosition> first, IReadOnlyList<PartialPosition> second)
    {
        var inLatitude = LeastDifference(first, second, position => position.Latitude);
        var inLongitude = LeastDifference(first, second, position => position.Longitude);
        var firstLatitude = AnyLatitude(first) ?? AnyLatitude(second);
        var secondLatitude = AnyLatitude(second) ?? firstLatitude;

        // This is the haversine formula. With no latitude at all, the longitudes are compared as on the equator.
        var cosines = firstLatitude is null ? 1 : Cos(firstLatitude.Value) * Cos(secondLatitude!.Value);
        var haversine = Math.Pow(Sin(inLatitude / 2), 2) + cosines * Math.Pow(Sin(inLongitude / 2), 2);
        return 2 * Asin(Math.Sqrt(Math.Min(1, haversine)));
    }

    /// <summary>This position, with each coordinate that it lacks taken from another.</summary>
    public PartialPosition Or(PartialPosition other) => new(Latitude ?? other.Latitude, Longitude ?? other.Longitude);

    private static Angle? AnyLatitude(IReadOnlyList<PartialPosition> positions) =>
        positions.FirstOrDefault(position => position.Latitude is not null).Latitude;

    /// <summary>Zero where either group lacks the coordinate, since nothing then shows them to be apart.</summary>
    private static Angle LeastDifference(
        IReadOnlyList<PartialPosition> first,
        IReadOnlyList<PartialPosition> second,
        Func<PartialPosition, Angle?> coordinate)
    {
        var differencesRadians =
            from one in first
            from other in second
            select (coordinate(one) - coordinate(other))?.Signed().Abs().Radians;
        return new Angle(differencesRadians.Min() ?? 0);
    }
}
