namespace AstroLedger.Reduction;

/// <summary>One way of observing a method: which bodies, where in the sky, and how they are fitted into a night.</summary>
internal abstract class Routine(string method, Targets targets, SkyLimits limits, int usualSets)
{
    public Method Method { get; } = Methods.Named(method);

    public Targets Targets => targets;

    public SkyLimits Limits => limits;

    public double MostLatitude { get; init; } = 89;

    /// <summary>2 where the sets are balanced east and west of the meridian.</summary>
    public int Balance { get; init; } = 1;

    /// <summary>2 where one set alone gives no result.</summary>
    public int FewestSets { get; init; } = 1;

    public virtual int UsualSets(InstrumentKind instrument) => usualSets;

    /// <summary>Why it cannot work at a latitude, whatever the date; null where it can.</summary>
    public virtual string? Objection(Angle latitude) =>
        latitude.Abs() > FromDegrees(MostLatitude + 1e-9) ? $"the method is too weak beyond latitude {MostLatitude}°" : null;

    /// <summary>The sets that fit into the hours without a clash, the most desirable first.</summary>
    /// <param name="wanted">How many of them will be taken.</param>
    public abstract IEnumerable<Round> Sets(Outlook outlook, int wanted);

    /// <summary>When the work can be done, for an observer who has to leave the timetable.</summary>
    public virtual IEnumerable<Stretch> Windows(Outlook outlook) => targets == Targets.Sun
        ? outlook.Hours.Where(when => outlook.Allows(SolarSystemBody.Sun, when, limits))
        : outlook.Hours.Where(outlook.IsDark);

    /// <summary>What is wrong with the sky itself, when it gives no set.</summary>
    public virtual string Lack(Outlook outlook) =>
        targets == Targets.Sun
            ? outlook.Hours.Where(when => outlook.SunDepression(when) < 0).Any()
                ? $"the Sun does not stay long enough where it is needed: {limits}"
                : "it is polar night, and the Sun does not rise"
        : outlook.Hours.Where(outlook.IsDark).Any() ? $"no bodies stand where they are needed: {limits}"
        : outlook.Hours.Where(when => outlook.SunDepression(when) > 0).Any() ? $"the Sun is never {outlook.Darkness}"
        : "it is polar day, and the Sun does not set";

    public virtual IEnumerable<Finding> Caveats(Angle latitude) => [];

    /// <summary>The rows of the working ephemeris that goes with the timetable.</summary>
    public virtual IEnumerable<(Body Body, Ut1Instant When)> Ephemeris(Outlook first, IEnumerable<Round> sets) => [];

    /// <summary>Goes through the hours, taking each group of sets as soon as the one before is done.</summary>
    /// <param name="startingAt">The sets that can begin at an instant; empty where none can.</param>
    protected static IEnumerable<Round> OneAfterAnother(Outlook outlook, Func<Ut1Instant, IReadOnlyList<Round>> startingAt)
    {
        const double waitSeconds = 180;
        for (var when = outlook.Hours.From; outlook.Hours.Contains(when);)
        {
            var rounds = startingAt(when);
            foreach (var round in rounds)
            {
                yield return round;
            }

            when = rounds.Count > 0 ? outlook.Drill.After(rounds[^1]) : when.Plus(waitSeconds);
        }
    }
}
