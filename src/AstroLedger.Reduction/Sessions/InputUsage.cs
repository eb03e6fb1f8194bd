using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Sessions;

/// <summary>Works out which values of a book a solved session rests on, or has checked.</summary>
/// <remarks>
/// To be read is not enough: a micrometer is read in a book of latitude, and then goes into nothing. So this follows
/// what the method measures, and each instrument names the fields behind that. Any field that is not named here or
/// there is reported as unused. A sight that is left out counts as consumed, because it has a finding of its own.
/// </remarks>
internal sealed class InputUsage
{
    /// <summary>A header's position is believed to within this many of its standard errors.</summary>
    private const double Sigmas = 3;

    /// <summary>Where less than this part of an error goes into a value, the budget does not list it.</summary>
    private const double LeastSensitivity = 1e-3;

    private readonly SolvedSession session;
    private readonly SessionResult result;
    private readonly ConsumedInput consumed;
    private readonly SightUsage sights;

    private InputUsage(SolvedSession session, SessionResult result)
    {
        this.session = session;
        this.result = result;
        consumed = new ConsumedInput(Book);
        sights = new SightUsage(session, consumed);
    }

    private Method Method => session.Method;

    private ForwardModel Model => session.Model;

    private Observations Observations => Model.Observations;

    private FieldBook Book => Observations.Book;

    public static ConsumedInput Trace(SolvedSession session, SessionResult result)
    {
        var usage = new InputUsage(session, result);
        usage.AddStation();
        usage.AddMarks();
        usage.sights.AddAll();
        usage.AddDates();
        usage.AddClock();
        usage.AddRun();
        usage.AddExpectedErrors();
        usage.AddRefinements();
        usage.AddZenithPlaces();
        usage.AddAlmanac();
        new ArchiveUsage(session, usage.consumed).AddAll();
        return usage.consumed;
    }

    private void AddStation()
    {
        consumed.AddEverywhere(
            Fields.Method, Fields.LongitudesFrom, Fields.GeodeticLatitude, Fields.GeodeticLongitude,
            Fields.PublishedLatitude, Fields.PublishedLongitude);
        consumed.AddEverywhereIf(!PlumbLine.GeodeticIn(Observations.Book).IsUnknown, Fields.Datum);

        // Under the ledger the station's coordinates replace the header's, which matters only where they differ.
        var header = Observations.HeaderPosition;
        var toleranceArcsec = Sigmas * Observations.Limits.HeaderPositionSigmaArcsec;
        bool IsTaken(Angle booked, Angle assumed) => (booked - assumed).Signed().Abs().Arcseconds < toleranceArcsec;
        var known = session.Known;
        consumed.AddEverywhereIf(
            Method.GivesLatitude || IsTaken(header.Latitude, known.Latitude?.Angle ?? header.Latitude),
            Fields.Latitude);
        consumed.AddEverywhereIf(
            Method.GivesLongitude || IsTaken(header.Longitude, known.Longitude?.Angle ?? header.Longitude),
            Fields.Longitude);
        consumed.AddEverywhereIf(!Method.ReadingsAreLost || result.Deflection is not null, Fields.Height);

        // A booked model that cannot be brought to the station's datum has a finding of its own.
        var model = session.StationModel;
        var isModelTaken = model.Booked is not null && model.Booked == ModelFields.Read(Book);
        consumed.AddEverywhereIf(isModelTaken || model.Obstacles.Any(obstacle => obstacle.IsBooked), ModelFields.Keys);

        // A published azimuth was reduced to the centres by its authors, but a position is moved.
        var isCentred = !Method.IsPublished || (result.Latitude ?? result.Longitude) is not null;
        var hasOffsetAzimuth = Book.Find(Fields.StationOffsetAzimuth) is not null;
        if (isCentred && Book.Get(Fields.StationOffset) > 0)
        {
            consumed.AddEverywhere(
                Fields.StationOffset, hasOffsetAzimuth ? Fields.StationOffsetAzimuth : Fields.StationOffsetAngle);
        }

        consumed.AddEverywhereIf(
            consumed.HasAny(Fields.StationOffsetAzimuth) || Book.Find(Fields.PublishedAzimuth) is not null,
            Fields.AzimuthsFromSouth);
    }

    private void AddMarks()
    {
        consumed.AddEverywhereIf(Method.HasMarks, Fields.Mark);
        Observations.Marks.ForEach(mark => consumed.Add(mark, Fields.PublishedAzimuth));
        foreach (var azimuth in result.Azimuths ?? [])
        {
            var mark = azimuth.Mark;
            consumed.Add(Book.Header.First(line => IsLineOf(line, mark)).Line, Fields.Mark);
            consumed.AddEverywhereIf(azimuth.GridDegrees is not null, Fields.Grid, Fields.Ellipsoid);
            if ((azimuth.CentringArcsec ?? azimuth.ArcToChordArcsec) is not null)
            {
                consumed.Add(mark, Fields.MarkDistance);
            }

            if (azimuth.CentringArcsec is not null && Book.Find(Fields.MarkOffset, mark) is not null)
            {
                consumed.Add(mark, Fields.MarkOffset);
                consumed.Add(mark, Fields.MarkOffsetAngle);
            }

            if (!Method.IsPublished && Book.Find(Fields.ApproximateAzimuth, mark) is not null)
            {
                consumed.Add(mark, Fields.ApproximateAzimuth);
                consumed.AddEverywhere(Fields.AzimuthsFromSouth);
            }
        }
    }

    private static bool IsLineOf(HeaderLine line, string mark) =>
        line.Key == Fields.Mark.Name && Names.Same(line.Value.Written, mark);

    /// <summary>A date on a row holds for the sights below it, whether or not the row has one itself.</summary>
    private void AddDates()
    {
        if (Observations.Abstract.Count == 0 || HeaderDatesAbstract())
        {
            consumed.Add(Observations.LineOf(Fields.Date), Fields.Date);
        }

        consumed.AddEverywhere(Fields.IsJulian, Fields.DayStartsHour);

        // Near the date line a zone or the ship's time tells which noon an untimed sight belongs to.
        if (Observations.Sights is [{ Day: { } day }, ..]
            && Math.Round(Observations.LocalNoon(day) - day - 0.5 + Observations.HeaderPosition.Longitude / Turn) != 0)
        {
            consumed.AddEverywhere(Book.Find(Fields.ShipTime) is null ? Fields.ClockKeeps : Fields.ShipTime);
        }

        var lastRow = Observations.Sights.LastOrDefault()?.Row;
        var upToLastSight = Book.RowsIn(Table.Sights).Reverse().SkipWhile(row => !ReferenceEquals(row, lastRow));
        foreach (var row in upToLastSight.Concat(Observations.Alterations.Select(alteration => alteration.Row)))
        {
            if (row.Has(Fields.Date))
            {
                consumed.Add(row.Line, Fields.Date);
            }
        }
    }

    /// <summary>The header's date serves the first row, or agrees with the Greenwich date that the row has.</summary>
    private bool HeaderDatesAbstract()
    {
        var first = Observations.Abstract[0].Rows[0];
        if (!first.Row.Has(Fields.Date) || Book.Get(Fields.Date) is not { } date)
        {
            return true;
        }

        var nights = AbstractReader.Midnights(Book, date, Observations.LineOf(Fields.Date), Model.Site.Longitude);
        return new DaySpan(nights.First - 1, nights.Last + 1).Overlaps(first.When);
    }

    private void AddClock()
    {
        var isFixTimed = Observations.IsUnderWay && Book.Find(Fields.FixTime) is not null;
        if (Observations.Timed.Count == 0 && !isFixTimed)
        {
            return;
        }

        consumed.AddEverywhere(Fields.ClockKeeps, Fields.ShipTime);
        consumed.AddEverywhereIf(Model.Clock.Source != ClockSource.Header, Fields.SignalsKeep);
        consumed.AddEverywhereIf(Observations.Signals.Count > 0, Fields.SignalDelay);
        consumed.AddEverywhereIf(Model.Clock.Signals.Count < 2, Fields.ClockRate);
        consumed.AddEverywhereIf(isFixTimed && Model.Clock.Signals.Count == 0, Fields.ClockCorrection);
        consumed.AddEverywhereIf(
            Book.Find(Fields.Ut1MinusUtc) is not null
                && Model.Pointings.Exists(pointing => Model.Clock.AppliesBookedUt1(pointing.Moment)),
            Fields.Ut1MinusUtc);
        foreach (var row in Book.RowsIn(Table.TimeSignals))
        {
            consumed.AddRow(row);
        }
    }

    private void AddRun()
    {
        if (!Observations.IsUnderWay)
        {
            return;
        }

        consumed.AddEverywhere(Fields.FixTime);
        AddCoursesAndSpeeds();
        foreach (var alteration in Observations.Alterations)
        {
            sights.AddTime(alteration);
            consumed.Add(alteration, Fields.Verdict);
        }

        // Only the difference between two readings of the log means anything.
        var logged = Observations.Sights
            .Concat(Observations.Alterations)
            .Where(sight => sight is { LogMiles: not null, IsMark: false })
            .ToList();
        if (logged.Count > 1)
        {
            consumed.AddEverywhere(Fields.LogCorrection);
            logged.ForEach(sight => consumed.Add(sight, Fields.Log));
        }
    }

    /// <summary>Each holds from its row on, so none is run after the last sight unless the fix is later.</summary>
    private void AddCoursesAndSpeeds()
    {
        Field[] keys = [Fields.Course, Fields.Speed];
        var endsAtLastSight = Book.Find(Fields.FixTime) is null
            && Observations.Timed.Count == Observations.Sights.Count
            && keys.All(key => Book.Find(key) is not null);
        if (!endsAtLastSight || Observations.Timed.Count == 0)
        {
            consumed.AddEverywhere(keys);
            return;
        }

        var lastSeconds = Observations.Timed.Max(sight => sight.Time!.Value.Seconds);
        Array.ForEach(keys, key => consumed.Add(Observations.LineOf(key), key));
        foreach (var entry in Observations.Timed.Concat(Observations.Alterations))
        {
            consumed.Add(entry, entry.Time?.Seconds < lastSeconds ? keys : []);
        }
    }

    /// <summary>Under the ledger the station's own errors take the place of <c>position sigma</c>.</summary>
    private void AddExpectedErrors()
    {
        bool AnyValue(Func<Sensitivity, double> sensitivity) =>
            session.Solution.Values.Exists(value => Math.Abs(sensitivity(value.Sensitivity)) > LeastSensitivity);

        var known = session.Known;
        var header = Observations.HeaderPosition;
        var isFarFromHeader = Observations.HasHeaderPosition
            && !Method.IsPublished
            && header.DistanceTo(session.Solution.Determined(header)).Arcseconds
                > Observations.Limits.HeaderPositionToleranceArcsec;
        var restsOnHeader = (known.Latitude is null && AnyValue(to => to.ToLatitude))
            || (known.Longitude is null && AnyValue(to => to.ToLongitude));
        var sharesAnError = consumed.HasAny(Fields.AltitudeSigma)
            && Observations.Sights.Exists(sight => sight.Altitude is not null)
            && AnyValue(to => to.ToZenithDistance);
        consumed.AddEverywhereIf(isFarFromHeader || restsOnHeader, Fields.PositionSigma);
        consumed.AddEverywhereIf(AnyValue(to => to.ToClock), Fields.ClockSigma);
        consumed.AddEverywhereIf(sharesAnError || Method is PositionMethod, Fields.CommonSigma);
    }

    /// <summary>The key counts only if all that it asks for was solved for.</summary>
    private void AddRefinements() =>
        consumed.AddEverywhereIf(session.Solution.Unrefined(Book) == Refinements.None, Fields.Refine);

    private void AddZenithPlaces()
    {
        var isInForce = Observations.TabledZenithPlace is { } mean
            && consumed.HasInForce(TheodoliteFields.ZenithPlace, mean);
        foreach (var row in Book.RowsIn(Table.ZenithPlace).Where(_ => isInForce))
        {
            consumed.Add(row.Line, Fields.Target);
            consumed.Add(row.Line, TheodoliteFields.Left);
            consumed.Add(row.Line, TheodoliteFields.Right);
        }
    }

    private void AddAlmanac()
    {
        if (Model.Constants.Set.Parts.UsesAlmanac)
        {
            foreach (var (entry, column) in AlmanacUsage.List(Model))
            {
                consumed.Add(entry.Row.Line, column);
            }
        }
    }
}
