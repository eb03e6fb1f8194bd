using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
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
    /// <param name="geodesy">The geodetic coordinates that the station and its marks have of their own.</param>
    /// <remarks>A book that gives no result stops no other: its outcome holds its problems.</remarks>
    public static StationResult Reduce(
        IReadOnlyList<SessionInput> sessions,
        ReductionConstants constants,
        Site? fixedPosition = null,
        StationGeodesy? geodesy = null) =>
        ReduceAt(fixedPosition is { } site ? KnownPosition.Exactly(site) : null, sessions, constants, geodesy);

    /// <param name="givenPosition">If there is one, it is used in place of each occupation's own.</param>
    internal static StationResult ReduceAt(
        KnownPosition? givenPosition,
        IReadOnlyList<SessionInput> sessions,
        ReductionConstants constants,
        StationGeodesy? geodesy = null)
    {
        geodesy ??= StationGeodesy.None;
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
        var geodetic = geodesy.Position is { } own
            ? GeodeticReference.From(own)
            : GeodeticPositions.Latest(inOrderOfTime);
        geodesy = MarkDatums.Unify(geodesy, geodetic, constants.Proj);
        var coordinates = WithBookedValues(inOrderOfTime) with { Geodetic = geodetic, Geodesy = geodesy };
        var position = new StationPosition(occupations, givenPosition, coordinates, constants);
        var finished = position.FinishSessions();

        var all = finished.SelectMany(occupation => occupation).ToList();
        List<OccupationResult> combined =
            [.. occupations.Zip(finished, (occupation, itsSessions) => occupation.Combine(itsSessions))];
        List<Finding> distant = [.. DistantSessions.Check(all, givenPosition)];
        var result = new StationResult(combined, [.. all.Select(session => session.Outcome), .. unreadable]);
        List<Finding> findings =
        [
            .. distant.Count > 0 ? distant : DisagreeingValues.Check(combined, givenPosition),
            .. SessionCopies.Check(inOrderOfTime),
            .. geodesy.Position is null ? GeodeticPositions.Check(inOrderOfTime) : [],
            .. MarkLineChecks.Check(geodesy.Marks, geodetic.Position, result.Current()),
        ];
        return result with { Geodetic = geodetic.Position, Findings = findings.Count > 0 ? findings : null };
    }

    /// <summary>What one book says of the model and the height serves the station's other books too.</summary>
    private static StationCoordinates WithBookedValues(List<StationSession> inOrderOfTime)
    {
        var books = inOrderOfTime.Where(session => !session.IsOpen).Select(session => session.Observations.Book);
        return StationCoordinates.None with
        {
            BookedModel = books.Select(ModelFields.Read).LastOrDefault(model => model is not null),
            BookedHeightMetres = books.Select(book => book.Get(Fields.Height)).LastOrDefault(metres => metres.HasValue),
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
