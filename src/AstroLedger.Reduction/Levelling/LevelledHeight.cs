namespace AstroLedger.Reduction.Levelling;

/// <summary>The geoid's height as it is carried from leg to leg, with its error.</summary>
/// <remarks>
/// A station's deflection enters both of its legs, so the legs' errors are not independent. The error is therefore
/// summed over the stations, from how far the height moves with the deflection of each.
/// </remarks>
internal sealed class LevelledHeight
{
    private readonly Dictionary<string, Share> shares = [];

    public double Metres { get; private set; }

    public double SigmaMetres
    {
        get
        {
            var ownVariance = shares.Values.Sum(share => share.Slope.Variance(share.ByXi, share.ByEta));
            var sharedInXi = shares.Values.Sum(share => share.ByXi * share.Slope.Xi.SharedSigmaArcsec);
            var sharedInEta = shares.Values.Sum(share => share.ByEta * share.Slope.Eta.SharedSigmaArcsec);
            return Math.Sqrt(Math.Max(0, ownVariance) + sharedInXi * sharedInXi + sharedInEta * sharedInEta);
        }
    }

    /// <summary>Each half of a leg takes the deflection at its own end, which is the trapezoidal rule.</summary>
    public void Add(Leg leg)
    {
        AddHalf(leg, leg.From);
        AddHalf(leg, leg.To);
    }

    private void AddHalf(Leg leg, ProfileStation end)
    {
        var share = shares.GetValueOrDefault(end.Name) ?? new Share(GeoidSlope.At(end), ByXi: 0, ByEta: 0);
        Metres += leg.RiseMetres(share.Slope.Xi.Arcsec, share.Slope.Eta.Arcsec) / 2;
        shares[end.Name] = share with
        {
            ByXi = share.ByXi - leg.FallPerXiArcsec / 2,
            ByEta = share.ByEta - leg.FallPerEtaArcsec / 2,
        };
    }

    /// <summary>How many metres the height moves with a second in each component of one station's deflection.</summary>
    private sealed record Share(GeoidSlope Slope, double ByXi, double ByEta);
}
