using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Sessions;

/// <summary>
/// Reports what a book gives and its reduction does not consume. A reading or a correction gets a warning, unless the
/// book shows why it was not meant to count. Anything else gets a note.
/// </summary>
internal sealed class UnusedInput(SolvedSession session, ConsumedInput consumed)
{
    public const string Code = "unused-input";

    /// <summary>For a key, what a book may give that takes its place.</summary>
    private static readonly Dictionary<Field, Field> Replacements = new()
    {
        [SextantFields.IndexOnArc] = SextantFields.IndexCorrection,
        [SextantFields.IndexOffArc] = SextantFields.IndexCorrection,
        [SextantFields.Certificate] = SextantFields.InstrumentCorrection,
        [SextantFields.EyeHeight] = SextantFields.Dip,
        [SextantFields.ShoreDistance] = SextantFields.Dip,
        [Fields.StationOffsetAngle] = Fields.StationOffsetAzimuth,
    };

    /// <summary>For a key, the reading that it means nothing without.</summary>
    private static readonly Dictionary<Field, Field> Prerequisites = new()
    {
        [TheodoliteFields.MicrometerValue] = TheodoliteFields.Micrometer,
        [TheodoliteFields.MicrometerCentre] = TheodoliteFields.Micrometer,
        [Fields.StopwatchStart] = Fields.Stopwatch,
        [Fields.LogCorrection] = Fields.Log,
        [Fields.MarkOffsetAngle] = Fields.MarkOffset,
        [Fields.StationOffsetAngle] = Fields.StationOffset,
        [Fields.StationOffsetAzimuth] = Fields.StationOffset,
        [Fields.Datum] = Fields.GeodeticLatitude,
        [Fields.Ellipsoid] = Fields.Grid,
    };

    private static readonly Field[] ClockKeys =
        [Fields.ClockKeeps, Fields.ClockCorrection, Fields.ClockRate, Fields.Ut1MinusUtc, Fields.ShipTime];

    private static readonly Field[] RunKeys = [Fields.Course, Fields.Speed, Fields.FixTime, Fields.Log];

    private Observations Observations => session.Model.Observations;

    private string MethodName => $"the method '{session.Method.Name}'";

    /// <summary>One finding for the keys, and one for the columns, that are unused for the same reason.</summary>
    public static IEnumerable<Finding> Report(SolvedSession session, SessionResult result)
    {
        var consumed = InputUsage.Trace(session, result);
        var unused = consumed.ListOthers();

        unused.RemoveAll(SaysThereIsNone);
        return unused.Count == 0 ? [] : new UnusedInput(session, consumed).Describe(unused);
    }

    /// <summary>No refraction and no run are what the reduction has assumed, so these are as good as used.</summary>
    private static bool SaysThereIsNone(BookedValue value) =>
        value.Reading.Exact == 0 && (value.Field == Fields.Pressure || value.Field == Fields.Speed);

    /// <summary>Whether the value is a reading or a correction that would have changed something.</summary>
    private static bool IsMeantToCount(BookedValue value)
    {
        var isZeroCorrection = value.Reading.Exact == 0 && value.Field.Places.HasFlag(FieldPlaces.Header);
        var isMeasured = value.Field.Purpose == FieldPurpose.Measurement || value.Row?.Table == Table.ZenithPlace;
        return isMeasured && !isZeroCorrection;
    }

    private static string Subject(IEnumerable<BookedValue> values, Table? table)
    {
        var fields = values.Select(value => value.Field).ToHashSet();
        if (fields.Overlaps([Fields.Body, ArchiveFields.Star, ArchiveFields.Value]) && fields.Count > 1)
        {
            return $"these rows of [{table?.Word()}]";
        }

        var names = FieldCatalog.In(~default(FieldPlaces)).Where(fields.Contains).Select(field => field.Name).ToList();
        var list = names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
        return table switch
        {
            null => $"the header's {list}",
            Table.Sights => $"{list} in these rows",
            _ => $"{list} in [{table.Value.Word().Replace('-', ' ')}]",
        };
    }

    private IEnumerable<Finding> Describe(List<BookedValue> unused)
    {
        var sightsByLine = Observations.Sights.ToDictionary(sight => sight.Line);
        return
            from value in unused
            let reason = Explain(value, sightsByLine.GetValueOrDefault(value.Line))
            let matters = !reason.IsHarmless && IsMeantToCount(value)
            group value by (reason.Words, Matters: matters, value.Row?.Table) into alike
            select Finding.WarningIf(
                alike.Key.Matters,
                Code,
                alike.Select(value => value.Line).Distinct().Order(),
                $"Not used: {Subject(alike, alike.Key.Table)}. {alike.Key.Words}");
    }

    /// <param name="sight">The sight on the value's line, if there is one.</param>
    private Reason Explain(BookedValue value, Sight? sight)
    {
        var field = value.Field;
        return value.Row?.Table switch
        {
            Table.Almanac => Reason.Harmless(session.Model.Constants.Set.Parts.UsesAlmanac
                ? "The sights do not need them."
                : "They are only checked against the ephemeris. Under as-recorded they take its place."),
            Table.TimeSignals => Reason.Harmless("No sight is timed."),
            Table.Catalogue => Reason.Harmless(session.Model.Catalogue is null
                ? "They serve a book of stars whose header names its catalogue system."
                : "No row needs these stars, or today's catalogue does not know their names."),
            Table.Zones => new Reason(
                "They correct an old latitude or longitude within them that names no stars.",
                session.Method.ReadingsAreLost),
            Table.Abstract when Observations.Abstract.Count == 0 => new Reason("They need the method 'abstract'."),
            _ when field == ArchiveFields.PoleX || field == ArchiveFields.PoleY => ExplainOldPole(),
            null when field == ArchiveFields.CatalogueSystem =>
                Reason.Harmless("Under as-recorded it has stars computed with the constants of their time."),
            Table.Abstract => new Reason(field == ArchiveFields.Weight
                ? "A set's weight stands on its first row."
                : "A place and a transit need their star, and a transit a method in the meridian."),
            null when field == Fields.Date && Observations.Abstract.Count > 0 =>
                Reason.Harmless("The rows have their own dates, and the first is another."),
            Table.ZenithPlace when field == Fields.Clock && consumed.HasAny(TheodoliteFields.ZenithPlace) =>
                Reason.Harmless("A fixed target needs no time."),
            Table.ZenithPlace => ExplainKey(TheodoliteFields.ZenithPlace),
            _ when field.Places.HasFlag(FieldPlaces.Header) => ExplainKey(field),
            _ => ExplainCell(field, sight),
        };
    }

    private Reason ExplainOldPole() => session.Solution.Carried?.Carrier.LacksPole == true
        ? Reason.Harmless("It stays applied, since the constants have none to put in its place.")
        : new Reason("It counts for an old value to which it was applied: on a set's first row, else in the header.");

    private Reason ExplainKey(Field key)
    {
        if (Observations.IsUnderWay && (key == Fields.Course || key == Fields.Speed))
        {
            return Reason.Harmless("A course or a speed holds from its row on, and the run ends at the last sight.");
        }

        if (key == Fields.Refine)
        {
            var unrefined = session.Solution.Unrefined(Observations.Book).Spell();
            return new Reason($"These sights, by {MethodName}, do not give: {unrefined}.");
        }

        if (consumed.HasAny(key))
        {
            return Reason.Harmless("Another value is in force at every sight that needs one.");
        }

        if (Replacements.GetValueOrDefault(key) is { } replacement && consumed.HasAny(replacement))
        {
            return Reason.Harmless($"The {replacement} is used instead.");
        }

        if (PrerequisiteOf(key) is { } prerequisite && !IsBooked(prerequisite))
        {
            return ExplainLack(key, prerequisite);
        }

        if (key == Fields.Latitude || key == Fields.Longitude)
        {
            var whose = session.IsReducedAtModel ? "model's" : "station's own";
            return Reason.Harmless($"The {whose} position is used instead.");
        }

        if (ModelFields.Keys.Contains(key))
        {
            return ExplainModel();
        }

        if (key == Fields.SignalsKeep || key == Fields.SignalDelay)
        {
            return Observations.Timed.Count == 0
                ? Reason.Harmless("No sight is timed.")
                : new Reason("The book has no time signals. A clock correction leads to the clock's own time.");
        }

        if (ClockKeys.Contains(key) || key == MeridianFields.IsTurnedOffMeridian)
        {
            return ExplainClock(key);
        }

        return RunKeys.Contains(key) ? ExplainRun() : ExplainInstrumentKey(key);
    }

    private Reason ExplainModel() => (ModelFields.Read(Observations.Book), session.StationModel.Booked) switch
    {
        (null, _) => new Reason("The book has no model xi and no model eta."),
        (_, null) => new Reason("A model's deflection needs the station's geodetic latitude and longitude."),
        _ => new Reason("The station takes the model's deflection from the latest of its books that quotes one."),
    };

    private Field? PrerequisiteOf(Field key) => key == TheodoliteFields.LevelValue || key == TheodoliteFields.LevelZero
        ? Observations.Instrument.LevelColumn
        : Prerequisites.GetValueOrDefault(key);

    /// <summary>
    /// An azimuth's book often states the level's and the micrometer's constants as a matter of course.
    /// </summary>
    private Reason ExplainLack(Field key, Field prerequisite)
    {
        var isOfOwnInstrument = session.Method.HasMarks && TheodoliteFields.All.Contains(key);
        return new Reason($"The book has no {prerequisite}.", IsHarmless: isOfOwnInstrument);
    }

    private Reason ExplainClock(Field key)
    {
        if (Observations.Timed.Count == 0)
        {
            return Reason.Harmless("No sight is timed.");
        }

        if (key == Fields.Ut1MinusUtc)
        {
            return Reason.Harmless(
                "It serves a clock on UTC where the IERS tables do not reach, and under as-recorded.");
        }

        return Reason.Harmless(session.Model.Clock.Source == ClockSource.Journal
            ? "The chronometer's journal is used instead."
            : "The time signals are used instead.");
    }

    /// <summary>A course with no speed leaves the sights of a running fix where they were taken.</summary>
    private Reason ExplainRun()
    {
        if (Observations.Instrument.IsInMeridian)
        {
            return new Reason($"A {Observations.Instrument} stands at rest.");
        }

        if (Observations.IsUnderWay)
        {
            return new Reason("A run needs sights of bodies, and by the log two readings at least.");
        }

        var isSaidToBeAtRest = Observations.Header.Knots == 0;
        var needsRun = Observations.Timed.Count > 1 && !session.Method.GivesDirection;
        return new Reason(
            "The book has no speed and no run by the log, so the observer is taken to be at rest.",
            IsHarmless: isSaidToBeAtRest || !needsRun);
    }

    private Reason ExplainInstrumentKey(Field key)
    {
        var sights = Observations.Sights;
        if (key == SextantFields.EyeHeight && sights.Exists(sight => sight.Instrument is Sextant or Compass))
        {
            return Reason.Harmless("No altitude that is used is from the visible horizon.");
        }

        if (SextantFields.All.Contains(key))
        {
            var usesSextant =
                consumed.HasAny(Fields.AltitudeSigma) && sights.Exists(sight => sight.Altitude is not null);
            return new Reason(usesSextant
                ? "The sights are from another kind of horizon."
                : "No sextant's altitude enters the result.");
        }

        if (key == TheodoliteFields.ZenithPlace || key == TheodoliteFields.Circle)
        {
            var isOfSpareCircle = sights.Exists(sight => sight.Vertical is not null);
            return new Reason("No reading of a vertical circle enters the result.", IsHarmless: isOfSpareCircle);
        }

        if (key == TheodoliteFields.Collimation && Observations.Instrument is TransitInstrument)
        {
            return new Reason("No sight has a clamp, so each is taken as reversed on the star.");
        }

        if (key == TheodoliteFields.Collimation && session.Method.HasMarks)
        {
            return new Reason("No sight has a face, so each is taken as the mean of both.");
        }

        return TheodoliteFields.All.Contains(key) ? OnlyForDirections() : NoEffect();
    }

    private Reason ExplainCell(Field column, Sight? sight)
    {
        if (column == Fields.Log)
        {
            return ExplainRun();
        }

        if (sight is null)
        {
            return new Reason("They hold no sight.");
        }

        if (sight.IsMark && !session.Method.HasMarks)
        {
            return Reason.Harmless($"They are of a mark, and {MethodName} gives no azimuth.");
        }

        if (sight.IsMark && (column == Fields.Clock || column == Fields.Stopwatch || column == Fields.Limb))
        {
            return Reason.Harmless("They are of a mark.");
        }

        if (column == Fields.Face && !Observations.Instrument.ReadsFace)
        {
            return new Reason("Book the instrument's position under clamp, as west or east.");
        }

        if (column == TheodoliteFields.Vertical && Observations.Instrument.IsInMeridian)
        {
            return Reason.Harmless("The circle only serves to find the star.");
        }

        // A total station records both circles at each pointing, and a navigator notes a bearing beside an altitude.
        var isByProduct = sight.Instrument is Theodolite
            ? column == TheodoliteFields.Horizontal || column == TheodoliteFields.Vertical
            : column == CompassFields.Bearing || column == SextantFields.Altitude;
        if (isByProduct)
        {
            return NoEffect() with { IsHarmless = true };
        }

        return TheodoliteFields.All.Contains(column) ? OnlyForDirections() : NoEffect();
    }

    private Reason OnlyForDirections() => Observations.Instrument.IsInMeridian
        ? new($"A {Observations.Instrument} has no use for that.")
        : new("Collimation, level and micrometer correct only horizontal readings, and none is used here.");

    private Reason NoEffect() => new($"With {MethodName}, nothing in this session depends on that.");

    private bool IsBooked(Field field) =>
        Observations.Book.Find(field) is not null || Observations.Book.Rows.Any(row => row.Has(field));

    /// <param name="Words">A sentence that says why a value is not used.</param>
    /// <param name="IsHarmless">Whether the book shows that the value was not meant to count.</param>
    private sealed record Reason(string Words, bool IsHarmless = false)
    {
        public static Reason Harmless(string words) => new(words, IsHarmless: true);
    }
}
