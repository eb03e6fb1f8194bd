namespace AstroLedger.Reduction;

/// <summary>Reads the rows of <c>[sights]</c> in order, since each may lean on those above it.</summary>
internal sealed class SightRows(FieldBook book, TimeScale scale, List<string> marks)
{
    private static readonly Field[] Circles = [Fields.Horizontal, Fields.Vertical, Fields.Altitude, Fields.Bearing, Fields.Event];
    private static readonly Field[] Pointings = [.. Circles, Fields.Clock, Fields.Stopwatch, Fields.Micrometer, Fields.Target];
    private static readonly Field[] Contacts = [Fields.Limb, Fields.Micrometer];
    private static readonly Field[] Runs = [Fields.Course, Fields.Speed, Fields.Log];
    private readonly Dial dial = new(book, scale);
    private readonly List<Sight> sights = new(book.Rows.Count);
    private readonly List<Sight> alterations = [];
    private Conditions conditions = Conditions.Of(book);
    private string set = "";

    /// <param name="zenithPlace">As the book's own table determines it; it takes the place of the header's.</param>
    public (List<Sight> Sights, List<Sight> Alterations) Read(Angle? zenithPlace)
    {
        if (zenithPlace is { } mean)
        {
            conditions = conditions.With(Fields.ZenithPlace, new Reading("", mean.Microarcseconds));
        }

        var problems = new List<Problem>();
        foreach (var row in book.In(Table.Sights))
        {
            try
            {
                Take(row);
            }
            catch (BookException refusal)
            {
                problems.AddRange(refusal.Problems);
            }
        }

        // A missing date is said once, not at every sight.
        var firstUndated = problems.Find(problem => problem.Message == Dial.NoDate);
        BookException.ThrowIfAny(problems.FindAll(problem => problem.Message != Dial.NoDate || problem == firstUndated));
        return (sights, alterations);
    }

    private void Take(Row row)
    {
        dial.Notice(row);
        conditions = conditions.After(row);
        set = row.Text(Fields.Set) ?? set;
        if (row.HasAny(Circles))
        {
            sights.Add(Pointing(row));
        }
        else if (row.HasAny(Runs) && !row.HasAny(Contacts) && !row.Has(Fields.Target) && Time(row) is { } time)
        {
            alterations.Add(new Sight(row.Line, set, "", false, conditions, dial.DayStart)
            {
                CircleLine = row.Line,
                Verdict = row.Judged(),
                Time = time,
                LogMiles = row.Get(Fields.Log),
            });
        }
        else if (row.HasAny(Pointings))
        {
            sights.Add(SecondContact(row));
        }
        else if (Theodolite.Tilt(book, row) is not null)
        {
            throw new BookException(
                row.Line, "the level is read on a row with no pointing. Write it on the row of the sight that it belongs to.");
        }
    }

    private Sight Pointing(Row row)
    {
        var target = row.Text(Fields.Target) ?? throw new BookException(row.Line, "the sight has no target.");
        var mark = MarkNamed(target);
        var face = row.Get(Fields.Face) ?? Face.Mean;
        return new Sight(row.Line, set, mark ?? target, mark is not null, conditions, dial.DayStart)
        {
            CircleLine = row.Line,
            Verdict = row.Judged(),
            Limb = row.Get(Fields.Limb) ?? default,
            Face = face,
            Time = Time(row) is { } time && mark is null ? time : null,
            Horizontal = row.Get(Fields.Horizontal),
            Vertical = row.Get(Fields.Vertical),
            Tilt = Theodolite.Tilt(book, row) ?? Zero,
            Micrometer = Theodolite.Micrometer(book, row, face),
            Altitude = row.Get(Fields.Altitude),
            Bearing = row.Get(Fields.Bearing),
            Event = row.Get(Fields.Event),
            Side = row.Get(Fields.Side),
            LogMiles = row.Get(Fields.Log),
        };
    }

    private string? MarkNamed(string target)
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

    /// <summary>Another limb, or another setting of the micrometer, on the unmoved circles of the row above.</summary>
    private Sight SecondContact(Row row)
    {
        var time = Time(row);
        if (time is null && !row.Has(Fields.Micrometer))
        {
            throw new BookException(row.Line, "the sight has no circle reading and no time. If it was not observed, delete its row.");
        }

        if (sights is not [.., var above] || !Continues(row, above) || !IsContact(row, above, time))
        {
            throw new BookException(
                row.Line,
                "the sight has no circle reading. A second contact needs none, but it has the set, target and face of the row above, "
                + "a clock reading, and its limb.");
        }

        return above with
        {
            Line = row.Line,
            Verdict = row.Judged(),
            Conditions = conditions,
            Limb = row.Get(Fields.Limb) ?? (row.Has(Fields.Micrometer) ? above.Limb : default),
            Time = above.IsMark ? null : time,
            Tilt = Theodolite.Tilt(book, row) ?? above.Tilt,
            Micrometer = row.Has(Fields.Micrometer) ? Theodolite.Micrometer(book, row, above.Face) : above.Micrometer,
            LogMiles = row.Get(Fields.Log),
        };
    }

    private bool Continues(Row row, Sight above) => above.Set == set
        && (row.Get(Fields.Face) ?? above.Face) == above.Face
        && Names.Same(row.Text(Fields.Target) ?? above.Target, above.Target);

    private static bool IsContact(Row row, Sight above, ClockTime? time) =>
        row.Has(Fields.Micrometer) || (time is not null && !above.IsMark && (row.Has(Fields.Limb) || above.Limb != default));

    private ClockTime? Time(Row row) => (row.Get(Fields.Clock), row.Get(Fields.Stopwatch)) switch
    {
        (null, null) => null,
        ({ } clock, null) => dial.Place(clock, row),
        (null, { } elapsed) => dial.Place(ByStopwatch(elapsed, row.Line), row),
        _ => throw new BookException(row.Line, "the sight has both a clock and a stopwatch reading. Keep one."),
    };

    private ClockReading ByStopwatch(double seconds, int line)
    {
        var start = conditions.Get(Fields.StopwatchStart)
            ?? throw new BookException(line, "a stopwatch reading needs the header line stopwatch start, with the clock's reading then.");
        return new ClockReading((start.Ticks + TimeSpan.FromSeconds(seconds).Ticks + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay);
    }
}
