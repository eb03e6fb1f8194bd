using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Results;

/// <summary>The values of a station's current occupation, under the same names as those of one session.</summary>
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

    public Period? Observed { get; }

    public Estimate? Latitude { get; }

    public Estimate? Longitude { get; }

    public IReadOnlyList<MarkAzimuth>? Azimuths { get; }

    /// <inheritdoc cref="SessionResult.Provisional"/>
    public bool? Provisional { get; }
}
