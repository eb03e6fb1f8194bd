namespace AstroLedger.Reduction;

/// <summary>One visit to a station. Its latitude and longitude feed each other until they settle; then both feed its azimuths.</summary>
internal sealed class Occupation(List<StationSession> sessions, Constants constants)
{
    private const double SettledArcsec = 1e-5;
    private const int MostRounds = 20;

    public (OccupationResult Result, IReadOnlyList<SessionOutcome> Sessions) Reduce(KnownPosition? given)
    {
        var known = constants.Set.Parts.UsesHeaderPosition ? KnownPosition.None : given ?? Settle([]);
        var done = sessions.Select(session => Finish(session, known)).ToList();

        // A slip in a header shows only in the finished result, and must not carry the other sessions with it.
        var doubtful = done.Where(IsLastResort).Select(one => one.Outcome.Id).ToHashSet();
        if (doubtful.Count > 0 && given is null && known != KnownPosition.None)
        {
            known = Settle(doubtful);
            done = [.. sessions.Select(session => Finish(session, known))];
        }

        var counted = done.Where((one, i) => one.Session is not null && !sessions[i].IsOpen);
        return (Combine([.. counted]), [.. done.Select(one => one.Outcome)]);
    }

    private KnownPosition Settle(HashSet<Guid> doubtful)
    {
        var known = KnownPosition.None;
        for (var round = 0; round < MostRounds && sessions.Count > 1; round++)
        {
            var before = known;
            known = known with { Latitude = Mean(Quantities.Latitude, method => method.GivesLatitude, known, doubtful) };
            known = known with { Longitude = Mean(Quantities.Longitude, method => method.GivesLongitude, known, doubtful) };
            var isStill = IsSettled(before.Latitude, known.Latitude) && IsSettled(before.Longitude, known.Longitude);
            if (isStill || known.Latitude is null || known.Longitude is null)
            {
                break;
            }
        }

        return known;
    }

    /// <summary>One coordinate, from the sessions that give it.</summary>
    private Estimate? Mean(string quantity, Func<Method, bool> gives, KnownPosition known, HashSet<Guid> doubtful)
    {
        var contributors = new List<Contributor>();
        foreach (var session in sessions.Where(session => session is { IsOpen: false, Read.Method: { } method } && gives(method)))
        {
            if (Solve(session, known) is { } solved && ResultWriter.Coordinate(solved, quantity) is { } value)
            {
                contributors.Add(Contribute(session.Id, solved, quantity, value, doubtful.Contains(session.Id)));
            }
        }

        return Combination.Of(contributors);
    }

    private OccupationResult Combine(List<Finished> done)
    {
        var quantities = (
            from one in done
            from value in one.Outcome.Result!.Values()
            where value.Quantity != Quantities.Compass
            let session = Contribute(one.Outcome.Id, one.Session!, value.Quantity, value.Value, IsLastResort(one))
            group (value.Quantity, Session: session) by Names.Key(value.Quantity) into same
            let all = same.Select(one => one.Session).ToList()
            select (Name: same.First().Quantity, Sessions: all, Mean: Combination.Of(all)!)).ToList();
        Estimate? Value(string name) => quantities.Find(quantity => quantity.Name == name).Mean;
        var (latitude, longitude) = (Value(Quantities.Latitude), Value(Quantities.Longitude));
        var azimuths = quantities.Where(quantity => quantity.Sessions[0].Value is MarkAzimuth)
            .Select(mark => Carry(mark.Mean, [.. mark.Sessions.Select(session => (MarkAzimuth)session.Value)])).ToList();
        var days = sessions.Select(session => session.Read.Days).OfType<DaySpan>().ToList();
        var mapped = done.FindLast(one => one.Outcome.Result!.Deflection is not null)?.Session;
        return new OccupationResult
        {
            Observed = days.Count > 0 ? Calendar.ToTheMinute(new(days.Min(span => span.First), days.Max(span => span.Last))) : null,
            Latitude = latitude,
            Longitude = longitude is null ? null : longitude with { Degrees = longitude.Angle.Signed().Degrees },
            Azimuths = azimuths.Count > 0 ? azimuths : null,
            Deflection = mapped is null ? null : Deflection(mapped, latitude, longitude),
            Provisional = done.Any(one => one.Outcome.Result!.Provisional == true) ? true : null,
            Sessions = [.. sessions.Select(session => session.Id)],
            Findings = [.. quantities.SelectMany(quantity => Combination.Check(quantity.Name, quantity.Sessions, quantity.Mean))],
        };
    }

    private static Deflection? Deflection(Reduced mapped, Estimate? latitude, Estimate? longitude)
    {
        var astronomic = new Site(latitude?.Angle ?? mapped.Centre.Latitude, longitude?.Angle ?? mapped.Centre.Longitude);
        return new MapBearings(mapped.Model.Read, astronomic).Deflection;
    }

    /// <summary>The way to the ellipsoid and the map is that of the latest session that shows it.</summary>
    private static MarkAzimuth Carry(Estimate mean, List<MarkAzimuth> sessions)
    {
        var azimuth = MarkAzimuth.Of(sessions[0].Mark, mean with { Degrees = mean.Angle.Positive().Degrees });
        var from = sessions.FindLast(one => one.GridDegrees is not null) ?? sessions.FindLast(one => one.GeodeticDegrees is not null);
        if (from is null)
        {
            return azimuth;
        }

        var shift = azimuth.Degrees - from.Degrees;
        double? Moved(double? degrees) => degrees is { } value ? FromDegrees(value + shift).Positive().Degrees : null;
        return azimuth with
        {
            LaplaceArcsec = from.LaplaceArcsec,
            GeodeticDegrees = Moved(from.GeodeticDegrees),
            Grid = from.Grid,
            ConvergenceDegrees = from.ConvergenceDegrees,
            ArcToChordArcsec = from.ArcToChordArcsec,
            GridDegrees = Moved(from.GridDegrees),
        };
    }

    private static Contributor Contribute(Guid id, Reduced session, string quantity, Estimate value, bool isLastResort) => new(
        id,
        session.Model.Read.Days is { } days ? Calendar.Night(days.First, session.Model.Read.Guess.Longitude) : null,
        value,
        Math.Max(1e-3, session.Solution[quantity]!.ExpectedArcsec),
        isLastResort || session.Method is PublishedValues);

    private static bool IsLastResort(Finished one) =>
        one.Outcome.Result?.Findings.Any(finding => finding.Severity == Severity.Error) == true;

    private static bool IsSettled(Estimate? before, Estimate? now) =>
        (now?.Angle - before?.Angle)?.Signed().Abs().Arcseconds < SettledArcsec;

    private static Reduced? Solve(StationSession session, KnownPosition known)
    {
        try
        {
            return session.Solve(known);
        }
        catch (BookException)
        {
            return null;
        }
    }

    private static Finished Finish(StationSession session, KnownPosition known)
    {
        try
        {
            var reduced = session.Solve(known);
            List<Guid> sources = [.. reduced.Model.Clock.JournalEntries.Select(entry => entry.Source).Distinct()];
            var outcome = new SessionOutcome(session.Id, Reducer.Finish(reduced), null, sources.Count > 0 ? sources : null);
            return new Finished(outcome, reduced);
        }
        catch (BookException refusal)
        {
            return new Finished(new SessionOutcome(session.Id, null, refusal.Problems, null), null);
        }
    }

    private sealed record Finished(SessionOutcome Outcome, Reduced? Session);
}
