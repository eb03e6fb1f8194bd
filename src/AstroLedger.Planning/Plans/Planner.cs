namespace AstroLedger.Reduction;

/// <summary>From a site, a date and a method to a plan. It is pure: the same request always gives the same plan.</summary>
public static class Planner
{
    internal const int MostNights = 30;

    public static IEnumerable<string> Methods => Routines.All.Select(routine => routine.Method.Name).Distinct();

    /// <inheritdoc cref="Plan(PlanRequest, LocalSky)"/>
    public static Plan Plan(string method, Inquiry inquiry, Constants constants) =>
        Plan(PlanParameters.Read(method, inquiry), LocalSky.Of(inquiry, constants));

    /// <summary>Plans from the sky's date on: a night begins at local noon, and a day with the Sun at local midnight.</summary>
    /// <exception cref="RefusalException">It cannot be done. The message says why, and what could be done instead.</exception>
    internal static Plan Plan(PlanRequest request, LocalSky sky)
    {
        var schemes = Ways(request, sky).Select(routine => new Scheme(routine, request, sky)).ToList();
        var failed = schemes.TakeWhile(scheme => !scheme.IsPossible()).ToList();
        if (failed.Count == schemes.Count)
        {
            throw new RefusalException(Obstacles.Explain(failed));
        }

        var chosen = schemes[failed.Count];
        var timetable = request.Accuracy is { } accuracy ? Reaching(accuracy, chosen) : chosen.Fill(request.Sets ?? chosen.UsualSets);
        return PlanWriter.Write(timetable, [.. failed.Select(Obstacles.PassedOver)]);
    }

    private static List<Routine> Ways(PlanRequest request, LocalSky sky)
    {
        var name = Fields.Method.Read(request.Method).Term;
        var ways = Routines.All.Where(routine => routine.Method.Name == name).ToList();
        var isSextant = ways.Count > 0 && PlannedInstrument.KindOf(ways[0].Method, request.Instrument) == InstrumentKind.Sextant;
        var fault = request switch
        {
            _ when ways.Count == 0 => $"The method '{name}' observes nothing. These can be planned: {string.Join(", ", Methods)}.",
            _ when isSextant && ways[0].Method is AzimuthMethod => $"The method '{name}' needs a horizontal circle, which a sextant lacks.",
            _ when ways[0].Method is AzimuthMethod && sky.Constants.Sky.Find(request.Mark) is not null =>
                $"The mark cannot be named '{request.Mark}', as a body is.",
            { Sets: not null, Accuracy: not null } => "Give either sets or accuracy: the one follows from the other.",
            { Sets: < 1 or > PlanRequest.MostSets } or { SetsPerNight: < 1 } => $"A plan has from 1 to {PlanRequest.MostSets} sets.",
            { Targets: { } targets } when ways.All(way => way.Targets != targets) =>
                $"The method '{name}' is planned only with targets {string.Join(" or ", ways.Select(way => way.Targets.Word()))}.",
            _ => null,
        };

        // For one line of position, a sextant has the Sun all day and the stars only for minutes.
        var sunFirst = isSextant && ways[0].Method is not PositionMethod;
        return fault is not null ? throw new RefusalException(fault) :
            [.. ways.Where(way => way.Targets == (request.Targets ?? way.Targets)).OrderBy(way => sunFirst && way.Targets != Targets.Sun)];
    }

    /// <summary>The fewest sets that reach an accuracy. Each trial takes the scatter to fall as the root of their number.</summary>
    private static Timetable Reaching(Angle accuracy, Scheme scheme)
    {
        var (wanted, balance) = (accuracy.Arcseconds, scheme.Routine.Balance);
        var (tooFew, enough, sets) = (0, (Timetable?)null, scheme.UsualSets);
        while (enough is null || enough.Sets.Count - balance > tooFew)
        {
            var trial = scheme.Fill(sets);
            var error = trial.Governing;
            (tooFew, enough) = error.TotalSigmaArcsec <= wanted ? (tooFew, trial) : (sets, enough);
            var room = wanted * wanted - (Math.Pow(error.TotalSigmaArcsec, 2) - Math.Pow(error.SigmaArcsec, 2));
            if (enough is null && (room <= 0 || sets == PlanRequest.MostSets || trial.Sets.Count < sets))
            {
                throw new RefusalException(Obstacles.OutOfReach(accuracy, trial, isBelowFloor: room <= 0));
            }

            var needed = room > 0 ? Math.Ceiling(trial.Sets.Count * Math.Pow(error.SigmaArcsec, 2) / room / balance) * balance : 0;
            sets = (int)Math.Min(Math.Max(needed, tooFew + balance), enough?.Sets.Count - balance ?? PlanRequest.MostSets);
        }

        return enough;
    }
}
