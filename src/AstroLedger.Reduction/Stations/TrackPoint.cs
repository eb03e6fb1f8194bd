namespace AstroLedger.Reduction;

/// <summary>Where one session put a vessel. A noon sight or a time sight gives only one coordinate.</summary>
/// <param name="At">The instant that the position is for, in UT.</param>
/// <param name="Fix">Its error ellipse, and its set and distance from the dead reckoning.</param>
public sealed record TrackPoint(
    Guid Session, DateTimeOffset At, string Method, double? LatitudeDegrees, double? LongitudeDegrees, Fix? Fix)
{
    /// <summary>Since the last point that has both coordinates, if this one has them too.</summary>
    public MadeGood? MadeGood { get; init; }

    private Site? Site =>
        (LatitudeDegrees, LongitudeDegrees) is ({ } north, { } east) ? new Site(FromDegrees(north), FromDegrees(east)) : null;

    /// <summary>The track through those of the sessions that give a coordinate, in order of time.</summary>
    public static IReadOnlyList<TrackPoint> Join(IEnumerable<SessionOutcome> sessions)
    {
        var points = sessions.Select(Of).OfType<TrackPoint>().OrderBy(point => point.At).ThenBy(point => point.Session).ToList();
        TrackPoint? last = null;
        for (var i = 0; i < points.Count; i++)
        {
            if (points[i].Site is not null)
            {
                last = points[i] = points[i] with { MadeGood = last?.RunTo(points[i]) };
            }
        }

        return points;
    }

    private static TrackPoint? Of(SessionOutcome session) =>
        session.Result is { Observed: { } observed } result && (result.Latitude ?? result.Longitude) is not null
            ? new(session.Id, result.FixTime ?? observed.To, result.Method, result.Latitude?.Degrees, result.Longitude?.Degrees, result.Fix)
            : null;

    private MadeGood RunTo(TrackPoint next)
    {
        var (course, metres) = Ellipsoid.Wgs84.Rhumb(Site!.Value, next.Site!.Value);
        var miles = metres / Track.MetresPerMile;
        return new MadeGood(course.Degrees, miles, next.At > At ? miles / (next.At - At).TotalHours : null);
    }
}

/// <summary>The rhumb line between two fixes, on WGS 84.</summary>
/// <param name="Knots">Null where both are for one instant.</param>
public sealed record MadeGood(double CourseDegrees, double Miles, double? Knots);
