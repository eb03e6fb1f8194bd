using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Stations;

/// <summary>Where one session put a vessel. A noon sight or a time sight gives only one coordinate.</summary>
/// <param name="At">The instant that the position is for, in UT.</param>
/// <param name="Fix">Its error ellipse, and its set and distance from the dead reckoning.</param>
public sealed record TrackPoint(
    Guid Session, DateTimeOffset At, string Method, double? LatitudeDegrees, double? LongitudeDegrees, Fix? Fix)
{
    /// <summary>The run since the last point that has both coordinates, if this one has them too.</summary>
    public MadeGood? MadeGood { get; init; }

    /// <summary>Null unless it has both coordinates.</summary>
    private Site? Position => LatitudeDegrees is { } latitude && LongitudeDegrees is { } longitude
        ? new Site(FromDegrees(latitude), FromDegrees(longitude))
        : null;

    /// <summary>The track through those of the sessions that give a coordinate, in order of time.</summary>
    public static IReadOnlyList<TrackPoint> Join(IEnumerable<SessionOutcome> sessions)
    {
        var points = sessions.Select(FromSession)
            .OfType<TrackPoint>()
            .OrderBy(point => point.At)
            .ThenBy(point => point.Session)
            .ToList();

        TrackPoint? previousFix = null;
        for (var i = 0; i < points.Count; i++)
        {
            if (points[i].Position is not null)
            {
                points[i] = points[i] with { MadeGood = previousFix?.RunTo(points[i]) };
                previousFix = points[i];
            }
        }

        return points;
    }

    private static TrackPoint? FromSession(SessionOutcome session)
    {
        var result = session.Result;
        if (result?.Observed is null || (result.Latitude is null && result.Longitude is null))
        {
            return null;
        }

        return new TrackPoint(
            session.Id,
            result.FixTime ?? result.Observed.To,
            result.Method,
            result.Latitude?.Degrees,
            result.Longitude?.Degrees,
            result.Fix);
    }

    private MadeGood RunTo(TrackPoint next)
    {
        var (course, metres) = Ellipsoid.Wgs84.Rhumb(Position!.Value, next.Position!.Value);
        var miles = metres / Track.MetresPerMile;
        var hours = (next.At - At).TotalHours;
        return new MadeGood(course.Degrees, miles, Knots: hours > 0 ? miles / hours : null);
    }
}

/// <summary>The rhumb line between two fixes, on WGS 84.</summary>
/// <param name="Knots">Null if both fixes are for one instant.</param>
public sealed record MadeGood(double CourseDegrees, double Miles, double? Knots);
