using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Results;

/// <summary>
/// A station's current values, under the same names as those of one session. Each is that of the latest occupation
/// that determined it, and carries its dates.
/// </summary>
public abstract record StationValues
{
    private protected StationValues(OccupationResult? current)
    {
        Observed = current?.Observed;
        Latitude = current?.Latitude;
        Longitude = current?.Longitude;
        Azimuths = current?.Azimuths;
        Provisional = current?.Provisional;
    }

    /// <summary>From the first to the last of the occupations that give a value.</summary>
    public Period? Observed { get; }

    public Estimate? Latitude { get; }

    public Estimate? Longitude { get; }

    public IReadOnlyList<MarkAzimuth>? Azimuths { get; }

    /// <inheritdoc cref="SessionResult.Provisional"/>
    public bool? Provisional { get; }

    public IEnumerable<NamedEstimate> Estimates() => NamedEstimate.List(Latitude, Longitude, Azimuths);
}
