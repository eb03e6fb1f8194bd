using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>Whether the clock's correction can be trusted as far as the method needs.</summary>
internal static class ClockChecks
{
    /// <summary>No sound timepiece gains or loses so much; the worst that the books admit is a wrist watch's minute a day.</summary>
    private const double MostSecondsPerHour = 10;

    public static IEnumerable<Finding> Of(Method method, ForwardModel model, Solution solution)
    {
        var timed = solution.Used.Where(measure => measure.Sight.Time is not null).ToList();
        if (timed.Count == 0)
        {
            return [];
        }

        var matters = method.NeedsTime && !model.Read.Scale.IsLocal && timed.Any(measure => Math.Abs(measure.Effects.Time) > 0.2);
        return [.. Source(model, matters), .. Signals(model, timed, matters), .. ShipTime(model)];
    }

    /// <summary>Where the altitude gives the hour angle, it checks the clock, which the declination needs to five minutes.</summary>
    public static IEnumerable<Finding> AgainstAltitudes(ForwardModel model, Solution solution)
    {
        var late = solution.Used.Where(measure => measure.Sight.Time is not null && measure.Effects.Vertical != 0)
            .Select(measure => (measure.Sight, Seconds:
                (Triangle.ForLongitude(model, measure.Pointings[0])!.Value.Longitude - model.Site.Longitude).TimeSeconds))
            .OrderBy(one => one.Seconds).ToList();
        if (late.Count > 0 && (late[(late.Count - 1) / 2].Seconds + late[late.Count / 2].Seconds) / 2 is var seconds
            && Math.Abs(seconds) > (model.Read.IsNautical ? 900 : 300))
        {
            yield return new Finding(
                ClockAgainstAltitudes,
                Severity.Warning,
                [model.Read.LineOf(Fields.ClockKeeps)],
                $"By the altitudes it was {Math.Abs(seconds) / 60:0} minutes {(seconds > 0 ? "later" : "earlier")} than by the clock. "
                + "Check its zone and correction, the longitude and the vertical readings.");
        }
    }

    private static IEnumerable<Finding> Source(ForwardModel model, bool matters)
    {
        if (model.Clock.Source == ClockSource.None && matters)
        {
            yield return new Finding("no-clock-correction", Severity.Note, [], model.Read.Book.Text(Fields.Chronometer) is { } name
                ? $"The clock's readings are taken as true: the book has no correction, and no journal of chronometer {name} reaches this day."
                : "The clock's readings are taken as true: the book has no time signals and no clock correction.");
        }
        else if (model.Clock.Source == ClockSource.Journal)
        {
            yield return new Finding(
                "clock-from-journal",
                Severity.Note,
                [model.Read.LineOf(Fields.Chronometer)],
                "The clock's correction comes from the chronometer's journal, by the signals of "
                + $"{string.Join(" and ", model.Clock.Signals.Select(signal => Days.TextWithTime(signal.Day)))} UT.");
        }
    }

    private static IEnumerable<Finding> Signals(ForwardModel model, List<Measure> timed, bool matters)
    {
        var (signals, severity) = (model.Read.Signals, matters ? Severity.Warning : Severity.Note);
        if (signals.Count == 0)
        {
            yield break;
        }

        // A signal is read to half a second, and a leap second may lie between two.
        var line = new LeastSquares([.. signals.Select(signal => Equation(signal, signals[0]))], signals[^1].Reading - signals[0].Reading > 300 ? 2 : 1);
        var worst = signals.MaxBy(signal => Math.Abs(line.Residual(Equation(signal, signals[0]))))!;
        var (off, hours) = (line.Residual(Equation(worst, signals[0])), (signals[^1].Reading - signals[0].Reading) / 3600);
        var perHour = line.Unknowns.ElementAtOrDefault(1);
        if (Math.Abs(off) > 0.7 + hours / 48 || (Math.Abs(perHour) > MostSecondsPerHour && Math.Abs(perHour) * hours > 2))
        {
            yield return new Finding(
                "erratic-clock",
                Math.Max(Math.Abs(off), Math.Abs(perHour)) > 20 ? Severity.Warning : severity,
                signals.Count > 3 && Math.Abs(off) > 0.7 ? [worst.Line] : [.. signals.Select(signal => signal.Line).Order()],
                Math.Abs(off) > 0.7
                    ? $"The time signals do not fit one steady rate: one is {Math.Abs(off):0.0} s off. It is misread, or the clock is erratic."
                    : $"By these signals the clock's correction changes by {perHour:+0.0;-0.0} s an hour. One of them is probably misread.");
        }
        else if (Math.Abs(perHour) > 1)
        {
            yield return new Finding("clock-rate", Severity.Note, [], $"The clock's correction changes by {perHour:+0.0;-0.0} s an hour. That is allowed for.");
        }

        double HoursToSignal(Measure measure) =>
            measure.Pointings.Max(pointing => signals.Min(signal => Math.Abs(signal.Reading - pointing.Sight.Time!.Value.Seconds))) / 3600;
        if (timed.Where(measure => HoursToSignal(measure) > 2.25).ToList() is { Count: > 0 } far)
        {
            yield return new Finding(
                "signals-far",
                model.Read.IsNautical ? Severity.Note : severity,
                LinesOf(far.Take(3)),
                $"The nearest time signal is {far.Max(HoursToSignal):0.0} hours from a sight. Signals should be at most 4 hours apart.");
        }
    }

    private static Equation Equation(TimeSignal signal, TimeSignal first) => new([1, (signal.Reading - first.Reading) / 3600], signal.CorrectionSeconds, 1);

    private static IEnumerable<Finding> ShipTime(ForwardModel model)
    {
        if (model.Read.Book.Get(Fields.ShipTime) is { } ship && model.Pointings.FirstOrDefault(pointing => pointing.Sight.Time is not null) is { } first
            && (first.Day - first.Sight.Day!.Value) * 1440 - ship / 60 is var minutes && Math.Abs(Math.IEEERemainder(minutes, 1440)) > 25)
        {
            yield return new Finding(
                "ship-time",
                Severity.Warning,
                [model.Read.LineOf(Fields.ShipTime)],
                $"The ship's time and the chronometer are {Math.Abs(Math.IEEERemainder(minutes, 1440)):0} minutes apart at the first sight. Check the zone.");
        }
    }
}
