namespace AstroLedger.Reduction;

/// <summary>Writes down a solved session as the result that is printed and kept.</summary>
internal static class ResultWriter
{
    public static SessionResult Write(Reduced session, IReadOnlyList<Finding> findings)
    {
        var (model, solution, read) = (session.Model, session.Solution, session.Model.Read);
        var (map, assumed) = (new MapBearings(read, session.Centre), session.ToCentre(model.Site));
        var (latitude, longitude) = Position(session);
        var budget = new ErrorBudget(model, solution, session.Known);
        List<MarkAzimuth> azimuths = [.. solution.Values.Where(value => value.Mark is not null).Select(value => Azimuth(session, value, budget, map))];
        return new SessionResult
        {
            Method = session.Method.Name,
            Station = read.Book.Text(Fields.Station),
            Constants = model.Constants.Name,
            Observed = read.Days is { } days ? Calendar.ToTheMinute(days) : null,
            Latitude = latitude,
            Longitude = longitude,
            Azimuths = azimuths.Count > 0 ? azimuths : null,
            ClockToLocalMeanSeconds = solution.ClockToLocalMeanSeconds,
            CompassCorrection = solution[Quantities.Compass] is { } compass ? budget.Of(compass with { Value = compass.Value.Signed() }) : null,
            Fix = solution.Fix,
            FixTime = read.IsUnderWay && (latitude ?? longitude) is not null
                ? Calendar.ToTheSecond(model.Track.FixDay ?? solution.Used.First().Pointings[0].Day)
                : null,
            Deflection = map.Deflection,
            Provisional = model.Constants.Sky.AppliesUt1 && ReferenceChecks.Source(solution) is OrientationSource.Predicted or OrientationSource.AfterTables
                ? true
                : null,
            Assumed = !read.HasGuess ? null : new AssumedPosition(
                assumed.Latitude.Degrees,
                assumed.Longitude.Degrees,
                (session.Known.Latitude is not null && !session.Method.GivesLatitude) || (session.Known.Longitude is not null && !session.Method.GivesLongitude)
                    ? "station"
                    : "header"),
            Clock = model.Clock.Describe(),
            Instrument = Instrument(session),
            Sets = [.. solution.Values.SelectMany(value => Sets(session, value, azimuths))],
            Sights = Sights(session),
            Findings = [.. findings.Concat(map.Check()).OrderByDescending(finding => finding.Severity)],
        };
    }

    public static (Estimate? Latitude, Estimate? Longitude) Position(Reduced session)
    {
        var budget = new ErrorBudget(session.Model, session.Solution, session.Known);
        Estimate? At(string quantity, Angle centre) => session.Solution[quantity] is { } value ? budget.Of(value with { Value = centre }) : null;
        return (At(Quantities.Latitude, session.Centre.Latitude), At(Quantities.Longitude, session.Centre.Longitude));
    }

    private static MarkAzimuth Azimuth(Reduced session, Determination value, ErrorBudget budget, MapBearings map)
    {
        var centring = session.Method is PublishedValues ? null : Centring.OfAzimuth(session.Model.Read, session.Solution, value.Mark!, value.Value);
        var sloping = session.Model.Read.Sights.Where(sight => sight.Target == value.Mark && sight.Verdict != Verdict.Rejected)
            .Select(session.Model.Observed).OfType<Angle>().DefaultIfEmpty(Right);
        var azimuth = MarkAzimuth.Of(value.Mark!, budget.Of(value with { Value = (value.Value + (centring ?? Zero)).Positive() }));
        return map.Carry(azimuth with { CentringArcsec = centring?.Arcseconds }, Mean(sloping));
    }

    /// <summary>Each set is moved to the station's centre as the value itself is.</summary>
    private static IEnumerable<SetResult> Sets(Reduced session, Determination value, List<MarkAzimuth> azimuths)
    {
        Angle AtCentre(Angle residual) => value.Quantity switch
        {
            Quantities.Latitude => session.Centre.Latitude + residual,
            Quantities.Longitude => (session.Centre.Longitude + residual).Signed(),
            _ when value.Mark is not null => (azimuths.First(azimuth => azimuth.Mark == value.Mark).Angle + residual).Positive(),
            _ => (value.Value + residual).Signed(),
        };
        return
            from set in value.Sets
            where set.Measures.Any(measure => measure.HasValue)
            let residual = (set.Value - value.Value).Signed()
            select new SetResult(
                set.Name, value.Quantity, AtCentre(residual).Degrees, residual.Arcseconds, set.IsUsed, set.FaceSplit?.Arcseconds, set.Side, [.. set.Lines]);
    }

    private static List<SightResult> Sights(Reduced session)
    {
        var (model, solution) = (session.Model, session.Solution);
        var bodies = solution.Measures.SelectMany(measure => measure.Pointings.Select(pointing => (measure, pointing))).ToDictionary(one => one.pointing.Sight.Line);
        var marks = (solution.Marks?.Sights ?? []).ToDictionary(mark => mark.Sight.Line);
        var usedSets = solution.Used.SelectMany(measure => measure.Pointings).Select(pointing => pointing.Sight.Set).ToHashSet();
        SightResult Row(Sight sight, Use? use, double? residual) => new(sight.Line, use == Use.Used, residual)
        {
            Set = sight.Set == "" ? null : sight.Set,
            Target = sight.Target,
            Face = sight.Face switch { Face.Left => "L", Face.Right => "R", _ => null },
            LeftOut = use == Use.Used ? null : use?.ToString().ToLowerInvariant() ?? (sight.Verdict == Verdict.Rejected ? "rejected" : "not needed"),
        };

        return [.. model.Read.Sights.Select(sight =>
        {
            if (!bodies.TryGetValue(sight.Line, out var body))
            {
                var mark = marks.GetValueOrDefault(sight.Line);
                return Row(sight, mark is { IsUsed: true } && !usedSets.Contains(sight.Set) ? Use.Unbalanced : mark?.Use, mark?.ResidualArcsec);
            }

            var view = body.measure.Pointings.Count == 1 ? body.measure.View : model.See(body.pointing, solution.Site);
            return Row(sight, body.measure.Use, body.measure.ResidualArcsec) with
            {
                Mjd = body.pointing.Day,
                AzimuthDegrees = view.Azimuth.Positive().Degrees,
                AltitudeDegrees = view.Altitude.Degrees,
            };
        })];
    }

    private static InstrumentErrors? Instrument(Reduced session)
    {
        var sight = session.Solution.Used.FirstOrDefault()?.Sight;
        var booked = sight?.Conditions.Get(Fields.ZenithPlace)?.Signed();
        var zenithPlace = FaceChecks.ZenithPlaceError(session.Model, session.Solution) + (booked ?? Zero) ?? booked;
        var collimation = session.Solution.Marks?.Collimation ?? sight?.Conditions.Get(Fields.Collimation);
        return (zenithPlace ?? collimation) is null ? null : new InstrumentErrors(zenithPlace?.Arcseconds, collimation?.Arcseconds);
    }
}
