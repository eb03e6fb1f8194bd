using AstroLedger.Sky.Angles;

namespace AstroLedger.Sky.Places;

/// <summary>A body's apparent place from the Earth's centre, as an almanac prints it.</summary>
/// <remarks>It refers to the true equator and equinox of date.</remarks>
public readonly record struct GeocentricPlace
{
    /// <param name="ofDate">A unit vector.</param>
    internal GeocentricPlace(Vector ofDate, Angle siderealTime)
    {
        SiderealTime = siderealTime.Positive();
        Direction = ofDate.InAxesTurnedBy(siderealTime);
    }

    /// <summary>The Greenwich hour angle, westward.</summary>
    public Angle Gha => (-Direction.Longitude).Positive();

    public Angle Declination => Direction.Latitude;

    public Angle SiderealTime { get; init; }

    public Angle Semidiameter { get; init; }

    /// <summary>The equatorial horizontal parallax; zero for a star.</summary>
    public Angle Parallax { get; init; }

    public Angle RightAscension => (SiderealTime - Gha).Positive();

    /// <summary>The hour angle and the declination as a unit vector, in Earth-fixed axes.</summary>
    internal Vector Direction { get; private init; }

    /// <summary>The geocentric velocity in units of c, in the same axes. The light time to a site needs it.</summary>
    internal Vector Velocity { get; init; }

    public GeocentricPlace MovedTo(Angle gha, Angle declination) =>
        this with { Direction = Vector.FromSpherical(-gha, declination) };
}
