namespace AstroLedger.Sky;

/// <summary>A body's apparent place from the Earth's centre, for the true equator and equinox: what an almanac prints.</summary>
/// <param name="Gha">The Greenwich hour angle, westward.</param>
/// <param name="Parallax">The equatorial horizontal parallax; zero for a star.</param>
public readonly record struct GeocentricPlace(Angle Gha, Angle Declination, Angle SiderealTime, Angle Semidiameter, Angle Parallax)
{
    public Angle RightAscension => (SiderealTime - Gha).Positive();

    /// <summary>The geocentric velocity in units of c, in Earth-fixed axes. The light time to a site needs it.</summary>
    internal Vector Velocity { get; init; }
}
