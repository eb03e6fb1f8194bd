namespace AstroLedger.Sky;

/// <summary>The refraction in one weather at one site. Making it costs as much as a dozen sights through it.</summary>
public sealed class Air
{
    /// <summary>No line of sight from a ship or a mountain dips further; below it the refraction is held constant.</summary>
    private static readonly Angle Lowest = Angle.FromDegrees(93);

    private readonly Func<Angle, Angle> bending;

    internal Air(Weather weather, Func<Angle, Angle> bending) => (Weather, this.bending) = (weather, bending);

    public Weather Weather { get; }

    /// <summary>The refraction of a body that is seen at a zenith distance: true = observed + refraction.</summary>
    public Angle AtObserved(Angle zenithDistance) =>
        zenithDistance.Radians < 1e-9 ? Angle.Zero : bending(zenithDistance > Lowest ? Lowest : zenithDistance);

    /// <summary>The zenith distance at which a body is seen, from its airless one.</summary>
    public Angle Observed(Angle airless)
    {
        // The secant method, from the airless value and that value less its refraction. A step of 0.1″ leaves under 0.05 mas.
        var (before, missBefore) = (airless, AtObserved(airless));
        var z = airless - missBefore;
        for (var round = 0; round < 20 && Math.Abs((z - before).Arcseconds) > 0.1; round++)
        {
            var miss = z + AtObserved(z) - airless;
            (z, before, missBefore) = (z - miss * ((z - before) / (miss - missBefore)), z, miss);
        }

        return z;
    }
}
