namespace AstroLedger.Reduction;

/// <summary>Writes down a solved session as the result that is printed and kept.</summary>
internal static class ResultWriter
{
    public static SessionResult Write(Reduced session, IReadOnlyList<Finding> findings)
    {
        var (model, solution, read) = (session.Model, session.Solution, session.Model.Read);
        var map = new MapBearings(read, session.Centre);
        var (latitude, longitude) = (Coordinate(session, Quantities.Latitude), Coordinate(session, Quantities.Longitude));
        var azimuths = solution.Values.Where(value => value.Mark is not null).Select(value => Azimuth(session, value, map)).ToList();
        var isForeseen = solution.Orientation is OrientationSource.Predicted or OrientationSource.AfterTables;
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
            CompassCorrection = solution[Quantities.Compass] is { } compass ? Estimate(session, compass, compass.Value.Signed()) : null,
            Fix = solution.Fix,
            FixTime = read.IsUnderWay && (latitude ?? longitude) is not null
                ? Calendar.ToTheSecond(model.Track.FixDay ?? solution.Used[0].Pointing.Day)
                : null,
            Deflection = map.Deflection,
            Provisional = isForeseen && model.Constants.Sky.AppliesUt1 ? true : null,
            ReadingsLost = session.Method is PublishedValues ? true : null,
            Assumed = read.HasGuess ? Assumed(session) : null,
            Clock = model.Clock.Describe(),
            Instrument = Instrument(session),
            Sets = [.. solution.Values.SelectMany(value => Sets(session, value, azimuths))],
            Sights = Sights(model, solution),
            Findings = Finding.Ranked([.. findings, .. map.Check()]),
        };
    }

    /// <summary>The latitude or the longitude of the station's centre; null where the session does not give it.</summary>
    public static Estimate? Coordinate(Reduced session, string quantity) => session.Solution[quantity] is { } value
        ? Estimate(session, value, quantity == Quantities.Latitude ? session.Centre.Latitude : session.Centre.Longitude)
        : null;

    private static Estimate Estimate(Reduced session, Determination value, Angle final) =>
        new ErrorBudget(session.Model, session.Solution, session.Known).Of(value with { Value = final });

    private static AssumedPosition Assumed(Reduced session)
    {
        var site = session.ToCentre(session.Model.Site);
        var isStations = (session.Known.Latitude is not null && !session.Method.GivesLatitude)
            || (session.Known.Longitude is not null && !session.Method.GivesLongitude);
        return new AssumedPosition(site.Latitude.Degrees, site.Longitude.Degrees, isStations ? "station" : "header");
    }

    private static MarkAzimuth Azimuth(Reduced session, Determination value, MapBearings map)
    {
        var (model, mark) = (session.Model, value.Mark!);
        var centring = session.Method is PublishedValues ? null : Centring.OfAzimuth(model.Read, session.Solution, mark, value.Value);
        var azimuth = MarkAzimuth.Of(mark, Estimate(session, value, (value.Value + (centring ?? Zero)).Positive()));
        Angle? OfMark(Sight sight) => sight.Target == mark && sight.Verdict != Verdict.Rejected ? Marks.ZenithDistance(model, sight) : null;
        var zenithDistance = Mean(model.Read.Sights, OfMark) ?? Right;
        return map.Carry(azimuth with { CentringArcsec = centring?.Arcseconds }, zenithDistance);
    }

    /// <summary>Each set is moved to the station's centre as the value itself is.</summary>
    private static List<SetResult> Sets(Reduced session, Determination value, List<MarkAzimuth> azimuths)
    {
        Angle AtCentre(Angle residual) => value.Quantity switch
        {
            Quantities.Latitude => session.Centre.Latitude + residual,
            Quantities.Longitude => (session.Centre.Longitude + residual).Signed(),
            _ when value.Mark is not null => (azimuths.First(azimuth => azimuth.Mark == value.Mark).Angle + residual).Positive(),
            _ => (value.Value + residual).Signed(),
        };
        return value.Sets.FindAll(set => set.HasValue).ConvertAll(set =>
        {
            var (residual, split) = ((set.Value - value.Value).Signed(), set.FaceSplit?.Arcseconds);
            var degrees = AtCentre(residual).Degrees;
            return new SetResult(set.Name, value.Quantity, degrees, residual.Arcseconds, set.IsUsed, split, set.Side, set.Lines);
        });
    }

    private static List<SightResult> Sights(ForwardModel model, Solution solution)
    {
        var rows = new Dictionary<int, SightResult>(model.Read.Sights.Count);
        foreach (var measure in solution.Measures)
        {
            foreach (var pointing in measure.Pointings)
            {
                var view = measure.IsSingle ? measure.View : model.See(pointing, solution.Site);
                rows[pointing.Sight.Line] = Row(pointing.Sight, measure.Use, measure.ResidualArcsec, pointing.Day, view);
            }
        }

        if (solution.Marks is { } marks)
        {
            var usedSets = solution.UsedPointings.Select(pointing => pointing.Sight.Set).ToHashSet();
            Use UseOf(MarkSight mark) => mark.IsUsed && !usedSets.Contains(mark.Sight.Set) ? Use.Unbalanced : mark.Use;
            marks.Sights.ForEach(mark => rows[mark.Sight.Line] = Row(mark.Sight, UseOf(mark), mark.ResidualArcsec));
        }

        return model.Read.Sights.ConvertAll(sight => rows.TryGetValue(sight.Line, out var row) ? row : Row(sight, null, null));
    }

    /// <param name="use">Null for a sight that the method did not look at.</param>
    private static SightResult Row(Sight sight, Use? use, double? residual, double? day = null, View? view = null) =>
        new(sight.Line, use == Use.Used, residual)
        {
            Set = sight.Set == "" ? null : sight.Set,
            Target = sight.Target,
            Face = sight.Face.Letter(),
            Mjd = day,
            AzimuthDegrees = view?.Azimuth.Positive().Degrees,
            AltitudeDegrees = view?.Altitude.Degrees,
            LeftOut = use switch
            {
                Use.Used => null,
                { } why => why.ToString().ToLowerInvariant(),
                null => sight.Verdict == Verdict.Rejected ? "rejected" : "not needed",
            },
        };

    private static InstrumentErrors? Instrument(Reduced session)
    {
        var sight = session.Solution.Used.FirstOrDefault()?.Sight;
        var booked = sight?.Conditions.ZenithPlace?.Signed();
        var zenithPlace = FaceChecks.ZenithPlaceError(session.Model, session.Solution) is { } error ? error + (booked ?? Zero) : booked;
        var collimation = session.Solution.Marks?.Collimation ?? sight?.Conditions.Collimation;
        return (zenithPlace ?? collimation) is null ? null : new InstrumentErrors(zenithPlace?.Arcseconds, collimation?.Arcseconds);
    }
}
