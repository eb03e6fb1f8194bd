namespace AstroLedger.Reduction;

/// <summary>Reduces a station's sessions together. The result does not depend on the order in which they are given.</summary>
public static class StationReducer
{
    /// <summary>Sessions further apart than this belong to different visits.</summary>
    private const double OccupationGapDays = 365;

    /// <param name="fixedPosition">Where the station's position is declared fixed, it stands in for the occupation's own.</param>
    /// <remarks>A book that gives no result stops no other: its outcome holds its problems.</remarks>
    public static StationResult Reduce(IReadOnlyList<SessionInput> sessions, Constants constants, Site? fixedPosition = null) =>
        ReduceAt(fixedPosition is { } site ? KnownPosition.Exactly(site) : null, sessions, constants);

    /// <param name="given">Stands in for each occupation's own position.</param>
    internal static StationResult ReduceAt(KnownPosition? given, IReadOnlyList<SessionInput> sessions, Constants constants)
    {
        var readable = new List<StationSession>();
        var outcomes = new List<SessionOutcome>();
        foreach (var session in sessions.OrderBy(session => session.Id))
        {
            try
            {
                readable.Add(new StationSession(session, constants));
            }
            catch (BookException refusal)
            {
                outcomes.Add(new SessionOutcome(session.Id, null, refusal.Problems, null));
            }
        }

        var inOrder = readable.OrderBy(session => session.Read.Days?.First ?? 0)
            .ThenBy(session => session.Read.Method?.Name, StringComparer.Ordinal);
        var visits = new List<List<StationSession>>();
        var last = double.NegativeInfinity;
        foreach (var session in inOrder)
        {
            var days = session.Read.Days ?? default;
            if (days.First - last >= OccupationGapDays)
            {
                visits.Add([]);
            }

            visits[^1].Add(session);
            last = Math.Max(last, days.Last);
        }

        var occupations = visits.Select(visit => new Occupation(visit, constants).Reduce(given)).ToList();
        outcomes.InsertRange(0, occupations.SelectMany(one => one.Sessions));
        return new StationResult([.. occupations.Select(one => one.Result)], outcomes);
    }
}
