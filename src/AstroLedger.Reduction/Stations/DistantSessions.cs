using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Stations;

/// <summary>Warns of sessions, and of a fixed position, that lie too far from the rest to be of one station.</summary>
internal static class DistantSessions
{
    /// <param name="sessions">In order of time.</param>
    public static IEnumerable<Finding> Check(List<FinishedSession> sessions, KnownPosition? fixedPosition)
    {
        var located = sessions.FindAll(session => !session.Session.IsOpen && !PositionOf(session).IsUnknown);
        if (located.Count == 0)
        {
            yield break;
        }

        var (near, distant) = Split(located);
        foreach (var session in distant)
        {
            var distance = AngleFormat.Size(PartialPosition.Separation([PositionOf(session)], near));
            yield return Finding.Warning("distant-session", [],
                $"The {session.Session.Name} lies {distance} from the {located[0].Session.Name}, too far for one "
                + "station. Move one of them to another station, or amend its position.");
        }

        var declared = new PartialPosition(fixedPosition?.Latitude?.Angle, fixedPosition?.Longitude?.Angle);
        var separation = PartialPosition.Separation([declared], [.. near, .. located.Select(Determined)]);
        if (separation > PartialPosition.SamePlace)
        {
            yield return Finding.Warning("distant-fixed-position", [],
                $"The fixed position lies {AngleFormat.Size(separation)} from that of the station's books. "
                + "Check its hemispheres, or release it.");
        }
    }

    /// <summary>The positions that hang together with the first session's, and the sessions that do not.</summary>
    private static (List<PartialPosition> Near, List<FinishedSession> Distant) Split(List<FinishedSession> sessions)
    {
        List<PartialPosition> near = [PositionOf(sessions[0])];
        var distant = sessions[1..];
        while (distant.Find(IsNear) is { } next)
        {
            distant.Remove(next);
            if (!near.Contains(PositionOf(next)))
            {
                near.Add(PositionOf(next));
            }
        }

        return (near, distant);

        bool IsNear(FinishedSession session) =>
            PartialPosition.Separation([PositionOf(session)], near).Radians <= PartialPosition.SamePlace.Radians;
    }

    private static PartialPosition PositionOf(FinishedSession session) =>
        BookSummary.BookedPosition(session.Session.Observations.Book).Or(Determined(session));

    private static PartialPosition Determined(FinishedSession session) =>
        new(session.Outcome.Result?.Latitude?.Angle, session.Outcome.Result?.Longitude?.Angle);
}
