using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>Says why something cannot be planned. Each cause and each remedy that it names has been tried.</summary>
internal static class Obstacles
{
    /// <summary>The observer's own limits, each with a request that is free of it.</summary>
    private static readonly (string Cause, Func<PlanRequest, PlanRequest> Lift)[] OwnLimits =
    [
        ("the horizon mask hides the bodies", request => request with { Mask = HorizonMask.Clear }),
        ("no set fits between the times given as from and until", request => request with { From = null, Until = null }),
        ("no star is as bright as the limiting magnitude", request => request with { FaintestMagnitude = null }),
        ("the stars are too near the Moon", request => request with { MoonDistance = Zero }),
        ("a set takes too long at this pointing time", request => request with { PointingSeconds = null }),
    ];

    /// <param name="failed">Ways of one method, none of which gives a set.</param>
    public static string Explain(IReadOnlyList<Scheme> failed)
    {
        var (method, sky) = (failed[0].Routine.Method, failed[0].Sky);
        var others = (
            from routine in Routines.All.Except(failed.Select(scheme => scheme.Routine))
            where routine.Method.CanReplace(method)
            let other = failed[0] with { Routine = routine }
            where !(routine.Method is AzimuthMethod && other.Instrument.Kind == InstrumentKind.Sextant) && other.IsPossible()
            group routine.Targets.Word() by routine.Method.Name into targets
            select $"  {targets.Key}, with targets {string.Join(" or ", targets)}").ToList();
        return string.Join('\n',
        [
            $"The method '{method.Name}' cannot be observed at {AngleFormat.Latitude(sky.Site.Latitude, 0)} "
                + $"on {Days.Text(Days.Of(sky.Date))}.",
            .. failed.Select(scheme => $"  With {Name(scheme)}: {Cause(scheme)}."),
            others.Count > 0 ? "These would work:" : "No other method would serve within the same limits on that date.",
            .. others,
        ]);
    }

    public static Finding PassedOver(Scheme scheme) =>
        new("other-targets", Severity.Note, [], $"Not with {Name(scheme)}: {Cause(scheme)}.");

    public static string OutOfReach(Angle accuracy, Timetable best, bool isBelowFloor)
    {
        var error = best.Governing;
        var shared = error.Budget.Where(item => item.Source != ErrorBudget.Instrument).OrderByDescending(item => item.Arcsec).ToList();
        return $"An accuracy of {AngleFormat.Size(accuracy)} in the {error.Quantity} is out of reach: " + (isBelowFloor
            ? $"the errors that all sets share come to {Size(ErrorBudget.Total(shared))} "
                + $"({string.Join(", ", shared.Select(item => $"{item.Source} {Size(item.Arcsec)}"))}). More sets do not lessen them."
            : $"{best.Sets.Count} sets in {best.Nights.Count} nights give {Size(error.TotalSigmaArcsec)}. It needs a finer instrument.");
    }

    private static string Name(Scheme scheme) => scheme.Routine.Targets switch
    {
        Targets.Sun => "the Sun",
        Targets.PoleStar => "the pole star",
        _ => "stars",
    };

    private static string Cause(Scheme scheme)
    {
        var free = scheme with { Request = OwnLimits.Aggregate(scheme.Request, (request, limit) => limit.Lift(request)) };
        return scheme.Routine.Objection(scheme.Sky.Site.Latitude)
            ?? (!free.IsPossible() ? scheme.Routine.Lack(free.OutlookOf(0))
                : OwnLimits.FirstOrDefault(limit => (scheme with { Request = limit.Lift(scheme.Request) }).IsPossible()).Cause
                    ?? "the mask, the hours and the other limits that were given leave no set between them");
    }
}
