namespace AstroLedger.Reduction;

/// <summary>What the forward model predicts for a sight: the airless direction of the point on which the wires were set.</summary>
/// <remarks>The derivatives are those of the spherical triangle; the hour angle grows with both time and east longitude.</remarks>
internal readonly record struct View(Angle Azimuth, Angle ZenithDistance, Angle Latitude)
{
    public Angle Altitude => Right - ZenithDistance;

    public double ZenithByLatitude => -Cos(Azimuth);

    public double ZenithByHourAngle => -Cos(Latitude) * Sin(Azimuth);

    public double AzimuthByLatitude => Sin(Azimuth) / Tan(ZenithDistance);

    public double AzimuthByHourAngle => Sin(Latitude) - Cos(Latitude) * Cos(Azimuth) / Tan(ZenithDistance);

    /// <summary>Where it is the zenith distance that gives the hour angle.</summary>
    public double AzimuthByZenith => AzimuthByHourAngle / ZenithByHourAngle;

    /// <summary>In azimuth, from 0° to 90° in the prime vertical.</summary>
    public double DegreesFromMeridian => 90 - Math.Abs(90 - Azimuth.Signed().Abs().Degrees);

    public Side OfMeridian => Azimuth.Signed() < Zero ? Side.West : Side.East;

    public Side OfZenith => Azimuth.Signed().Abs() > Right ? Side.South : Side.North;

    /// <summary>Both wires are great circles tangent to the disc, which matters near the zenith.</summary>
    public static View Of(HorizontalPlace centre, Limb limb, Angle latitude)
    {
        var (z, up, right) = (centre.ZenithDistance, centre.Semidiameter * limb.Up, centre.Semidiameter * limb.Right);
        return limb.Right == 0
            ? new View(centre.Azimuth, z - up, latitude)
            : new View(centre.Azimuth + Asin(Sin(right) / Sin(z)), Acos(Cos(z) / Cos(right)) - Asin(Sin(up) / Cos(right)), latitude);
    }
}
