namespace AstroLedger.Reduction;

/// <summary>A routine put to one request at one site, night after night.</summary>
internal sealed record Scheme(Routine Routine, PlanRequest Request, LocalSky Sky)
{
    public PlannedInstrument Instrument => PlannedInstrument.For(Routine.Method, Routine.Targets, Request);

    public int UsualSets => Routine.UsualSets(Instrument.Kind);

    /// <summary>Whether the first night gives a set.</summary>
    public bool IsPossible() => Routine.Objection(Sky.Site.Latitude) is null && SetsOf(OutlookOf(0), 1).Any();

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
            var rounds = SetsOf(outlook, share).ToList();
            lacking -= rounds.Count;
            nights.AddRange(rounds.Count > 0 ? [(outlook, [.. rounds.OrderBy(round => round.Start.DaysSinceJ2000)])] : []);
        }

        return nights.Count > 0 ? new Timetable(this, wanted, nights) : throw new RefusalException(Obstacles.Explain([this]));
    }

    /// <summary>The Sun's window may have room for an odd number of evenly placed sets and for no even one, or the reverse.</summary>
    private IEnumerable<Round> SetsOf(Outlook outlook, int wanted) =>
        Routine.Sets(outlook, wanted).Take(wanted).ToList() is var found && (found.Count > 0 || Routine is not SunSets)
            ? found
            : Routine.Sets(outlook, wanted + 1).Take(wanted);
}
