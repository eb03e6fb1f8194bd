using MathNet.Numerics.Statistics;
using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>Whether the clock's correction can be trusted as far as the method needs.</summary>
internal static class ClockChecks
{
    /// <summary>The clock matters where more than this part of its error goes into a value.</summary>
    public const double TimeMatters = 0.2;

    /// <summary>No sound timepiece gains or loses so much; the worst that the books admit is a wrist watch's minute a day.</summary>
    private const double MostSecondsPerHour = 10;

    /// <summary>A signal is read to half a second, and a leap second may lie between two.</summary>
    private const double SignalSeconds = 0.7;

    /// <summary>How far a sound clock strays from one steady rate: half a second a day.</summary>
    private const double StraySecondsPerHour = 0.5 / 24;

    /// <summary>So large a misfit of the signals is a misreading, and a warning whatever the method.</summary>
    private const double GrossSeconds = 20;

    /// <summary>Half the four hours that the books allow between signals, with a quarter of an hour's grace.</summary>
    private const double MostHoursToSignal = 2.25;

    /// <summary>Ship's time is rough; more than this suggests a zone half an hour out, or worse.</summary>
    private const double ShipTimeMinutes = 25;

    public static IEnumerable<Finding> Of(Method method, ForwardModel model, Solution solution)
    {
        var timed = solution.Used.FindAll(measure => measure.Sight.Time is not null);
        if (timed.Count == 0)
        {
            return [];
        }

        var matters = method.NeedsTime && !model.Read.Scale.IsLocal && timed.Any(measure => Math.Abs(measure.Effects.Time) > TimeMatters);
        return
        [
            .. Source(model, matters), .. Rate(model.Read.Signals, matters), .. Reach(model.Read, timed, matters), .. ShipTime(model),
            .. SiderealDate(model),
        ];
    }

    /// <summary>Where the altitude gives the hour angle, it checks the clock, which the declination needs to five minutes.</summary>
    public static IEnumerable<Finding> AgainstAltitudes(ForwardModel model, Solution solution)
    {
        double SecondsLate(Measure one) =>
            (Triangle.ForLongitude(model, one.Pointing)!.Value.Site.Longitude - model.Site.Longitude).TimeSeconds;
        var late = solution.Used.Where(measure => measure.Sight.Time is not null && measure.RestsOnAltitude).Select(SecondsLate).ToList();
        var minutes = late.Count > 0 ? late.Median() / 60 : 0;
        if (Math.Abs(minutes) > (model.Read.IsNautical ? 15 : 5))
        {
            yield return Finding.Warning(ClockAgainstAltitudes, [model.Read.LineOf(Fields.ClockKeeps)],
                $"By the altitudes it was {Math.Abs(minutes):0} minutes {(minutes > 0 ? "later" : "earlier")} than by the clock. "
                + "Check its zone and correction, the longitude and the vertical readings.");
        }
    }

    private static IEnumerable<Finding> Source(ForwardModel model, bool matters)
    {
        if (model.Clock.Source == ClockSource.None && matters)
        {
            var lack = model.Read.Book.Text(Fields.Chronometer) is { } name
                ? $"no correction, and no journal of chronometer {name} reaches this day"
                : "no time signals and no clock correction";
            yield return Finding.Note("no-clock-correction", [], $"The clock's readings are taken as true: the book has {lack}.");
        }
        else if (model.Clock.Source == ClockSource.Journal)
        {
            var times = string.Join(" and ", model.Clock.Signals.Select(signal => Days.TextWithTime(signal.Day)));
            yield return Finding.Note("clock-from-journal", [model.Read.LineOf(Fields.Chronometer)],
                $"The clock's correction comes from the chronometer's journal, by the signals of {times} UT.");
        }
    }

    /// <summary>The signals should lie on one straight line, of a believable slope.</summary>
    private static IEnumerable<Finding> Rate(IReadOnlyList<TimeSignal> signals, bool matters)
    {
        if (signals.Count == 0)
        {
            yield break;
        }

        Equation OnLine(TimeSignal signal) => new([1, (signal.Reading - signals[0].Reading) / 3600], signal.CorrectionSeconds, 1);
        var span = signals[^1].Reading - signals[0].Reading;
        var line = new LeastSquares([.. signals.Select(OnLine)], unknowns: span > Clock.RepeatSeconds ? 2 : 1);
        var perHour = line.Unknowns.ElementAtOrDefault(1);
        double Off(TimeSignal signal) => Math.Abs(signal.CorrectionSeconds - line.Unknowns[0] - perHour * OnLine(signal).Row[1]);
        var worst = signals.MaxBy(Off)!;

        var hours = span / 3600;
        var strays = Off(worst) > SignalSeconds + StraySecondsPerHour * hours;
        var races = Math.Abs(perHour) > MostSecondsPerHour && Math.Abs(perHour) * hours > 2;
        string Changes() => $"clock's correction changes by {perHour:+0.0;-0.0} s an hour";
        if (strays || races)
        {
            var isOff = Off(worst) > SignalSeconds;
            var isGross = Math.Max(Off(worst), Math.Abs(perHour)) > GrossSeconds;
            var suspects = signals.Count > 3 && isOff ? [worst] : signals;
            yield return Finding.WarningIf(matters || isGross, "erratic-clock", suspects.Select(signal => signal.Line).Order(), isOff
                ? $"The time signals do not fit one steady rate: one is {Off(worst):0.0} s off. It is misread, or the clock is erratic."
                : $"By these signals the {Changes()}. One of them is probably misread.");
        }
        else if (Math.Abs(perHour) > 1)
        {
            yield return Finding.Note("clock-rate", [], $"The {Changes()}. That is allowed for.");
        }
    }

    private static IEnumerable<Finding> Reach(Observations read, List<Measure> timed, bool matters)
    {
        double Seconds(Pointing pointing) => read.Signals.Min(signal => Math.Abs(signal.Reading - pointing.Sight.Time!.Value.Seconds));
        double Hours(Measure measure) => measure.Pointings.Max(Seconds) / 3600;
        var isBrief = read.Signals is [var first, ..]
            && read.Timed.TrueForAll(sight => Math.Abs(first.Reading - sight.Time!.Value.Seconds) / 3600 <= MostHoursToSignal);
        var far = read.Signals.Count == 0 || isBrief ? [] : timed.FindAll(measure => Hours(measure) > MostHoursToSignal);
        if (far.Count > 0)
        {
            yield return Finding.WarningIf(matters && !read.IsNautical, "signals-far", LinesOf(far.Take(3)),
                $"The nearest time signal is {far.Max(Hours):0.0} hours from a sight. Signals should be at most 4 hours apart.");
        }
    }

    private static IEnumerable<Finding> SiderealDate(ForwardModel model)
    {
        if (model.Read.Scale is SiderealTime && model.Pointings.Find(pointing => pointing.Sight.Time is not null) is { } first
            && (first.Day + model.Read.Guess.Longitude / Turn - first.Sight.Day) * Days.Seconds is >= 0 and < SiderealTime.RepeatedSeconds)
        {
            yield return Finding.Note("sidereal-date", [first.Sight.Line],
                "This sidereal time came twice on the date: just after it began, which is taken, and just before it ended. "
                + "If the second is meant, add 24 hours to this reading.");
        }
    }

    private static IEnumerable<Finding> ShipTime(ForwardModel model)
    {
        if (model.Read.Book.Get(Fields.ShipTime) is not { } byShip)
        {
            yield break;
        }

        var first = model.Pointings.First(pointing => pointing.Sight.Time is not null);
        var byChronometer = (first.Day - first.Sight.Day!.Value) * Days.Seconds;
        var minutes = Math.Abs(Math.IEEERemainder(byChronometer - byShip, Days.Seconds)) / 60;
        if (minutes > ShipTimeMinutes)
        {
            yield return Finding.Warning("ship-time", [model.Read.LineOf(Fields.ShipTime)],
                $"The ship's time and the chronometer are {minutes:0} minutes apart at the first sight. Check the zone.");
        }
    }
}
