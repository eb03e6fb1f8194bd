using AstroLedger.Sky.Angles;

namespace AstroLedger.Sky.Refraction;

/// <summary>The refraction in one weather at one site.</summary>
/// <remarks>Making one costs as much as refracting a dozen sights, so sights in the same weather share it.</remarks>
public sealed class Air
{
    private const int MostRounds = 20;

    /// <summary>Once a step of the iteration is this small, the error that is left is under 0.05 mas.</summary>
    private const double LastStepArcsec = 0.1;

    private static readonly Angle AtZenith = new(1e-9);

    /// <summary>No sight from a ship or a mountain dips further. Below it the refraction is held constant.</summary>
    private static readonly Angle Lowest = Angle.FromDegrees(93);

    private readonly Func<Angle, Angle> bending;

    internal Air(Weather weather, Func<Angle, Angle> bending)
    {
        Weather = weather;
        this.bending = bending;
    }

    public Weather Weather { get; }

    /// <summary>The refraction of a body that is seen at a zenith distance: true = observed + refraction.</summary>
    public Angle AtObserved(Angle zenithDistance)
    {
        if (zenithDistance < AtZenith)
        {
            return Angle.Zero;
        }

        return bending(zenithDistance > Lowest ? Lowest : zenithDistance);
    }

    /// <summary>The zenith distance at which a body is seen, from its airless one, by the secant method.</summary>
    public Angle Observed(Angle airless)
    {
        var previous = airless;
        var previousMiss = AtObserved(airless);
        var observed = airless - previousMiss;
        for (var round = 0; round < MostRounds && Math.Abs((observed - previous).Arcseconds) > LastStepArcsec; round++)
        {
            var miss = observed + AtObserved(observed) - airless;
            var step = miss * ((observed - previous) / (miss - previousMiss));
            previous = observed;
            previousMiss = miss;
            observed -= step;
        }

        return observed;
    }
}
