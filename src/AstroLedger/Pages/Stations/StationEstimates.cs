using AstroLedger.Ledger.Results;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Pages.Stations;

/// <summary>Lists the values that a station, or one of its sessions, has determined.</summary>
internal static class StationEstimates
{
    public static IEnumerable<NamedEstimate> Estimates(this StationValues station) =>
        NamedEstimate.List(station.Latitude, station.Longitude, station.Azimuths);

    public static IEnumerable<NamedEstimate> Estimates(this StationSession session) =>
        NamedEstimate.List(session.Latitude, session.Longitude, session.Azimuths, session.CompassCorrection);
}
