namespace AstroLedger.Sky;

/// <summary>Something in the sky that can be observed.</summary>
public abstract record Body(string Name);

/// <summary>The Sun, the Moon or a planet. A planet stands for its system's barycentre, under 0.1″ from the disc's centre.</summary>
/// <param name="Code">Its number in JPL's files.</param>
public sealed record SolarSystemBody(string Name, int Code, double RadiusKm) : Body(Name)
{
    public static SolarSystemBody Sun { get; } = new("Sun", 10, 696_000);

    public static SolarSystemBody Moon { get; } = new("Moon", 301, 1737.4);

    public static SolarSystemBody Venus { get; } = new("Venus", 2, 6051.8);

    public static IReadOnlyList<SolarSystemBody> All { get; } =
        [Sun, Moon, Venus, new("Mars", 4, 3396.19), new("Jupiter", 5, 71_492), new("Saturn", 6, 60_268)];
}

/// <summary>A star's place and motion in the ICRS at J2000.0.</summary>
/// <param name="RaMotionMasPerYear">Includes the factor cos δ.</param>
/// <param name="MotionDoubtMasPerYear">How far catalogues disagree on the motion, as they do for a double star.</param>
public sealed record Star(
    string Name,
    int Hip,
    double Magnitude,
    Angle RightAscension,
    Angle Declination,
    double RaMotionMasPerYear,
    double DeclinationMotionMasPerYear,
    double ParallaxMas,
    double RadialVelocityKmPerS,
    double MotionDoubtMasPerYear) : Body(Name)
{
    private const int RigilKentaurus = 71_683;
    private const double HipparcosEpoch = 1991.25;

    /// <summary>Made when it is first needed, and again for a changed copy.</summary>
    internal SpaceMotion Motion => field is { } known && ReferenceEquals(known.Star, this) ? known : field = new(this);

    /// <remarks>Written out, so that it does not depend on whether <see cref="Motion"/> has been needed.</remarks>
    public bool Equals(Star? other) => ReferenceEquals(this, other)
        || (other is not null && (Name, Hip, Magnitude) == (other.Name, other.Hip, other.Magnitude)
            && (RightAscension, Declination, ParallaxMas) == (other.RightAscension, other.Declination, other.ParallaxMas)
            && (RaMotionMasPerYear, DeclinationMotionMasPerYear) == (other.RaMotionMasPerYear, other.DeclinationMotionMasPerYear)
            && (RadialVelocityKmPerS, MotionDoubtMasPerYear) == (other.RadialVelocityKmPerS, other.MotionDoubtMasPerYear));

    public override int GetHashCode() => HashCode.Combine(Name, Hip);

    /// <summary>How far the star may be from its computed place.</summary>
    /// <remarks>Rigil Kentaurus is listed as the pair α Cen AB, whose components stray 12″ from that point.</remarks>
    public Angle Doubt(TtInstant tt)
    {
        var years = Math.Abs(2000 + tt.DaysSinceJ2000 / 365.25 - HipparcosEpoch);
        return Angle.FromArcseconds(Hip == RigilKentaurus ? 12 : MotionDoubtMasPerYear / 1000 * years);
    }
}
