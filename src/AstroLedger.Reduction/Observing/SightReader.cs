using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Observing;

/// <summary>Reads the rows of <c>[sights]</c> in order, since each may take values from those above it.</summary>
/// <param name="header">The conditions in force before the first row.</param>
/// <param name="instruments">Those whose readings may stand in the book.</param>
internal sealed class SightReader(
    FieldBook book, TimeScale scale, List<string> marks, Conditions header, InstrumentModel[] instruments)
{
    private static readonly Field[] RunColumns = [Fields.Course, Fields.Speed, Fields.Log];
    private static readonly Field[] ContactColumns = [Fields.Clock, Fields.Stopwatch, Fields.Target];

    private readonly ClockDater dater = new(book, scale);
    private Conditions conditions = header;
    private string set = "";

    public List<Sight> Sights { get; } = new(book.Rows.Count);

    /// <summary>The timed rows that hold no sight, but a new course or speed, or a reading of the log.</summary>
    public List<Sight> Alterations { get; } = [];

    /// <exception cref="BookException">With the problems of all the rows that cannot be read.</exception>
    public void ReadAll()
    {
        var problems = new List<Problem>();
        foreach (var row in book.RowsIn(Table.Sights))
        {
            try
            {
                Read(row);
            }
            catch (BookException refusal)
            {
                problems.AddRange(refusal.Problems);
            }
        }

        // A missing date is reported once, and not at every sight.
        var firstUndated = problems.Find(LacksDate);
        BookException.ThrowIfAny(problems.FindAll(problem => !LacksDate(problem) || problem == firstUndated));
    }

    private static bool LacksDate(Problem problem) =>
        problem.Code == ProblemCodes.Missing && problem.Field == Fields.Date.Name;

    private void Read(Row row)
    {
        dater.TakeDateFrom(row);
        conditions = conditions.After(row);
        set = row.Text(Fields.Set) ?? set;
        if (FirstInstrumentOn(row) is { } instrument)
        {
            Add(ReadPointing(row, instrument));
            return;
        }

        var hasWireSetting = Array.Exists(instruments, instrument => instrument.HasWireSetting(row));
        var namesSight = hasWireSetting || row.Has(Fields.Limb) || row.Has(Fields.Target);
        if (row.HasAny(RunColumns) && !namesSight && ReadTime(row) is { } time)
        {
            Alterations.Add(ReadAlteration(row, time));
        }
        else if (hasWireSetting || row.HasAny(ContactColumns))
        {
            Add(ReadContact(row, hasWireSetting));
        }
        else
        {
            Array.ForEach(instruments, instrument => instrument.RefuseStrayReadings(row, conditions));
        }
    }

    private void Add(Sight sight)
    {
        Sights.Add(sight);

        // Beside an altitude alone, the observer must have meant the edge that reaches the horizontal wire.
        if (sight is { Limb: { Leading: not 0, Up: 0 }, Horizontal: null, Bearing: null, IsMark: false })
        {
            throw new BookException(
                sight.Line,
                Fields.Limb,
                $"the {sight.Limb.Name} limb is one on the vertical wire. For an altitude, write upper or lower.");
        }
    }

    private InstrumentModel? FirstInstrumentOn(Row row)
    {
        foreach (var instrument in instruments)
        {
            if (instrument.HasPointing(row))
            {
                return instrument;
            }
        }

        return null;
    }

    private Sight ReadPointing(Row row, InstrumentModel takenWith)
    {
        var target = row.Text(Fields.Target)
            ?? throw BookException.Missing(row.Line, Fields.Target, "the sight has no target.");
        var mark = FindMark(target);
        var day = dater.DayStart;
        var time = ReadTime(row);
        var sight = new Sight
        {
            Row = row,
            CircleLine = row.Line,
            Set = set,
            Target = mark ?? target,
            IsMark = mark is not null,
            Conditions = conditions,
            Day = day,
            Verdict = row.VerdictInForce(),
            Limb = row.Get(Fields.Limb) ?? default,
            Face = row.Get(Fields.Face) ?? Face.Mean,
            Side = row.Get(Fields.Side),
            Time = mark is null ? time : null,
            LogMiles = row.Get(Fields.Log),
            Instrument = takenWith,
        };
        foreach (var instrument in instruments)
        {
            sight = instrument.HasPointing(row) ? instrument.ReadPointing(sight) : sight;
        }

        return sight;
    }

    private Sight ReadAlteration(Row row, ClockTime time) => new()
    {
        Row = row,
        CircleLine = row.Line,
        Set = set,
        Target = "",
        Conditions = conditions,
        Day = dater.DayStart,
        Verdict = row.VerdictInForce(),
        Time = time,
        LogMiles = row.Get(Fields.Log),
    };

    /// <summary>Reads another limb, or another setting of the wire, on the unmoved circles of the row above.</summary>
    private Sight ReadContact(Row row, bool hasWireSetting)
    {
        var time = ReadTime(row);
        if (time is null && !hasWireSetting)
        {
            throw new BookException(
                row.Line, "the sight has no circle reading and no time. If it was not observed, delete its row.");
        }

        var above = Sights.LastOrDefault();
        if (above is null || !Continues(row, above) || !(hasWireSetting || IsOfLimb(row, above)))
        {
            throw new BookException(
                row.Line,
                "the sight has no circle reading. A second contact needs none, but it has the set, target and face "
                + "of the row above, a clock reading, and its limb.");
        }

        return above.Instrument!.ReadContact(above with
        {
            Row = row,
            Verdict = row.VerdictInForce(),
            Conditions = conditions,
            Limb = row.Get(Fields.Limb) ?? (hasWireSetting ? above.Limb : default),
            Time = above.IsMark ? null : time,
            LogMiles = row.Get(Fields.Log),
        });
    }

    private bool Continues(Row row, Sight above) =>
        above.Set == set
        && (row.Get(Fields.Face) ?? above.Face) == above.Face
        && Names.Same(row.Text(Fields.Target) ?? above.Target, above.Target);

    /// <summary>Two contacts on one setting differ in their limb, so at least one of them must name it.</summary>
    private static bool IsOfLimb(Row row, Sight above) =>
        !above.IsMark && (row.Has(Fields.Limb) || above.Limb != default);

    private string? FindMark(string target)
    {
        foreach (var mark in marks)
        {
            if (Names.Same(mark, target))
            {
                return mark;
            }
        }

        return null;
    }

    private ClockTime? ReadTime(Row row)
    {
        var clock = row.Get(Fields.Clock);
        if (row.Get(Fields.Stopwatch) is not { } elapsedSeconds)
        {
            return clock is null ? null : dater.Place(clock.Value, row);
        }

        if (clock is not null)
        {
            throw new BookException(
                row.Line, Fields.Stopwatch, "the sight has both a clock and a stopwatch reading. Keep one.");
        }

        return dater.Place(ClockAfterStopwatchStart(elapsedSeconds, row.Line), row);
    }

    private ClockReading ClockAfterStopwatchStart(double elapsedSeconds, int line)
    {
        if (conditions.Get(Fields.StopwatchStart) is not { } start)
        {
            throw BookException.Missing(
                line,
                Fields.StopwatchStart,
                "a stopwatch reading needs the header line stopwatch start, with the clock's reading then.");
        }

        var ticks = start.Ticks + TimeSpan.FromSeconds(elapsedSeconds).Ticks;
        return new ClockReading((ticks + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay);
    }
}
