using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Nights;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Routines;

/// <summary>One way of observing a method: which bodies, where in the sky, and how they fit into a night.</summary>
internal abstract class Routine(string methodName, Targets targets)
{
    /// <summary>Where no set can begin, the next trial is this much later.</summary>
    private const double RetrySeconds = 180;

    /// <summary>Keeps a latitude that is exactly at the limit from failing by a rounding error.</summary>
    private const double RoundingDegrees = 1e-9;

    public Method Method { get; } = KnownMethods.Named(methodName);

    public Targets Targets => targets;

    public required SkyLimits Limits { get; init; }

    /// <summary>The number of sets that the textbooks recommend.</summary>
    public required int UsualSets { get; init; }

    public double MaxLatitudeDegrees { get; init; } = 89;

    /// <summary>Whether the sets come in twos, one east and one west of the meridian.</summary>
    public bool IsBalanced { get; init; }

    /// <summary>The fewest sets that give a result.</summary>
    public int MinSets { get; init; } = 1;

    /// <summary>The instrument that is assumed where a request names none.</summary>
    public InstrumentKind UsualInstrument { get; init; } = InstrumentKind.Theodolite;

    /// <summary>Whether a theodolite's vertical circle is read.</summary>
    public bool ReadsVerticalCircle { get; init; } = true;

    /// <summary>Whether the horizontal circle is advanced between sets, so that its errors average out.</summary>
    public virtual bool AdvancesCircle => Method.HasMarks;

    /// <summary>Whether it gives both coordinates, from lines of position.</summary>
    public bool GivesFix => Method.GivesLatitude && Method.GivesLongitude;

    protected virtual double TheodolitePointingSeconds => 90;

    public PlannedInstrument InstrumentFor(PlanRequest request)
    {
        var typical = KindOf(request.Instrument) switch
        {
            InstrumentKind.Compass => PlannedInstrument.TypicalCompass(),
            InstrumentKind.Sextant => PlannedInstrument.TypicalSextant(targets),
            _ => PlannedInstrument.TypicalTheodolite(request.Instrument, targets, TheodolitePointingSeconds),
        };
        return typical.AdjustedTo(request);
    }

    public bool CanUse(PlannedInstrument instrument) => Method.Instruments.Contains(instrument.Model);

    public virtual int UsualSetsWith(InstrumentKind instrument) => UsualSets;

    /// <summary>The sets that fit into a night without a clash, the most desirable first.</summary>
    /// <param name="wanted">How many of them will be taken.</param>
    public abstract IEnumerable<PlannedSet> FindSets(ObservingNight night, int wanted);

    /// <summary>When the work can be done, for an observer who has to depart from the timetable.</summary>
    public virtual IEnumerable<TimeInterval> FindWindows(ObservingNight night) => targets == Targets.Sun
        ? night.Hours.PartsWhere(when => night.CanObserve(SolarSystemBody.Sun, when, Limits))
        : night.Hours.PartsWhere(night.IsDark);

    /// <summary>The rows of the working ephemeris that goes with the timetable.</summary>
    public virtual IEnumerable<TimedBody> EphemerisRows(ObservingNight firstNight, IEnumerable<PlannedSet> sets) => [];

    /// <summary>Why it cannot work at a latitude, whatever the date; null where it can.</summary>
    public virtual string? WhyNotAt(Angle latitude) =>
        latitude.Abs() > FromDegrees(MaxLatitudeDegrees + RoundingDegrees)
            ? $"the method is too weak beyond latitude {MaxLatitudeDegrees}°"
            : null;

    /// <summary>What is wrong with the sky itself, on a night that gives no set.</summary>
    public virtual string WhyNoSets(ObservingNight night) =>
        targets == Targets.Sun ? WhyNoSunSets(night) : WhyNoStarSets(night);

    public virtual IEnumerable<Finding> Caveats(Angle latitude) => [];

    /// <summary>Goes through the hours, taking each group of sets as soon as the one before is done.</summary>
    /// <param name="setsStartingAt">The sets that can begin at an instant; empty where none can.</param>
    protected static IEnumerable<PlannedSet> OneAfterAnother(
        ObservingNight night, Func<Ut1Instant, IReadOnlyList<PlannedSet>> setsStartingAt)
    {
        var when = night.Hours.From;
        while (night.Hours.Contains(when))
        {
            var sets = setsStartingAt(when);
            foreach (var set in sets)
            {
                yield return set;
            }

            when = sets.Count > 0 ? night.Sequence.EndOf(sets[^1]) : when.Plus(RetrySeconds);
        }
    }

    /// <summary>A compass is always a compass, whatever it is called.</summary>
    private InstrumentKind KindOf(string? instrumentName)
    {
        if (instrumentName is null || UsualInstrument == InstrumentKind.Compass)
        {
            return UsualInstrument;
        }

        var isSextant = instrumentName.Contains("sextant", StringComparison.OrdinalIgnoreCase);
        return isSextant ? InstrumentKind.Sextant : InstrumentKind.Theodolite;
    }

    private string WhyNoSunSets(ObservingNight night) => night.Hours.Ever(when => night.SunDepressionDegrees(when) < 0)
        ? $"the Sun does not stay long enough where it is needed: {Limits}"
        : "it is polar night, and the Sun does not rise";

    private string WhyNoStarSets(ObservingNight night)
    {
        if (night.Hours.Ever(night.IsDark))
        {
            return $"no bodies stand where they are needed: {Limits}";
        }

        return night.Hours.Ever(when => night.SunDepressionDegrees(when) > 0)
            ? $"the Sun is never {night.DarknessText}"
            : "it is polar day, and the Sun does not set";
    }
}
