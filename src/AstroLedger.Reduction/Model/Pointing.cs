namespace AstroLedger.Reduction;

/// <summary>A sight of a body, with all that does not depend on where it was taken from.</summary>
/// <param name="Observed">The zenith distance of the line of sight, where it was measured.</param>
/// <param name="Refraction">At <paramref name="Observed"/>.</param>
internal sealed record Pointing(Sight Sight, Body Body, Moment Moment, GeocentricPlace Place, Angle? Observed, Angle Refraction)
{
    public double Day => Moment.Ut1.ModifiedJulianDate;

    /// <summary>The measured zenith distance as it would have been without air.</summary>
    public Angle Airless => Observed!.Value + Refraction;

    /// <summary>Where the body is in the zenith.</summary>
    public Site Subpoint => new(Place.Declination, -Place.Gha);

    public Angle HourAngle(Site site) => (Place.Gha + site.Longitude).Signed();

    /// <summary>Whether it is so near a pole of the sky that it hardly moves.</summary>
    public bool IsWithin(double degreesOfPole) => Place.Declination.Abs().Degrees > 90 - degreesOfPole;
}
