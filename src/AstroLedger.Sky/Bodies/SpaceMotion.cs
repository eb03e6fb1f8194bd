namespace AstroLedger.Sky;

/// <summary>A star's straight path through space, in units of its distance at J2000.</summary>
internal sealed class SpaceMotion
{
    private const double SecondsPerYear = 365.25 * Days.Seconds;
    private const double LightYearsPerAu = SkyModel.KmPerAu / SkyModel.LightKmPerS / SecondsPerYear;

    private readonly Vector position;
    private readonly Vector perYear;

    /// <summary>In radians, which makes it the length of an au.</summary>
    private readonly double parallax;

    public SpaceMotion(Star star)
    {
        static double Radians(double mas) => Angle.FromArcseconds(mas / 1000).Radians;
        (Star, position, parallax) = (star, Vector.FromSpherical(star.RightAscension, star.Declination), Radians(star.ParallaxMas));
        var east = Vector.FromSpherical(star.RightAscension + Angle.Right, Angle.Zero);
        var north = Vector.FromSpherical(star.RightAscension, star.Declination + Angle.Right);
        perYear = east * Radians(star.RaMotionMasPerYear) + north * Radians(star.DeclinationMotionMasPerYear)
            + position * (star.RadialVelocityKmPerS * SecondsPerYear / SkyModel.KmPerAu * parallax);
    }

    public Star Star { get; }

    /// <summary>Its direction from an observer, who is given in au from the barycentre. The light passes the two at other times.</summary>
    public Vector SeenFrom(Vector observer, TtInstant tt) =>
        (position + perYear * (tt.DaysSinceJ2000 / 365.25 + position.Dot(observer) * LightYearsPerAu) - observer * parallax).Unit;
}
