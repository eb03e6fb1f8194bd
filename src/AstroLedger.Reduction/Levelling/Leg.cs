using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Reduction.Levelling;

/// <summary>The way from one station of a profile to another.</summary>
/// <remarks>It is a rhumb line, so that the same azimuth serves the deflections at both ends.</remarks>
internal sealed class Leg
{
    public Leg(ProfileStation from, ProfileStation to)
    {
        From = from;
        To = to;
        (var azimuth, Metres) = Ellipsoid.Wgs84.Rhumb(from.Position, to.Position);
        FallPerXiArcsec = FromArcseconds(1).Radians * Metres * Cos(azimuth);
        FallPerEtaArcsec = FromArcseconds(1).Radians * Metres * Sin(azimuth);
    }

    public ProfileStation From { get; }

    public ProfileStation To { get; }

    public double Metres { get; }

    /// <summary>In metres. The geoid falls towards the side to which the zenith is deflected.</summary>
    public double FallPerXiArcsec { get; }

    /// <inheritdoc cref="FallPerXiArcsec"/>
    public double FallPerEtaArcsec { get; }

    /// <summary>How far the geoid would rise if one deflection held all the way.</summary>
    public double RiseMetres(double xiArcsec, double etaArcsec) =>
        -(xiArcsec * FallPerXiArcsec + etaArcsec * FallPerEtaArcsec);

    public bool EndsAt(ProfileStation station) => station.Name == From.Name || station.Name == To.Name;

    public override string ToString() => $"{From.Name} to {To.Name} ({Metres / 1000:0.0} km)";
}
