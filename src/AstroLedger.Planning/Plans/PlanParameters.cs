using static AstroLedger.Reduction.Notations;
using static AstroLedger.Reduction.SkyParameters;

namespace AstroLedger.Reduction;

/// <summary>What the planner can be told. No name may ever change.</summary>
public static class PlanParameters
{
    private static readonly Parameter<Targets> Target = new(
        "targets", "KIND", "sun, pole-star or stars. By default the first that serves.",
        Words(("sun", Targets.Sun), ("pole-star|pole star|polaris|sigma Oct", Targets.PoleStar), ("stars", Targets.Stars)));

    private static readonly Parameter<int> Sets = new(
        "sets", "N", "How many sets; a pair of stars is one.", Whole(1, PlanRequest.MostSets));

    private static readonly Parameter<Angle> Accuracy = new(
        "accuracy", "ANGLE", "The standard error to reach, in place of sets: 1.5\" or 0.5'. A bare number is seconds.", Seconds(0.01));

    private static readonly Parameter<int> SetsPerNight = new(
        "sets-per-night", "N", "The most in one night or day; 16 by default.", Whole(1, PlanRequest.MostSets));

    private static readonly Parameter<string> Instrument = new(
        "instrument", "NAME", "sextant, or a theodolite: T1, T2 (the default), T5, T15, T30, OT-02.", Name);

    private static readonly Parameter<VerticalCircle> Circle = new(
        "vertical-circle", "KIND", "zenith (the default), altitude, altitude right or half-angle.", Fields.Circle.Notation);

    private static readonly Parameter<Angle> DirectionSigma = new(
        "direction-sigma", "ANGLE", "The scatter of one direction.", Seconds(0.01));

    private static readonly Parameter<Angle> AltitudeSigma = new("altitude-sigma", "ANGLE", "The scatter of one altitude.", Seconds(0.01));

    private static readonly Parameter<double> TimingSigma = new(
        "timing-sigma", "TIME", "The scatter of timing one contact: 0.3s.", Lasting(0, 60));

    private static readonly Parameter<double> ClockSigma = new(
        "clock-sigma", "TIME", "The error of the clock's correction; 0.1s by default.", Lasting(0, 3600));

    private static readonly Parameter<Angle> PositionSigma = new(
        "position-sigma", "ANGLE", "The error of the given position; 5\" by default, and 5' at sea.", Seconds(0));

    private static readonly Parameter<double> PointingTime = new(
        "pointing-time", "TIME", "What one pointing takes: 1m30s.", Lasting(10, 600));

    private static readonly Parameter<ClockReading> From = new(
        "from", "TIME", "Begin no earlier on the date: 21:00.", ClockText.ParseReading);

    private static readonly Parameter<ClockReading> Until = new("until", "TIME", "End by this time: 02:30.", ClockText.ParseReading);

    private static readonly Parameter<Angle> SunBelow = new(
        "sun-below", "ANGLE", "How far down the Sun must be for a theodolite's stars; 6° by default.", Angle(0, 18));

    private static readonly Parameter<Angle> MoonDistance = new(
        "moon-distance", "ANGLE", "How far a star must be from the Moon; 15° by default.", Angle(0, 180));

    private static readonly Parameter<HorizonMask> Mask = new(
        "horizon-mask", "MASK", "The skyline: 12 all round, or 12,80-150:30 with 30° from azimuth 80° to 150°.", HorizonMask.Parse);

    private static readonly Parameter<int> BodiesInFix = new(
        "fix-bodies", "N", "How many bodies make a fix: 3, or 4 by default.", Whole(3, 4));

    private static readonly Parameter<string> Station = new("station", "NAME", "For the field book.", Name);

    private static readonly Parameter<string> Mark = new("mark", "NAME", "The terrestrial target of an azimuth.", Name);

    private static readonly Parameter<Angle> MarkAzimuth = new(
        "mark-azimuth", "ANGLE", "Its rough azimuth, for its settings.", Angle(0, 360));

    /// <summary>Which night's field book is wanted. It is no part of a request.</summary>
    public static Parameter<int> Night { get; } = new("night", "N", "The night of the plan, from 1.", Whole(1, Planner.MostNights));

    public static IReadOnlyList<Parameter> All { get; } =
    [
        Latitude, Longitude, Height, Date, ClockKeeps, Target, Sets, Accuracy, SetsPerNight, From, Until, SunBelow, Magnitude, MoonDistance,
        Mask, PointingTime, BodiesInFix, Instrument, Circle, EyeHeight, DirectionSigma, AltitudeSigma, TimingSigma, ClockSigma,
        PositionSigma, Station, Mark, MarkAzimuth,
    ];

    internal static PlanRequest Read(string method, Inquiry inquiry)
    {
        var usual = new PlanRequest(method);
        return usual with
        {
            Targets = inquiry.Get(Target),
            Sets = inquiry.Get(Sets),
            Accuracy = inquiry.Get(Accuracy),
            SetsPerNight = inquiry.Get(SetsPerNight, usual.SetsPerNight),
            Instrument = inquiry.Text(Instrument),
            Circle = inquiry.Get(Circle, usual.Circle),
            DirectionSigma = inquiry.Get(DirectionSigma),
            AltitudeSigma = inquiry.Get(AltitudeSigma),
            TimingSigmaSeconds = inquiry.Get(TimingSigma),
            ClockSigmaSeconds = inquiry.Get(ClockSigma, usual.ClockSigmaSeconds),
            PositionSigma = inquiry.Get(PositionSigma),
            PointingSeconds = inquiry.Get(PointingTime),
            EyeMetres = inquiry.Get(EyeHeight),
            From = inquiry.Get(From),
            Until = inquiry.Get(Until),
            SunBelow = inquiry.Get(SunBelow, usual.SunBelow),
            FaintestMagnitude = inquiry.Get(Magnitude),
            MoonDistance = inquiry.Get(MoonDistance, usual.MoonDistance),
            Mask = inquiry.Get(Mask, usual.Mask),
            BodiesInFix = inquiry.Get(BodiesInFix, usual.BodiesInFix),
            Station = inquiry.Text(Station),
            Mark = inquiry.Get(Mark, usual.Mark),
            MarkAzimuth = inquiry.Get(MarkAzimuth),
        };
    }

    private static string Name(string text) => text == "" ? throw new RefusalException("is empty") : Text()(text).Written;

    private static Func<string, int> Whole(int least, int most) => text =>
        int.TryParse(text, out var number) && number >= least && number <= most
            ? number
            : throw new RefusalException($"is not a whole number from {least} to {most}");

    /// <summary>A bare number is in seconds of arc, since a shell would take their sign for a quote.</summary>
    private static Func<string, Angle> Seconds(double least) => text =>
        AngleText.Parse(decimal.TryParse(text, out _) ? text + '"' : text) is var angle && angle.Arcseconds >= least && angle.Degrees <= 2
            ? angle
            : throw new RefusalException($"is not between {least}″ and 2°");

    private static Func<string, double> Lasting(double least, double most) => text =>
        ClockText.ParseDuration(text).TotalSeconds is var seconds && seconds >= least && seconds <= most
            ? seconds
            : throw new RefusalException($"is not between {least}s and {most}s");
}
