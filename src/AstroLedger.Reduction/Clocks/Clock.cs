namespace AstroLedger.Reduction;

public enum ClockSource
{
    /// <summary>The readings are taken as true.</summary>
    None,
    Signals,
    Header,
    Journal,
}

/// <summary>Turns a session's clock readings into moments: by its own signals, else its header, else the chronometer's journal.</summary>
internal sealed class Clock
{
    private readonly Observations observations;
    private readonly SkyModel sky;
    private readonly Angle longitude;
    private readonly double? ut1MinusUtc;
    private readonly double rate;
    private readonly double firstReading;

    public Clock(Observations observations, Angle longitude, Journal? journal, Constants constants)
    {
        (this.observations, sky) = (observations, constants.Sky);

        // The header's way of counting past 180° settles which side of the date line a local clock is on.
        this.longitude = observations.Guess.Longitude + (longitude - observations.Guess.Longitude).Signed();
        (ut1MinusUtc, rate) = (observations.Book.Get(Fields.Ut1MinusUtc), observations.Book.Get(Fields.ClockRate) ?? 0);
        firstReading = observations.Sights.FirstOrDefault(sight => sight.Time is not null)?.Time?.Seconds ?? 0;
        JournalEntries = observations is { NeedsJournal: true, Days: { } days } ? journal?.For(observations.Scale.Name, days) ?? [] : [];
        Signals = Averaged([.. observations.Signals, .. JournalEntries.Select(entry => entry.Signal)]);
        Source = observations.Signals.Count > 0 ? ClockSource.Signals
            : observations.Sights.Any(sight => sight.Conditions.ClockCorrection is not null) ? ClockSource.Header
            : JournalEntries.Count > 0 ? ClockSource.Journal
            : ClockSource.None;
    }

    public ClockSource Source { get; }

    /// <summary>The comparisons in use, in order of time.</summary>
    public IReadOnlyList<TimeSignal> Signals { get; }

    public IReadOnlyList<JournalEntry> JournalEntries { get; }

    /// <summary>Whether the book's own UT1 − UTC serves, as it does where the IERS tables do not reach.</summary>
    public bool UsesBroadcastUt1(Moment moment) =>
        ut1MinusUtc is not null && moment.Source == OrientationSource.AfterTables && sky.AppliesUt1 && observations.Scale.FollowsUtc;

    /// <remarks>A refusal's message continues a sentence that begins with the time.</remarks>
    public Moment MomentOf(ClockTime reading, Conditions conditions)
    {
        var moment = Signals.Count > 0
            ? BySignals(reading)
            : Corrected(reading, (conditions.ClockCorrection ?? 0) + rate * (reading.Seconds - firstReading));
        return UsesBroadcastUt1(moment) ? moment.Plus(ut1MinusUtc!.Value) : moment;
    }

    /// <summary>The correction at the mean reading; null where no sight is timed.</summary>
    public ClockUsed? Describe()
    {
        var timed = observations.Sights.Where(sight => sight.Time is not null).ToList();
        if (timed.Count == 0)
        {
            return null;
        }

        var reading = timed.Average(sight => sight.Time!.Value.Seconds);
        var (from, to) = Signals.Count > 1 ? Around(reading) : (Signals.Count == 1 ? Signals[0] : null, null);
        var perSecond = to is null ? rate : (to.CorrectionSeconds - from!.CorrectionSeconds) / (to.Reading - from.Reading);
        var correction = (from?.CorrectionSeconds ?? timed.Average(sight => sight.Conditions.ClockCorrection ?? 0))
            + perSecond * (reading - (from?.Reading ?? firstReading));
        return new ClockUsed(Source, observations.Scale.Name, correction, perSecond == 0 ? null : perSecond * Days.Seconds);
    }

    /// <summary>Signals within five minutes are one comparison, repeated: they average, but give no rate.</summary>
    private static List<TimeSignal> Averaged(List<TimeSignal> signals)
    {
        var comparisons = new List<TimeSignal>();
        for (var first = 0; first < signals.Count;)
        {
            var run = signals.Skip(first).TakeWhile(signal => signal.Reading - signals[first].Reading < 300).ToList();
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
    private Moment BySignals(ClockTime reading)
    {
        if (Signals is [var only])
        {
            return Corrected(reading, only.CorrectionSeconds + rate * (reading.Seconds - only.Reading));
        }

        var (from, to) = Around(reading.Seconds);

        // Across a leap second or a change to summer time, a clock either ran on or was stepped with the time it keeps.
        var (start, end) = (Corrected(new(from.Reading), from.CorrectionSeconds), Corrected(new(to.Reading), to.CorrectionSeconds));
        var (interval, elapsed) = (to.Reading - from.Reading, (end.Tt.DaysSinceJ2000 - start.Tt.DaysSinceJ2000) * Days.Seconds);
        var (change, fraction) = (to.CorrectionSeconds - from.CorrectionSeconds, (reading.Seconds - from.Reading) / interval);
        var stepped = observations.Scale.FollowsUtc && Math.Abs(elapsed - interval - change) > 0.5;
        return stepped && (Source == ClockSource.Journal || Math.Abs(elapsed - interval) < Math.Abs(change))
            ? start.Plus(elapsed * fraction)
            : Corrected(reading, from.CorrectionSeconds + change * fraction);
    }

    private (TimeSignal From, TimeSignal To) Around(double reading)
    {
        var next = 1 + Signals.Skip(1).SkipLast(1).Count(signal => signal.Reading < reading);
        return (Signals[next - 1], Signals[next]);
    }

    private Moment Corrected(ClockTime reading, double correction) =>
        reading.InLeapSecond
            ? observations.Scale.FollowsUtc
                ? observations.Scale.MomentOf(reading, longitude, sky).Plus(correction)
                : throw new RefusalException($"has 60 seconds, which a clock that keeps {observations.Scale.Name} cannot show")
            : observations.Scale.MomentOf(reading.Plus(correction), longitude, sky);
}
