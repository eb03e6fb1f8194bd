using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Sessions;

/// <summary>Writes down a solved session as the result that is printed and kept.</summary>
internal static class ResultWriter
{
    public static SessionResult Write(SolvedSession session, IReadOnlyList<Finding> findings)
    {
        var model = session.Model;
        var solution = session.Solution;
        var observations = model.Observations;
        var map = new MapBearings(session);
        var latitude = Coordinate(session, Quantity.Latitude);
        var longitude = Coordinate(session, Quantity.Longitude);
        var azimuths = solution.Values
            .Where(value => value.Mark is not null)
            .Select(value => Azimuth(session, value, map))
            .ToList();
        var deflection = map.Deflection;
        var isPositionUnderWay = observations.IsUnderWay && (latitude ?? longitude) is not null;
        var isOrientationForecast = solution.Carried?.Carrier.IsProvisional
            ?? (model.Constants.Sky.AppliesUt1
                && solution.Orientation is OrientationSource.Predicted or OrientationSource.AfterTables);
        return new SessionResult
        {
            Method = session.Method.Name,
            Station = observations.Book.Text(Fields.Station),
            Constants = model.Constants.Name,
            Observed = DaysObserved(session) is { } days ? CalendarDates.ToTheMinute(days) : null,
            Latitude = latitude,
            Longitude = longitude,
            Azimuths = azimuths.Count > 0 ? azimuths : null,
            Covariance = longitude is null ? null : solution.Covariance,
            ClockToLocalMeanSeconds = solution.ClockToLocalMeanSeconds,
            CompassCorrection = CompassCorrection(session),
            Fix = solution.Fix,
            FixTime = isPositionUnderWay ? FixTime(session) : null,
            Deflection = deflection,
            Provisional = isOrientationForecast ? true : null,
            ReadingsLost = session.Method.ReadingsAreLost ? true : null,
            Carried = solution.Carried?.Values is [_, ..] carried ? carried : null,
            Assumed = observations.HasHeaderPosition ? AssumedPosition(session) : null,
            Clock = model.Clock.AtMeanReading,
            Instrument = InstrumentErrors(session),
            Fitted = solution.Fitted,
            Sets = [.. solution.Values.SelectMany(value => Sets(session, value, azimuths))],
            Sights = solution.Carried is { } book
                ? [.. AbstractWriter.Rows(book.Sets)]
                : SightResults.List(model, solution),
            Findings = Finding.Ranked(
            [
                .. findings,
                .. map.Check(),
                .. CoordinateChecks.Check(session, azimuths),
                .. new ModelChecks(session).Run(deflection, azimuths),
            ]),
        };
    }

    /// <summary>The latitude or the longitude of the station's centre; null if the session does not give it.</summary>
    public static Estimate? Coordinate(SolvedSession session, Quantity quantity)
    {
        if (session.Solution[quantity] is not { } value)
        {
            return null;
        }

        var atCentre = quantity == Quantity.Latitude ? session.Centre.Latitude : session.Centre.Longitude;
        return WithErrors(session, value, atCentre);
    }

    /// <summary>Untimed pairs were observed at their transits, which only the reduction finds.</summary>
    private static DaySpan? DaysObserved(SolvedSession session)
    {
        var observations = session.Model.Observations;
        if (observations.Timed.Count > 0 || session.Method is not LatitudeByStarPairs)
        {
            return observations.Days;
        }

        var days = session.Solution.UsedPointings.ConvertAll(pointing => pointing.Day);
        return new DaySpan(days.Min(), days.Max());
    }

    /// <param name="final">The value as it is to be stated: centred, and within its proper range.</param>
    private static Estimate WithErrors(SolvedSession session, Determination value, Angle final) =>
        new ErrorBudget(session.Model, session.Solution, session.Known).Assess(value with { Value = final });

    private static Estimate? CompassCorrection(SolvedSession session) =>
        session.Solution[Quantity.Compass] is { } value ? WithErrors(session, value, value.Value.Signed()) : null;

    /// <summary>
    /// Where no sight is timed, the position is that at the first sight, whose time the method found.
    /// </summary>
    private static DateTimeOffset FixTime(SolvedSession session) =>
        CalendarDates.ToTheSecond(session.Model.Track.FixDay ?? session.Solution.Used[0].Pointing.Day);

    private static AssumedPosition AssumedPosition(SolvedSession session)
    {
        var site = session.ToCentre(session.Model.Site);
        var takesLatitude = session.Known.Latitude is not null && !session.Method.GivesLatitude;
        var takesLongitude = session.Known.Longitude is not null && !session.Method.GivesLongitude;
        var source = takesLatitude || takesLongitude ? "station" : "header";
        source = session.IsReducedAtModel ? Results.AssumedPosition.OfModel : source;
        return new AssumedPosition(site.Latitude.Degrees, site.Longitude.Degrees, source);
    }

    private static MarkAzimuth Azimuth(SolvedSession session, Determination value, MapBearings map)
    {
        var mark = value.Mark!;
        var metres = MarkLines.FindExactMetres(session.Known.Station.Geodesy, mark);

        // A published azimuth was reduced to the centres by its authors.
        var centring = session.Method.IsPublished
            ? null
            : Centring.AzimuthCorrection(session.Model.Observations, session.Solution, mark, value.Value, metres);
        var final = value.Value + (centring ?? Zero) + session.CorrectionOf(CorrectionKind.Azimuth);
        var estimate = WithErrors(session, value, final.Positive());
        var azimuth = MarkAzimuth.FromEstimate(mark, estimate) with { CentringArcsec = centring?.Arcseconds };
        return map.AddBearings(azimuth, value.Sensitivity);
    }

    /// <summary>The value of each set, moved to the station's centre as the session's value is.</summary>
    private static List<SetResult> Sets(SolvedSession session, Determination value, List<MarkAzimuth> azimuths)
    {
        var azimuth = azimuths.Find(azimuth => azimuth.Mark == value.Mark);
        Angle AtCentre(Angle residual) => value.Quantity.Kind switch
        {
            QuantityKind.Latitude => session.Centre.Latitude + residual,
            QuantityKind.Longitude => (session.Centre.Longitude + residual).Signed(),
            QuantityKind.Azimuth => (azimuth!.Angle + residual).Positive(),
            _ => (value.Value + residual).Signed(),
        };

        if (session.Solution.Carried is { } carried)
        {
            return [.. AbstractWriter.Sets(carried.Sets, AtCentre)];
        }

        return value.Sets.FindAll(set => set.HasValue).ConvertAll(set =>
        {
            var residual = (set.Value - value.Value).Signed();
            return new SetResult(
                set.Name,
                value.Quantity,
                AtCentre(residual).Degrees,
                residual.Arcseconds,
                set.IsUsed,
                set.FaceSplit?.Arcseconds,
                set.Side,
                set.Lines);
        });
    }

    private static InstrumentErrors? InstrumentErrors(SolvedSession session)
    {
        var booked = session.Solution.Used.FirstOrDefault()?.Booked.Conditions;
        var zenithPlace = booked?.ZenithPlace?.Signed();
        if (FaceChecks.ZenithPlaceError(session.Model, session.Solution) is { } error)
        {
            zenithPlace = error + (zenithPlace ?? Zero);
        }

        var collimation = session.Solution.Marks?.Collimation ?? booked?.Collimation;
        if (session.Solution.Joint is { } joint)
        {
            return new InstrumentErrors(
                joint.ValueArcsec(JointUnknowns.ZenithPlace) ?? zenithPlace?.Arcseconds,
                joint.ValueArcsec(JointUnknowns.Collimation) ?? collimation?.Arcseconds);
        }

        return zenithPlace is null && collimation is null
            ? null
            : new InstrumentErrors(zenithPlace?.Arcseconds, collimation?.Arcseconds);
    }
}
