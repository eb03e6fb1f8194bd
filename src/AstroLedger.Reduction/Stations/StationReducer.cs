using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Stations;

/// <summary>Reduces a station's sessions together. The result does not depend on their order.</summary>
public static class StationReducer
{
    /// <summary>Sessions that are this far apart belong to different occupations.</summary>
    private const double OccupationGapDays = 365;

    /// <param name="fixedPosition">If the station's is declared fixed, it replaces each occupation's own.</param>
    /// <remarks>A book that gives no result stops no other: its outcome holds its problems.</remarks>
    public static StationResult Reduce(
        IReadOnlyList<SessionInput> sessions, ReductionConstants constants, Site? fixedPosition = null) =>
        ReduceAt(fixedPosition is { } site ? KnownPosition.Exactly(site) : null, sessions, constants);

    /// <param name="givenPosition">If there is one, it is used in place of each occupation's own.</param>
    internal static StationResult ReduceAt(
        KnownPosition? givenPosition, IReadOnlyList<SessionInput> sessions, ReductionConstants constants)
    {
        var readable = new List<StationSession>();
        var unreadable = new List<SessionOutcome>();
        foreach (var session in sessions.OrderBy(session => session.Id))
        {
            try
            {
                readable.Add(new StationSession(session, constants));
            }
            catch (BookException refusal)
            {
                unreadable.Add(SessionOutcome.Refused(session.Id, refusal));
            }
        }

        var inOrderOfTime = readable
            .OrderBy(session => session.Observations.Days?.First ?? 0)
            .ThenBy(session => session.Method?.Name, StringComparer.Ordinal)
            .ToList();
        SessionCopies.Mark(inOrderOfTime);
        var occupations = GroupIntoOccupations(inOrderOfTime).ConvertAll(visit => new OccupationReducer(visit));
        var geodetic = GeodeticPositions.Latest(inOrderOfTime);
        var position = new StationPosition(occupations, givenPosition, geodetic, constants);
        var finished = position.FinishSessions();

        var all = finished.SelectMany(occupation => occupation).ToList();
        List<OccupationResult> combined =
            [.. occupations.Zip(finished, (occupation, itsSessions) => occupation.Combine(itsSessions))];
        List<Finding> distant = [.. DistantSessions.Check(all, givenPosition)];
        List<Finding> findings =
        [
            .. distant.Count > 0 ? distant : DisagreeingValues.Check(combined, givenPosition),
            .. SessionCopies.Check(inOrderOfTime),
            .. GeodeticPositions.Check(inOrderOfTime),
        ];
        return new StationResult(combined, [.. all.Select(session => session.Outcome), .. unreadable])
        {
            Findings = findings.Count > 0 ? findings : null,
        };
    }

    private static List<List<StationSession>> GroupIntoOccupations(List<StationSession> inOrderOfTime)
    {
        var occupations = new List<List<StationSession>>();
        var latestDay = double.NegativeInfinity;
        foreach (var session in inOrderOfTime)
        {
            var days = session.Observations.Days ?? default;
            if (days.First - latestDay >= OccupationGapDays)
            {
                occupations.Add([]);
            }

            occupations[^1].Add(session);
            latestDay = Math.Max(latestDay, days.Last);
        }

        return occupations;
    }
}
