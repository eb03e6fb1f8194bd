using System.Text.Json.Serialization;

namespace AstroLedger.Reduction;

[JsonConverter(typeof(JsonWord<ClockSource>))]
public enum ClockSource
{
    /// <summary>The readings are taken as true.</summary>
    None,
    Signals,
    Header,
    Journal,
}

/// <summary>Turns clock readings into moments: by the session's own signals, else its header, else the chronometer's journal.</summary>
internal sealed class Clock
{
    /// <summary>Signals within this time are one comparison, repeated: they average, but give no rate.</summary>
    public const double RepeatSeconds = 300;

    private readonly Observations observations;
    private readonly SkyModel sky;
    private readonly Angle longitude;
    private readonly double? ut1MinusUtc;
    private readonly double rate;
    private readonly double firstReading;

    /// <summary>For each signal but the last, its moment and the next one's, once they have been needed.</summary>
    private readonly (Moment Start, Moment End)?[] intervals;

    public Clock(Observations observations, Angle longitude, Journal? journal, Constants constants)
    {
        this.observations = observations;
        sky = constants.Sky;

        // The header's way of counting past 180° settles which side of the date line a local clock is on.
        this.longitude = observations.Guess.Longitude + (longitude - observations.Guess.Longitude).Signed();
        ut1MinusUtc = observations.Book.Get(Fields.Ut1MinusUtc);
        rate = observations.Book.Get(Fields.ClockRate) ?? 0;
        firstReading = observations.Timed.FirstOrDefault()?.Time?.Seconds ?? 0;
        JournalEntries = observations is { NeedsJournal: true, Days: { } days } ? journal?.For(Scale.Name, days) ?? [] : [];
        Signals = Averaged([.. observations.Signals, .. JournalEntries.Select(entry => entry.Signal)]);
        intervals = new (Moment, Moment)?[Signals.Count];
    }

    public ClockSource Source => observations switch
    {
        { Signals.Count: > 0 } => ClockSource.Signals,
        { Sights: var sights } when sights.Any(sight => sight.Conditions.ClockCorrection is not null) => ClockSource.Header,
        _ => JournalEntries.Count > 0 ? ClockSource.Journal : ClockSource.None,
    };

    /// <summary>The comparisons in use, in order of time.</summary>
    public List<TimeSignal> Signals { get; }

    public IReadOnlyList<JournalEntry> JournalEntries { get; }

    private TimeScale Scale => observations.Scale;

    /// <remarks>A refusal's message continues a sentence that begins with the time.</remarks>
    public Moment MomentOf(ClockTime reading, Conditions conditions)
    {
        var line = LineAt(reading.Seconds, conditions.ClockCorrection ?? 0);
        var moment = AcrossAStep(reading) ?? Corrected(reading, line.At(reading.Seconds));

        // The book's own UT1 − UTC serves only where the IERS tables do not reach.
        var isUntabled = moment.Source == OrientationSource.AfterTables && sky.AppliesUt1 && Scale.FollowsUtc;
        return isUntabled && ut1MinusUtc is { } broadcast ? moment.Plus(broadcast) : moment;
    }

    /// <summary>The correction at the mean reading; null where no sight is timed.</summary>
    public ClockUsed? Describe()
    {
        var timed = observations.Timed;
        if (timed.Count == 0)
        {
            return null;
        }

        var reading = timed.Average(sight => sight.Time!.Value.Seconds);
        var line = LineAt(reading, timed.Average(sight => sight.Conditions.ClockCorrection ?? 0));
        return new ClockUsed(Source, Scale.Name, line.At(reading), line.Rate == 0 ? null : line.Rate * Days.Seconds);
    }

    private static List<TimeSignal> Averaged(List<TimeSignal> signals)
    {
        var comparisons = new List<TimeSignal>();
        for (var first = 0; first < signals.Count;)
        {
            var run = signals.Skip(first).TakeWhile(signal => signal.Reading - signals[first].Reading < RepeatSeconds).ToList();
            comparisons.Add(run[0] with
            {
                Reading = run[0].Reading + run.Average(signal => signal.Reading - run[0].Reading),
                CorrectionSeconds = run.Average(signal => signal.CorrectionSeconds),
            });
            first += run.Count;
        }

        return comparisons;
    }

    /// <summary>Linear between the signals on either side, and at the nearest rate beyond them.</summary>
    private Line LineAt(double reading, double booked)
    {
        if (Signals.Count < 2)
        {
            return Signals is [var only] ? new Line(only.Reading, only.CorrectionSeconds, rate) : new Line(firstReading, booked, rate);
        }

        var at = Interval(reading);
        var (from, to) = (Signals[at], Signals[at + 1]);
        var change = to.CorrectionSeconds - from.CorrectionSeconds;
        return new Line(from.Reading, from.CorrectionSeconds, change / (to.Reading - from.Reading));
    }

    /// <summary>
    /// Across a leap second or a change to summer time, a clock either ran on or was stepped with the time it keeps. Where it ran
    /// on, it is the time elapsed that is linear between its signals. Null in any other case.
    /// </summary>
    private Moment? AcrossAStep(ClockTime reading)
    {
        if (Signals.Count < 2 || !Scale.FollowsUtc)
        {
            return null;
        }

        var at = Interval(reading.Seconds);
        var (from, to) = (Signals[at], Signals[at + 1]);
        var (start, end) = intervals[at] ??=
            (Corrected(new(from.Reading), from.CorrectionSeconds), Corrected(new(to.Reading), to.CorrectionSeconds));
        var elapsed = (end.Tt.DaysSinceJ2000 - start.Tt.DaysSinceJ2000) * Days.Seconds;
        var shown = to.Reading - from.Reading;
        var change = to.CorrectionSeconds - from.CorrectionSeconds;
        var hasStep = Math.Abs(elapsed - shown - change) > 0.5;
        return hasStep && (Source == ClockSource.Journal || Math.Abs(elapsed - shown) < Math.Abs(change))
            ? start.Plus(elapsed * (reading.Seconds - from.Reading) / shown)
            : null;
    }

    /// <summary>The first of the two signals that a reading lies between, or is nearest to.</summary>
    private int Interval(double reading)
    {
        var at = 0;
        while (at < Signals.Count - 2 && Signals[at + 1].Reading < reading)
        {
            at++;
        }

        return at;
    }

    private Moment Corrected(ClockTime reading, double correction) => (reading.InLeapSecond, Scale.FollowsUtc) switch
    {
        (false, _) => Scale.MomentOf(reading.Plus(correction), longitude, sky),
        (true, true) => Scale.MomentOf(reading, longitude, sky).Plus(correction),
        (true, false) => throw new RefusalException($"has 60 seconds, which a clock that keeps {Scale.Name} cannot show"),
    };

    /// <summary>A correction that changes steadily from its value at one reading.</summary>
    private readonly record struct Line(double Reading, double Correction, double Rate)
    {
        public double At(double reading) => Correction + Rate * (reading - Reading);
    }
}
