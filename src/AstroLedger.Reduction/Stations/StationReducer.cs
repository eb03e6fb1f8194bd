using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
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

        var occupations = GroupIntoOccupations(readable)
            .ConvertAll(visit => new OccupationReducer(visit, constants).Reduce(givenPosition));
        return new StationResult(
            [.. occupations.Select(occupation => occupation.Result)],
            [.. occupations.SelectMany(occupation => occupation.Sessions), .. unreadable]);
    }

    private static List<List<StationSession>> GroupIntoOccupations(List<StationSession> sessions)
    {
        var inOrderOfTime = sessions
            .OrderBy(session => session.Observations.Days?.First ?? 0)
            .ThenBy(session => session.Method?.Name, StringComparer.Ordinal);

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
