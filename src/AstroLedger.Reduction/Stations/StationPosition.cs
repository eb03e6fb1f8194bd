using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Solving;

namespace AstroLedger.Reduction.Stations;

/// <summary>
/// Finds the position that each occupation is reduced at. Its latitude and longitude feed each other until they
/// settle. A coordinate that it does not determine is the station's: that of the latest occupation that does.
/// </summary>
/// <param name="occupations">Oldest first.</param>
/// <param name="given">If there is one, it is used in place of every occupation's own.</param>
/// <param name="geodetic">The geodetic coordinates of the station and its marks.</param>
internal sealed class StationPosition(
    List<OccupationReducer> occupations,
    KnownPosition? given,
    StationCoordinates geodetic,
    ReductionConstants constants)
{
    private const double SettledArcsec = 1e-5;
    private const int MaxIterations = 20;

    /// <summary>What the occupations determine. Each value carries the dates of its occupation.</summary>
    private readonly Dictionary<(OccupationReducer, Quantity), Estimate> determined = [];

    private readonly HashSet<Guid> sessionsWithErrors = [];

    private bool UsesHeaders => constants.Set.Parts.UsesHeaderPosition;

    /// <summary>The sessions of each occupation, reduced at its position.</summary>
    public List<List<FinishedSession>> FinishSessions()
    {
        if (given is not null && !UsesHeaders)
        {
            var station = geodetic with { Latitude = AsFixed(given.Latitude), Longitude = AsFixed(given.Longitude) };
            return Finish(_ => given with { Station = station });
        }

        var finished = SettleAndFinish();

        // A slip in a header shows only in a finished result, and must not be allowed to move the other sessions.
        var withErrors = finished.SelectMany(sessions => sessions).Where(session => session.HasError);
        sessionsWithErrors.UnionWith(withErrors.Select(session => session.Outcome.Id));
        var mayBeMisled = sessionsWithErrors.Count > 0 && determined.Count > 0;
        return mayBeMisled ? SettleAndFinish() : finished;
    }

    private static AstronomicCoordinate? AsFixed(Estimate? value) =>
        value is null ? null : AstronomicCoordinate.Fixed(value.Angle);

    private static AstronomicCoordinate? AsDetermined(Estimate? value) => value is null
        ? null
        : AstronomicCoordinate.Determined(value.Angle, Figures.Dates(value.Observed)) with
        {
            Error = ErrorBudget.OfCoordinate(value),
        };

    private List<List<FinishedSession>> SettleAndFinish()
    {
        determined.Clear();

        // A single session has no other to take a coordinate from, so it uses its header's position.
        var isSettled = occupations.Sum(occupation => occupation.SessionCount) == 1;
        for (var iteration = 0; iteration < MaxIterations && !isSettled; iteration++)
        {
            isSettled = true;
            foreach (var occupation in occupations)
            {
                isSettled &= Improve(occupation, Quantity.Latitude);
                isSettled &= Improve(occupation, Quantity.Longitude);
            }
        }

        return Finish(WithCoordinates);
    }

    /// <summary>Finishes each occupation, and then checks its dates against the sessions of the others.</summary>
    private List<List<FinishedSession>> Finish(Func<OccupationReducer, KnownPosition> position)
    {
        var finished = occupations.ConvertAll(occupation => occupation.FinishAt(position(occupation)));
        return finished.ConvertAll(
            own => StationDates.Check(own, finished.Where(other => other != own).SelectMany(other => other)));
    }

    /// <summary>Determines a coordinate again from what is now known, and tells whether it has stayed put.</summary>
    private bool Improve(OccupationReducer occupation, Quantity coordinate)
    {
        var mean = occupation.MeanCoordinate(coordinate, PositionOf(occupation), sessionsWithErrors);
        determined.Remove((occupation, coordinate), out var previous);
        if (mean is null)
        {
            return previous is null;
        }

        determined[(occupation, coordinate)] = mean with { Observed = occupation.Observed };
        return previous is not null && (mean.Angle - previous.Angle).Signed().Abs().Arcseconds < SettledArcsec;
    }

    private KnownPosition PositionOf(OccupationReducer occupation) => UsesHeaders
        ? KnownPosition.None
        : new KnownPosition(Find(occupation, Quantity.Latitude), Find(occupation, Quantity.Longitude));

    private KnownPosition WithCoordinates(OccupationReducer occupation)
    {
        var latitude = AsDetermined(Find(occupation, Quantity.Latitude));
        var longitude = AsDetermined(Find(occupation, Quantity.Longitude));
        return PositionOf(occupation) with { Station = geodetic with { Latitude = latitude, Longitude = longitude } };
    }

    /// <summary>The occupation's own value, or else the latest sound one of any occupation.</summary>
    private Estimate? Find(OccupationReducer occupation, Quantity coordinate) =>
        determined.GetValueOrDefault((occupation, coordinate)) ?? FindLatestSound(coordinate);

    private Estimate? FindLatestSound(Quantity coordinate) => occupations
        .Select(occupation => determined.GetValueOrDefault((occupation, coordinate)))
        .OfType<Estimate>()
        .LastOrDefault(IsSound);

    /// <summary>A value is sound if it rests on at least one session that has no error among its findings.</summary>
    private bool IsSound(Estimate value) => value.Sessions!.Any(part => !sessionsWithErrors.Contains(part.Session));
}
