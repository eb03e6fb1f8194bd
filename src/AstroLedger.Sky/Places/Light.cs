using System.Runtime.CompilerServices;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Sky.Places;

/// <summary>What happens to a ray's direction between a body and a moving observer (Klioner 2003).</summary>
/// <remarks>ERFA has the same two formulas. Calling it for them took a sixth of the time of a star's place.</remarks>
internal static class Light
{
    /// <summary>2GM/c² for the Sun.</summary>
    private const double SchwarzschildRadiusAu = 1.97412574336e-8;

    /// <summary>Takes the deflection to zero for a source behind the Sun's disc.</summary>
    private const double DeflectionLimiter = 1e-6;

    /// <summary>Bends a direction by the Sun's gravity.</summary>
    /// <param name="sunToSource">A unit vector.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector Deflect(Vector direction, Vector sunToSource, Vector sunToObserverAu)
    {
        var towardsObserver = sunToObserverAu.Unit;
        var nearness = Math.Max(1 + sunToSource.Dot(towardsObserver), DeflectionLimiter);
        var awayFromSun = towardsObserver * direction.Dot(sunToSource) - sunToSource * direction.Dot(towardsObserver);
        return direction + awayFromSun * (SchwarzschildRadiusAu / (sunToObserverAu.Length * nearness));
    }

    /// <summary>Applies aberration to a direction.</summary>
    /// <param name="velocity">The observer's about the barycentre, in units of the speed of light.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector Aberrate(Vector direction, Vector velocity, double sunDistanceAu)
    {
        var reciprocalLorentz = Math.Sqrt(1 - velocity.Dot(velocity));
        var approach = direction.Dot(velocity);
        var potential = SchwarzschildRadiusAu / sunDistanceAu;
        var ofDirection = reciprocalLorentz - potential * approach;
        var ofVelocity = 1 + approach / (1 + reciprocalLorentz) + potential;
        return (direction * ofDirection + velocity * ofVelocity).Unit;
    }
}
