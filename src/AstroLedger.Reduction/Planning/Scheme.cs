namespace AstroLedger.Reduction;

/// <summary>A routine put to one request at one site, night after night.</summary>
internal sealed record Scheme(Routine Routine, PlanRequest Request, LocalSky Sky)
{
    public PlannedInstrument Instrument => PlannedInstrument.For(Routine.Method, Routine.Targets, Request);

    public int UsualSets => Routine.UsualSets(Instrument.Kind);

    /// <summary>Whether the first night gives a set.</summary>
    public bool IsPossible() =>
        Routine.Objection(Sky.Site.Latitude) is null && Routine.Sets(OutlookOf(0), Math.Min(Request.Sets ?? 1, Request.SetsPerNight)).Any();

    /// <param name="night">From 0.</param>
    public Outlook OutlookOf(int night)
    {
        static double Onward(double seconds) => seconds - Days.Seconds * Math.Floor((seconds - 1) / Days.Seconds);
        var usual = Sky.OnTheMinute(Sky.Noon.Plus(Routine.Targets == Targets.Sun ? -Days.Seconds / 2 : 0));
        var from = Request.From is { } first ? Sky.Clock.MomentOf(Sky.Date, first).Ut1 : usual;
        var seconds = Onward(Request.Until?.Seconds - Sky.Clock.SecondsOfDay(from) ?? new Stretch(from, usual).Seconds);
        var (instrument, start) = (Instrument, from.Plus(night * Days.Seconds));
        return new Outlook(Sky, Request, instrument, new Drill(Routine.Method, instrument), new Stretch(start, start.Plus(seconds)));
    }

    /// <summary>Takes as many nights as the sets need, up to <see cref="Planner.MostNights"/>.</summary>
    public Timetable Fill(int wanted)
    {
        var (nights, lacking) = (new List<(Outlook, List<Round>)>(), wanted);
        for (var night = 0; night < Planner.MostNights && lacking > 0; night++)
        {
            var (outlook, share) = (OutlookOf(night), Math.Max(Routine.FewestSets, Math.Min(lacking, Request.SetsPerNight)));

            // A window may hold an odd number of sets, evenly placed, and yet no even number.
            var rounds = Routine.Sets(outlook, share).Take(share).ToList() is { Count: > 0 } found ? found : [.. Routine.Sets(outlook, 1).Take(share)];
            lacking -= rounds.Count;
            nights.AddRange(rounds.Count > 0 ? [(outlook, [.. rounds.OrderBy(round => round.Start.DaysSinceJ2000)])] : []);
        }

        return nights.Count > 0 ? new Timetable(this, wanted, nights) : throw new RefusalException(Obstacles.Explain([this]));
    }
}
