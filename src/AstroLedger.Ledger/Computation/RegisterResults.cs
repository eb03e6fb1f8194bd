using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;
using AstroLedger.Reports.Exchange;
using AstroLedger.Reports.Formatting;

namespace AstroLedger.Ledger.Computation;

/// <summary>The register of approved values, ready to be written out for another program.</summary>
public static class RegisterResults
{
    /// <summary>By station, and then by date of approval.</summary>
    public static async Task<IReadOnlyList<StationResults>> LoadAsync(
        IQuerySession db, string? project = null, string? station = null)
    {
        var programmes = await ProgrammeListing.FindAsync(db, project, station);
        var approved = programmes.Where(programme => programme.Approval is not null)
            .OrderBy(programme => programme.Approval!.Stamp.At)
            .ToLookup(programme => programme.Station);
        if (approved.Count == 0)
        {
            throw new NotFoundException("There are no approved values to write yet.");
        }

        var stations = await db.LoadManyAsync<Station>(approved.Select(atStation => atStation.Key));
        var current = await CurrentResults.FindAsync(db, [.. stations.Select(found => found.Name)]);
        var currentByName = current.ToDictionary(results => results.Station);
        var register = new List<StationResults>();
        foreach (var found in stations.OrderBy(found => found.Name, StringComparer.OrdinalIgnoreCase))
        {
            var values = new List<ExportedValue>();
            foreach (var programme in approved[found.Id])
            {
                values.AddRange(await LoadValuesAsync(db, programme, found));
            }

            register.Add(Gather(found, values, currentByName.GetValueOrDefault(found.Name)));
        }

        return register;
    }

    /// <summary>
    /// The geodetic coordinates, and so the lines to marks, are the present ones. The deflection is that of the
    /// approved latitude and longitude against those.
    /// </summary>
    private static StationResults Gather(Station station, List<ExportedValue> values, StationResults? current)
    {
        var approved = new StationResults(station.Name, Position: null, values.ConvertAll(WithPresentLine));
        var latitude = ToEstimate(approved.Latitude);
        var longitude = ToEstimate(approved.Longitude);
        var geodetic = current?.Geodetic ?? station.Geodetic;
        return approved with
        {
            // A coordinate that is not approved is the station's current one.
            Position = CurrentResults.Position(latitude?.Angle, longitude?.Angle, current?.Position),
            Identifier = station.Identifier,
            Description = station.Description,
            Geodetic = geodetic,
            Deflection = geodetic is null ? null : Deflections.Between(latitude, longitude, geodetic, "as approved"),
        };

        ExportedValue WithPresentLine(ExportedValue value) => value with
        {
            FromCoordinates = current?.Values.FirstOrDefault(now => Names.Same(now.Quantity.Key, value.Quantity.Key))
                ?.FromCoordinates,
        };
    }

    private static Estimate? ToEstimate(ExportedValue? value) => value is null
        ? null
        : new() { Degrees = value.Degrees, SigmaArcsec = value.SigmaArcsec, TotalSigmaArcsec = value.TotalSigmaArcsec };

    private static async Task<IEnumerable<ExportedValue>> LoadValuesAsync(
        IQuerySession db, Programme programme, Station station)
    {
        var approval = programme.Approval!;
        var kept = await KeptResult.NumberedAsync(db, approval.Inputs.Station?.Stream ?? station.Id, approval.Result);
        var result = kept?.Result ?? new StationResult([], []);
        Guid[] sessions = [.. approval.Sessions.Select(session => session.Stream)];

        // The register has a mark's present name, and the approval the name that the result knows it by.
        return ApprovedValue.List(programme, station).Zip(
            approval.Values,
            (listed, asApproved) => Complete(ToExported(listed), asApproved.Quantity, sessions, result));
    }

    private static ExportedValue ToExported(ApprovedValue value) =>
        new(value.Quantity, value.Degrees, value.SigmaArcsec, value.TotalSigmaArcsec, value.Constants)
        {
            DegreesOfFreedom = value.Sets - 1,
            Remark = value.Remark,
            IsStale = value.Stale,
            Programme = value.Programme,
            ApprovedBy = value.ApprovedBy,
            ApprovedAt = value.ApprovedAt,
        };

    /// <summary>Adds the sessions, the dates and the bearings, from the result that was approved.</summary>
    private static ExportedValue Complete(ExportedValue value, Quantity quantity, Guid[] own, StationResult result)
    {
        var stationValue = result.FindEstimate(quantity, own);
        var contributing = stationValue?.Sessions?.Select(contribution => contribution.Session) ?? own;
        Guid[] sessions = [.. own.Intersect(contributing)];
        var periods = sessions.Select(id => result.FindSession(id)?.Result?.Observed).OfType<Period>().ToList();
        var azimuth = stationValue as MarkAzimuth;
        return value with
        {
            Sessions = sessions,
            Observed = periods is [] ? null : new(periods.Min(night => night.From), periods.Max(night => night.To)),
            GeodeticDegrees = Transfer(azimuth?.GeodeticDegrees),
            GeodeticTotalSigmaArcsec = azimuth is null ? null : GeodeticSigmaArcsec(value, azimuth),
            LaplaceSource = azimuth?.DescribeLaplace(result.Current()?.Deflection),
            Grid = azimuth?.Grid,
            GridDegrees = Transfer(azimuth?.GridDegrees),
            GridFromSouthDegrees = Transfer(azimuth?.GridFromSouthDegrees),
        };

        // A programme's azimuth can differ from the station's, but takes the same corrections.
        double? Transfer(double? bearingDegrees) => (bearingDegrees + value.Degrees - azimuth?.Degrees + 360) % 360;
    }

    /// <summary>The Laplace correction changes a programme's variance by as much as it does the station's.</summary>
    private static double? GeodeticSigmaArcsec(ExportedValue approved, MarkAzimuth ofStation)
    {
        var variance = Square(approved.TotalSigmaArcsec)
            + Square(ofStation.GeodeticTotalSigmaArcsec) - Square(ofStation.TotalSigmaArcsec);
        return variance > 0 ? Math.Sqrt(variance.Value) : null;

        static double? Square(double? arcsec) => arcsec * arcsec;
    }
}
