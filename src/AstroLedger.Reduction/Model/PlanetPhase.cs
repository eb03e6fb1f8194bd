using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Model;

/// <summary>A planet that shows a phase is observed at the middle of its light, and not of its disc.</summary>
internal static class PlanetPhase
{
    /// <summary>The centroid of the lit part lies 4R (1 − cos i) / 3π towards the Sun, at a phase angle i.</summary>
    public static GeocentricPlace CentreOfLight(GeocentricPlace planet, GeocentricPlace sun)
    {
        // The unit vector to the Sun, along the planet's line of sight and to the east and north of it.
        var sunEastward = planet.Gha - sun.Gha;
        var sunInPlanetsMeridian = Cos(sun.Declination) * Cos(sunEastward);
        var east = Cos(sun.Declination) * Sin(sunEastward);
        var north = Cos(planet.Declination) * Sin(sun.Declination) - Sin(planet.Declination) * sunInPlanetsMeridian;
        var along = Sin(planet.Declination) * Sin(sun.Declination) + Cos(planet.Declination) * sunInPlanetsMeridian;
        var across = double.Hypot(east, north);

        // The sine of a parallax is in inverse proportion to the distance.
        var phaseAngle = Atan2(across * Sin(planet.Parallax), Sin(sun.Parallax) - along * Sin(planet.Parallax));
        var offset = planet.Semidiameter * (4 * (1 - Cos(phaseAngle)) / (3 * Math.PI));
        return planet.MovedTo(
            planet.Gha - offset * (east / across) / Cos(planet.Declination),
            planet.Declination + offset * (north / across));
    }
}
