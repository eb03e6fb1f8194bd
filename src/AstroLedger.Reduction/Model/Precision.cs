namespace AstroLedger.Reduction;

/// <summary>
/// The least scatter that is believed of one pointing, in seconds of arc. It weighs unlike sights against each other in the blunder
/// test, and keeps a few readings that agree by chance from condemning another.
/// </summary>
internal sealed class Precision
{
    private const double DirectionArcsec = 0.7;
    private const double ZenithDistanceArcsec = 0.8;
    private const double TiltArcsec = 0.4;
    private const double ClockArcsec = 15 * 0.04;
    private const double CompassArcsec = 0.2 * 3600;

    /// <summary>At the horizon it is the day's refraction that is uncertain.</summary>
    private const double EventArcsec = 180;

    /// <summary>A rounded reading errs by 1/3.5 of its step; the pointing is seldom better than the reading.</summary>
    private const double StepsPerSigma = 2.5;

    private readonly double? statedAltitude;
    private readonly double? statedDirection;
    private readonly double? rehearsedClock;
    private readonly bool isByCompass;
    private readonly double horizontal;
    private readonly double vertical;

    public Precision(Observations read)
    {
        var (book, sights) = (read.Book, read.Sights);
        Class = InstrumentClass.Of(book.Text(Fields.Instrument));
        (statedAltitude, statedDirection) = (Stated(book, Fields.AltitudeSigma), Stated(book, Fields.DirectionSigma));
        horizontal = Math.Max(Math.Max(DirectionArcsec, Class.Horizontal / 2), Rounding(sights, sight => sight.Horizontal));
        vertical = Math.Max(Math.Max(ZenithDistanceArcsec, Class.Vertical / 2), Rounding(sights, sight => sight.Vertical));
        isByCompass = read.IsByCompass;
        rehearsedClock = 15 * read.RehearsedTimingSeconds;
        PriorDegreesOfFreedom = (statedAltitude ?? statedDirection, read.IsNautical) switch
        {
            (not null, _) => 10,
            (null, true) => 3,
            (null, false) => 0,
        };
    }

    public InstrumentClass Class { get; }

    /// <summary>How many sights the expected scatter is worth, beside those of the session.</summary>
    public int PriorDegreesOfFreedom { get; }

    /// <summary>A book's limit as it stands for a known class of instrument; for any other, no less than its readings can show.</summary>
    public double Limit(double ofClass, double byScatter) =>
        Class == InstrumentClass.Unknown || PriorDegreesOfFreedom > 0 ? Math.Max(ofClass, byScatter) : ofClass;

    public double Direction(Sight sight) => statedDirection ?? (isByCompass && !sight.IsMark ? CompassArcsec : horizontal);

    /// <summary>The sights of a half-set share their mark's error, so a rehearsal leaves it out of each and adds it once.</summary>
    public double Mark(Sight sight) => rehearsedClock is null ? Direction(sight) : 0;

    public double Altitude(Sight sight) => sight switch
    {
        { Vertical: not null } => statedAltitude ?? vertical,
        { Event: not null } => EventArcsec,
        { Altitude: not null } => statedAltitude ?? OfSextant(Sextant.HorizonOf(sight)),
        _ => statedAltitude ?? vertical,
    };

    /// <summary>Of a value with the given sensitivities. A limb of the Sun is twice as hard to bisect as a star.</summary>
    public double Of(Pointing pointing, Effects effects, View view)
    {
        var sight = pointing.Sight;
        var disc = pointing.Body is Star || PriorDegreesOfFreedom > 0 ? 1 : 2;
        var direction = isByCompass || effects.Horizontal == 0
            ? Direction(sight)
            : double.Hypot(disc * Direction(sight) / Sin(view.ZenithDistance), TiltArcsec / Tan(view.ZenithDistance));
        var byCircles = double.Hypot(effects.Vertical * disc * Altitude(sight), effects.Horizontal * direction);
        return double.Hypot(byCircles, effects.Time * (rehearsedClock ?? ClockArcsec));
    }

    private static double OfSextant(HorizonKind horizon) => horizon switch
    {
        HorizonKind.Bubble => 150,
        HorizonKind.Artificial or HorizonKind.ArtificialBack => 15,
        _ => 30,
    };

    private static double? Stated(FieldBook book, Field<Angle> key) => book.Get(key) > Zero ? book.Get(key)?.Arcseconds : null;

    /// <summary>The scatter that rounding gives, from the greatest common divisor of three readings or more.</summary>
    private static double Rounding(List<Sight> sights, Func<Sight, Angle?> circle)
    {
        static long Divisor(long a, long b) => b == 0 ? Math.Abs(a) : Divisor(b, a % b);
        var (divisor, distinct) = (0L, new HashSet<long>());
        foreach (var sight in sights)
        {
            if (circle(sight)?.Microarcseconds is { } reading and not 0 && (distinct.Count >= 3 || distinct.Add(reading)))
            {
                divisor = Divisor(reading, divisor);
            }
        }

        return distinct.Count >= 3 ? Math.Min(divisor / 1e6, 60) / StepsPerSigma : 0;
    }
}
