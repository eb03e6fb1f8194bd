using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Results;

/// <summary>The geodetic azimuths of a line that was observed from both ends.</summary>
/// <remarks>It is taken from the kept results of both stations, and each of those is proved by itself.</remarks>
/// <param name="Station">The station that the mark is.</param>
/// <param name="Result">The number of that station's result.</param>
/// <param name="BackDegrees">The geodetic azimuth that was observed there, towards this station.</param>
/// <param name="MisclosureArcsec">This station's azimuth less the other's, carried back along the geodesic.</param>
public sealed record ReciprocalAzimuth(
    string Mark, string Station, int Result, double BackDegrees, double MisclosureArcsec, double? SigmaArcsec)
{
    private const double Sigmas = 4;

    internal static async Task<List<ReciprocalAzimuth>> LoadAsync(
        IQuerySession db, Station station, IReadOnlyList<MarkAzimuth>? azimuths)
    {
        if (station.MarkStations is null || azimuths is null)
        {
            return [];
        }

        var stations = await SightedStations.LoadAsync(db, [station]);
        var others = SightedStations.Reached(station, stations.GetValueOrDefault)
            .FindAll(other => other.MergedInto is null);
        var results = await KeptResult.OutlinesOfLatestAsync(db, [.. others.Select(other => other.Id)]);
        return
        [
            .. from forward in azimuths
               from other in others
               where LeadsTo(forward, other) && results.ContainsKey(other.Id)
               let kept = results[other.Id]
               from back in kept.Result.Current()?.Azimuths ?? []
               where LeadsTo(back, station)
               select Compare(forward, back, other.Name, kept.Number),
        ];
    }

    internal IEnumerable<StationFinding> Check()
    {
        if (Math.Abs(MisclosureArcsec) > Sigmas * SigmaArcsec)
        {
            var message = $"The geodetic azimuth of {Mark} is {Figures.Size(Math.Abs(MisclosureArcsec))} from the one "
                + $"observed back from {Station}, "
                + $"which is over four times the error of {Figures.Size(SigmaArcsec!.Value)}.";
            yield return new StationFinding("reciprocal-disagrees", Severity.Warning, null, [], message, null);
        }
    }

    /// <remarks>Geodetic azimuths on two datums are not comparable, so a transformed line is left out.</remarks>
    private static bool LeadsTo(MarkAzimuth azimuth, Station station) =>
        azimuth.FromCoordinates is { DifferenceArcsec: not null, Transformation: null } line
        && Names.Same(line.Station, station.Name);

    /// <remarks>An error of the coordinates turns the line alike at both ends, and so cancels.</remarks>
    private static ReciprocalAzimuth Compare(MarkAzimuth forward, MarkAzimuth back, string other, int result)
    {
        var carriedBack = back.GeodeticDegrees + forward.FromCoordinates!.Degrees - forward.FromCoordinates.BackDegrees;
        var misclosureArcsec = 3600 * Math.IEEERemainder((forward.GeodeticDegrees - carriedBack)!.Value, 360);
        double? sigmaArcsec = (forward.GeodeticTotalSigmaArcsec, back.GeodeticTotalSigmaArcsec) is ({ } here, { } there)
            ? double.Hypot(here, there)
            : null;
        return new(forward.Mark, other, result, back.GeodeticDegrees!.Value, misclosureArcsec, sigmaArcsec);
    }
}
