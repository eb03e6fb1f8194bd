namespace AstroLedger.Reduction;

/// <summary>A crescent planet is observed at the middle of its light.</summary>
internal static class Phase
{
    /// <summary>The centroid of the lit part lies 4R (1 − cos i) / 3π towards the Sun, for a phase angle i.</summary>
    public static GeocentricPlace CentreOfLight(GeocentricPlace planet, GeocentricPlace sun)
    {
        var eastward = planet.Gha - sun.Gha;
        var east = Cos(sun.Declination) * Sin(eastward);
        var north = Cos(planet.Declination) * Sin(sun.Declination) - Sin(planet.Declination) * Cos(sun.Declination) * Cos(eastward);
        var along = Sin(planet.Declination) * Sin(sun.Declination) + Cos(planet.Declination) * Cos(sun.Declination) * Cos(eastward);
        var across = double.Hypot(east, north);
        var phaseAngle = Atan2(across * Sin(planet.Parallax), Sin(sun.Parallax) - along * Sin(planet.Parallax));
        var offset = planet.Semidiameter * (4 * (1 - Cos(phaseAngle)) / (3 * Math.PI) / across);
        return planet.MovedTo(planet.Gha - offset * east / Cos(planet.Declination), planet.Declination + offset * north);
    }
}
