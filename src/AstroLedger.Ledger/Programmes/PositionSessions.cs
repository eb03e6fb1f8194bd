using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Programmes;

/// <summary>The other sessions of a station that give the position at which a programme's own are reduced.</summary>
/// <param name="Present">Those that do so in the station's latest result.</param>
/// <param name="Former">Those that did so in an earlier result only, each at the version that it then had.</param>
internal sealed record PositionSessions(IReadOnlyList<Guid> Present, IReadOnlyList<StreamVersion> Former)
{
    /// <param name="history">The station's results, oldest first.</param>
    public static PositionSessions Find(Assessment assessment, IReadOnlyList<KeptResult> history)
    {
        if (assessment.Station.Fixed is not null || history is not [.., var latest])
        {
            return new PositionSessions([], []);
        }

        var own = assessment.Programme.Sessions;
        var present = Feeding(own, latest.Result);
        var former = history.Reverse()
            .SelectMany(kept => kept.Inputs.Sessions.IntersectBy(Feeding(own, kept.Result), session => session.Stream))
            .ExceptBy(present, session => session.Stream);
        return new PositionSessions(present, [.. former]);
    }

    /// <summary>
    /// A session takes each coordinate that it does not give from its occupation, or else from the station. The
    /// sessions that give that coordinate take the other one in the same way.
    /// </summary>
    private static List<Guid> Feeding(IReadOnlyList<Guid> own, StationResult result)
    {
        var reached = own.ToHashSet();
        var unvisited = new Queue<Guid>(own);
        while (unvisited.TryDequeue(out var session))
        {
            var occupation = result.Occupations.FirstOrDefault(visit => visit.Sessions.Contains(session));
            foreach (var coordinate in CoordinatesAt(occupation, result))
            {
                var givers = coordinate?.Sessions?.Select(part => part.Session).ToList() ?? [];
                if (!givers.Contains(session))
                {
                    givers.FindAll(reached.Add).ForEach(unvisited.Enqueue);
                }
            }
        }

        return [.. reached.Except(own)];
    }

    private static Estimate?[] CoordinatesAt(OccupationResult? occupation, StationResult result)
    {
        if (occupation is null)
        {
            return [];
        }

        var station = result.Current();
        return [occupation.Latitude ?? station?.Latitude, occupation.Longitude ?? station?.Longitude];
    }
}
