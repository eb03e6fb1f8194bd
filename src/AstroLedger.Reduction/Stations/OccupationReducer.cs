using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Stations;

/// <summary>
/// Reduces the sessions of one visit to a station. Its latitude and longitude feed each other until they settle, and
/// then both feed its azimuths.
/// </summary>
/// <param name="sessions">In order of time.</param>
internal sealed class OccupationReducer(List<StationSession> sessions, ReductionConstants constants)
{
    private const double SettledArcsec = 1e-5;
    private const int MaxIterations = 20;

    /// <param name="givenPosition">If there is one, it is used in place of the occupation's own.</param>
    public (OccupationResult Result, IReadOnlyList<SessionOutcome> Sessions) Reduce(KnownPosition? givenPosition)
    {
        var position = constants.Set.Parts.UsesHeaderPosition ? KnownPosition.None : givenPosition;
        var finished = position is null ? FinishAtOwnPosition() : FinishAt(position);
        return (Combine(finished.FindAll(session => session.Counts)), finished.ConvertAll(session => session.Outcome));
    }

    private List<FinishedSession> FinishAt(KnownPosition position) =>
        sessions.ConvertAll(session => session.Finish(position));

    private List<FinishedSession> FinishAtOwnPosition()
    {
        var position = SettlePosition(sessionsWithErrors: []);
        var finished = FinishAt(position);

        // A slip in a header shows only in a finished result, and must not be allowed to move the other sessions.
        var withErrors = finished.Where(session => session.HasError).Select(session => session.Outcome.Id).ToHashSet();
        var mayBeMisled = withErrors.Count > 0 && position != KnownPosition.None;
        return mayBeMisled ? FinishAt(SettlePosition(withErrors)) : finished;
    }

    private KnownPosition SettlePosition(HashSet<Guid> sessionsWithErrors)
    {
        var position = KnownPosition.None;

        // A single session has no other to take a coordinate from, so it uses its header's position.
        if (sessions.Count == 1)
        {
            return position;
        }

        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var previous = position;
            position = position with { Latitude = MeanCoordinate(Quantity.Latitude, position, sessionsWithErrors) };
            position = position with { Longitude = MeanCoordinate(Quantity.Longitude, position, sessionsWithErrors) };

            var hasBoth = position.Latitude is not null && position.Longitude is not null;
            var isSettled = IsSettled(previous.Latitude, position.Latitude)
                && IsSettled(previous.Longitude, position.Longitude);
            if (isSettled || !hasBoth)
            {
                break;
            }
        }

        return position;
    }

    /// <summary>Null if no session gives the coordinate.</summary>
    private Estimate? MeanCoordinate(Quantity coordinate, KnownPosition known, HashSet<Guid> sessionsWithErrors)
    {
        var values = sessions
            .Select(session => session.SolveCoordinate(coordinate, known, sessionsWithErrors.Contains(session.Id)))
            .OfType<SessionValue>()
            .ToList();
        return values.Count > 0 ? StationMean.Compute(values) : null;
    }

    private static bool IsSettled(Estimate? previous, Estimate? current) =>
        (current?.Angle - previous?.Angle)?.Signed().Abs().Arcseconds < SettledArcsec;

    private OccupationResult Combine(List<FinishedSession> finished)
    {
        // A mark is the same mark whatever the letter case and spacing of its name.
        var combined = finished
            .SelectMany(session => session.StationValues())
            .GroupBy(value => Names.Key(value.Quantity.Key))
            .Select(values => new CombinedValue(values.First().Quantity, [.. values.Select(value => value.Value)]))
            .ToList();

        var latitude = combined.Find(value => value.Quantity == Quantity.Latitude)?.Mean;
        var longitude = combined.Find(value => value.Quantity == Quantity.Longitude)?.Mean;
        var azimuths = combined.FindAll(value => value.Quantity.Kind == QuantityKind.Azimuth).ConvertAll(ToMarkAzimuth);
        return new OccupationResult
        {
            Observed = ObservedPeriod(),
            Latitude = latitude,
            Longitude = longitude is null ? null : longitude with { Degrees = longitude.Angle.Signed().Degrees },
            Azimuths = azimuths.Count > 0 ? azimuths : null,
            Deflection = ComputeDeflection(finished, latitude, longitude),
            Provisional = finished.Any(session => session.Outcome.Result!.Provisional == true) ? true : null,
            Sessions = [.. sessions.Select(session => session.Id)],
            Findings = [.. combined.SelectMany(value => StationMean.Check(value.Quantity, value.Sessions, value.Mean))],
        };
    }

    private Period? ObservedPeriod()
    {
        var spans = sessions.Select(session => session.Observations.Days).OfType<DaySpan>().ToList();
        return spans.Count > 0
            ? CalendarDates.ToTheMinute(new DaySpan(spans.Min(span => span.First), spans.Max(span => span.Last)))
            : null;
    }

    /// <summary>The geodetic position is taken from the latest session whose book has one.</summary>
    private static Deflection? ComputeDeflection(
        List<FinishedSession> finished, Estimate? latitude, Estimate? longitude)
    {
        if (finished.FindLast(session => session.Outcome.Result!.Deflection is not null) is not { } source)
        {
            return null;
        }

        var assumed = source.Solved!.Centre;
        var astronomic = new Site(latitude?.Angle ?? assumed.Latitude, longitude?.Angle ?? assumed.Longitude);
        return new MapBearings(source.Session.Observations, astronomic).Deflection;
    }

    /// <summary>The corrections to the ellipsoid and the grid are those of the latest session that has them.</summary>
    private static MarkAzimuth ToMarkAzimuth(CombinedValue combined)
    {
        var bySession = combined.Sessions.ConvertAll(session => (MarkAzimuth)session.Estimate);
        var mean = combined.Mean with { Degrees = combined.Mean.Angle.Positive().Degrees };
        var azimuth = MarkAzimuth.FromEstimate(bySession[0].Mark, mean);
        var source = bySession.FindLast(session => session.GridDegrees is not null)
            ?? bySession.FindLast(session => session.GeodeticDegrees is not null);
        if (source is null)
        {
            return azimuth;
        }

        var shiftDegrees = azimuth.Degrees - source.Degrees;
        double? Shifted(double? degrees) =>
            degrees is null ? null : FromDegrees(degrees.Value + shiftDegrees).Positive().Degrees;

        return azimuth with
        {
            LaplaceArcsec = source.LaplaceArcsec,
            GeodeticDegrees = Shifted(source.GeodeticDegrees),
            Grid = source.Grid,
            ConvergenceDegrees = source.ConvergenceDegrees,
            ArcToChordArcsec = source.ArcToChordArcsec,
            GridDegrees = Shifted(source.GridDegrees),
        };
    }

    private sealed record CombinedValue(Quantity Quantity, List<SessionValue> Sessions)
    {
        public Estimate Mean { get; } = StationMean.Compute(Sessions);
    }
}
