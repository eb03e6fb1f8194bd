namespace AstroLedger.Reduction;

/// <summary>A book's readings, typed and placed in time. No constants enter here.</summary>
internal sealed class Observations
{
    public Observations(FieldBook book)
    {
        Book = book;
        Scale = TimeScale.Of(book);
        var longitude = book.GreenwichLongitude(Fields.Longitude);
        Guess = new Site(book.Get(Fields.Latitude) ?? Zero, longitude ?? Zero, book.Get(Fields.Height) ?? 0);
        Marks = [.. book.MarkNames().DistinctBy(Names.Key)];
        Circle = book.Get(Fields.Circle) ?? VerticalCircle.Zenith;
        ZenithPlaces = Theodolite.ZenithPlaces(book);
        (Sights, Alterations) = new SightRows(book, Scale, Marks).Read(Mean(ZenithPlaces, place => place.Value));
        Timed = Sights.FindAll(sight => sight.Time is not null);
        HasUnknownBody = Sights.Exists(UnknownBody.IsBooked);
        Method = book.Text(Fields.Method) is { } name ? Methods.Named(Fields.Method.Read(name).Term!) : null;
        IsNautical = IsByCompass || Sights.Exists(sight => sight.IsNautical);
        Signals = TimeSignal.Of(book, Scale);
        Days = DaysOfSights();
        IsUnderWay = book.Get(Fields.Speed) > 0 || Runs(Alterations.Count == 0 ? Sights : [.. Sights, .. Alterations]);
    }

    public FieldBook Book { get; }

    /// <summary>Null in a book that names none.</summary>
    public Method? Method { get; }

    public TimeScale Scale { get; }

    /// <summary>The header's position, with zero for what it lacks.</summary>
    public Site Guess { get; }

    public bool HasGuess => Book.Find(Fields.Latitude) is not null && Book.Find(Fields.Longitude) is not null;

    public List<string> Marks { get; }

    public VerticalCircle Circle { get; }

    public List<Theodolite.Determined> ZenithPlaces { get; }

    public List<Sight> Sights { get; }

    /// <summary>The sights that have a clock reading.</summary>
    public List<Sight> Timed { get; }

    /// <summary>The timed rows that hold no sight, but a new course or speed, or a reading of the log.</summary>
    public List<Sight> Alterations { get; }

    public IReadOnlyList<TimeSignal> Signals { get; }

    /// <summary>From the first sight to the last, roughly, at Greenwich. Without a timed sight it is local noon of the date.</summary>
    public DaySpan? Days { get; }

    /// <summary>Set for the rehearsal of a plan: the scatter that is expected of timing one contact.</summary>
    public double? RehearsedTimingSeconds { get; init; }

    public bool NeedsJournal => Signals.Count == 0 && Sights.All(sight => sight.Conditions.ClockCorrection is null)
        && Book.Find(Fields.ClockCorrection) is null;

    public bool HasUnknownBody { get; }

    public bool IsUnderWay { get; }

    /// <summary>Whether it is a navigator's work, with a sextant's or a compass's accuracy.</summary>
    public bool IsNautical { get; }

    /// <summary>Whether its directions are the bearings, and not the readings of a horizontal circle.</summary>
    public bool IsByCompass => Method is CompassMethod;

    /// <summary>The line of a header key; failing that, the line of the method, which stands for the header as a whole.</summary>
    public int LineOf(Field key) => (Book.Find(key) ?? Book.Find(Fields.Method))?.Line ?? 1;

    /// <summary>Where a refusal points when the fault is with the sights as a whole.</summary>
    public int LastLine => Sights.Count > 0 ? Sights[^1].Line : LineOf(Fields.Method);

    public double LocalNoon(double dayStart) => dayStart + 0.5 - Guess.Longitude / Turn;

    private static bool Runs(List<Sight> rows) =>
        rows.Exists(row => row.Conditions.Knots > 0)
        || (rows.Find(row => row.LogMiles is not null)?.LogMiles is { } first
            && rows.Exists(row => row.LogMiles is { } miles && miles != first));

    private DaySpan? DaysOfSights()
    {
        if (Timed.Count > 0)
        {
            var bySignal = Signals is [var first, ..] ? first.CorrectionSeconds : (double?)null;
            var days = Timed.ConvertAll(
                sight => Scale.RoughDay(sight.Time!.Value.Plus(bySignal ?? sight.Conditions.ClockCorrection ?? 0), Guess.Longitude));
            return new DaySpan(days.Min(), days.Max());
        }

        return new Dial(Book, Scale).DayStart is { } day ? new DaySpan(LocalNoon(day), LocalNoon(day)) : null;
    }
}
