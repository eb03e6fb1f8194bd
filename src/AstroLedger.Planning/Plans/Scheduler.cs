using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Nights;
using AstroLedger.Planning.Requests;
using AstroLedger.Planning.Routines;
using AstroLedger.Sky;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Plans;

/// <summary>A night that has work in it, with its sets in order of time.</summary>
internal sealed record ScheduledNight(ObservingNight Night, IReadOnlyList<PlannedSet> Sets);

/// <summary>Fits the sets of one routine into the nights at one site, as a request allows.</summary>
internal sealed record Scheduler(Routine Routine, PlanRequest Request, LocalSky Sky)
{
    public PlannedInstrument Instrument => Routine.InstrumentFor(Request);

    public int UsualSets => Routine.UsualSetsWith(Instrument.Kind);

    public ObservingNight FirstNight => NightAfter(days: 0);

    /// <summary>Whether the first night gives a set.</summary>
    public bool IsPossible() =>
        Routine.WhyNotAt(Sky.Site.Latitude) is null && Routine.FindSets(FirstNight, wanted: 1).Any();

    /// <summary>Takes as many nights as the sets need, up to <see cref="PlanRequest.MaxNights"/>.</summary>
    /// <exception cref="RefusalException">No night gives a set.</exception>
    public Timetable Schedule(int wantedSets)
    {
        var nights = new List<ScheduledNight>();
        var remainingSets = wantedSets;
        for (var days = 0; days < PlanRequest.MaxNights && remainingSets > 0; days++)
        {
            var night = NightAfter(days);
            var wantedTonight = Math.Max(Routine.MinSets, Math.Min(remainingSets, Request.SetsPerNight));
            var sets = Routine.FindSets(night, wantedTonight)
                .Take(wantedTonight)
                .OrderBy(set => set.Start.DaysSinceJ2000)
                .ToList();
            if (sets.Count > 0)
            {
                nights.Add(new ScheduledNight(night, sets));
                remainingSets -= sets.Count;
            }
        }

        if (nights.Count == 0)
        {
            throw PlanRefusals.CannotBeObserved([this]);
        }

        return new Timetable(this, wantedSets, nights);
    }

    private ObservingNight NightAfter(int days)
    {
        // Unless the request says otherwise, a night runs from noon to noon, and a day from midnight to midnight.
        var secondsFromNoon = Routine.Targets == Targets.Sun ? -Days.Seconds / 2 : 0;
        var defaultStart = Sky.RoundToMinute(Sky.Noon.Plus(secondsFromNoon));
        var firstStart = Request.From is { } from ? Sky.Clock.MomentOf(Sky.Date, from).Ut1 : defaultStart;
        var secondsToEnd = Request.Until is { } until
            ? until.Seconds - Sky.Clock.SecondsOfDay(firstStart)
            : defaultStart.SecondsSince(firstStart);

        var start = firstStart.Plus(days * Days.Seconds);
        var hours = new TimeInterval(start, start.Plus(WithinNextDay(secondsToEnd)));
        var instrument = Instrument;
        var sequence = new SetSequence(instrument, Routine.Method.HasMarks, Routine.ReadsVerticalCircle);
        return new ObservingNight(Sky, Request, instrument, sequence, hours);
    }

    /// <summary>Brings a duration to between a second and a day, so that equal times mean a whole day.</summary>
    private static double WithinNextDay(double seconds) =>
        seconds - Days.Seconds * Math.Floor((seconds - 1) / Days.Seconds);
}
