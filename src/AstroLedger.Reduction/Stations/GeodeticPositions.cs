using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Stations;

/// <summary>The geodetic coordinates that a station's books give.</summary>
internal static class GeodeticPositions
{
    /// <summary>Coordinates are shown to a hundredth of a second, so a smaller difference could not be named.</summary>
    private const double SameArcsec = 0.01;

    /// <summary>Each coordinate from the latest closed session that has it.</summary>
    /// <param name="sessions">In order of time.</param>
    public static GeodeticReference Latest(List<StationSession> sessions) => sessions
        .Where(session => !session.IsOpen)
        .Select(session => PlumbLine.ReferenceIn(session.Observations.Book))
        .Aggregate(GeodeticReference.None, (earlier, booked) => booked.Or(earlier));

    /// <summary>Names the values of a coordinate on which the books disagree.</summary>
    public static IEnumerable<Finding> Check(List<StationSession> sessions) =>
    [
        .. Check(sessions, Quantity.Latitude, position => position.Latitude),
        .. Check(sessions, Quantity.Longitude, position => position.Longitude),
    ];

    private static PartialPosition Booked(StationSession session) => PlumbLine.GeodeticIn(session.Observations.Book);

    private static IEnumerable<Finding> Check(
        List<StationSession> sessions, Quantity coordinate, Func<PartialPosition, Angle?> select)
    {
        var distinct = new List<(Angle Value, StationSession Session)>();
        foreach (var session in sessions.Where(session => !session.IsOpen))
        {
            if (select(Booked(session)) is { } value
                && !distinct.Exists(seen => (seen.Value - value).Signed().Abs().Arcseconds < SameArcsec))
            {
                distinct.Add((value.Signed(), session));
            }
        }

        if (distinct.Count > 1)
        {
            var values = distinct.Select(
                booked => $"{Figures.Value(coordinate, booked.Value.Degrees)} in {booked.Session.Name}");
            yield return Finding.Warning("geodetic-conflict", [],
                $"The books give different geodetic {coordinate}s: {string.Join(", and ", values)}. "
                + "The station's bearings and deflection take the latest. Amend the book that is wrong.");
        }
    }
}
