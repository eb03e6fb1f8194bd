using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>How far a position from altitudes can be trusted.</summary>
internal static class FixChecks
{
    /// <summary>Two circles meet twice. A dead reckoning settles which is meant, unless it lies about as near to both.</summary>
    public static IEnumerable<Finding> SecondSolution(ForwardModel model, Site fix, Site? mirror)
    {
        if (mirror is { } other && (!model.Read.HasGuess || other.DistanceTo(model.Read.Guess) < 3 * fix.DistanceTo(model.Read.Guess)))
        {
            yield return new Finding(
                "second-solution",
                Severity.Warning,
                [model.Read.LineOf(Fields.Latitude)],
                $"Two positions fit the sights: {Text(fix)}, which is given, and {Text(other)}. "
                + (model.Read.HasGuess ? "The dead reckoning hardly decides between them." : "Add a rough latitude and longitude, or a sight of another body."));
        }
    }

    /// <summary>Circles that miss each other leave residuals even where there are no more sights than unknowns.</summary>
    public static IEnumerable<Finding> Misclosure(ForwardModel model, LinesOfPosition lines, Screening screening)
    {
        var used = lines.Sets.Where(set => set.IsUsed).ToList();
        if (screening.DegreesOfFreedom == 0 && lines.Fit.Unknowns[2] is var common
            && used.Max(set => Math.Abs(set.Value.Arcseconds - common) / set.SigmaArcsec) > 5 && used.Max(set => set.Value.Abs().Arcseconds) is > 60 and var miss)
        {
            yield return new Finding(
                SightsDisagree,
                Severity.Warning,
                [.. used.SelectMany(set => set.Lines)],
                $"The lines of position do not meet: one passes {Size(miss)} from the fix. They are too few to leave one out.");
        }

        if (model.Read.Book.Get(Fields.CommonSigma) is { } sigma && Math.Abs(lines.Fit.Unknowns[2]) > 3.5 * sigma.Arcseconds && sigma > Zero)
        {
            yield return new Finding(
                "common-error",
                Severity.Warning,
                [model.Read.LineOf(Fields.CommonSigma)],
                $"All the altitudes are {Size(lines.Fit.Unknowns[2])} too {(lines.Fit.Unknowns[2] > 0 ? "high" : "low")}. Check the index correction and the dip.");
        }
    }

    /// <summary>Where the lines are too few to judge each other, one that alone passes far from the reckoning is the suspect.</summary>
    public static IEnumerable<Finding> Intercepts(ForwardModel model, Solution solution)
    {
        var intercepts = solution.Used.Select(measure => measure.Pointings[0])
            .Select(one => (one.Sight, Arcsec: (model.See(one, model.Site).ZenithDistance - one.Airless).Abs().Arcseconds))
            .OrderByDescending(line => line.Arcsec).ToList();
        if (intercepts.Count is > 2 and < BlunderTest.FewestValues && Plausibility.Excess(model, solution) > 1
            && intercepts[0].Arcsec > 4 * intercepts[1].Arcsec)
        {
            yield return new Finding(
                SightsDisagree,
                Severity.Warning,
                [intercepts[0].Sight.Line],
                $"This line passes {Size(intercepts[0].Arcsec)} from the dead reckoning, and the others within {Size(intercepts[1].Arcsec)}.");
        }
    }

    public static IEnumerable<Finding> Geometry(Solution solution)
    {
        var azimuths = solution.Used.Select(measure => measure.View.Azimuth.Positive().Degrees).Order().ToList();
        if (azimuths.Count == 0)
        {
            yield break;
        }

        var cut = azimuths.Max(a => azimuths.Max(b => Math.Abs(Math.IEEERemainder(a - b, 180))));
        if (cut < 30)
        {
            yield return new Finding(
                "weak-geometry", cut < 20 ? Severity.Warning : Severity.Note, [], $"The lines of position cross at only {cut:0}°; they need 30° or more.");
        }

        if (azimuths.Zip([.. azimuths.Skip(1), azimuths[0] + 360], (a, b) => b - a).Max() > 180)
        {
            yield return new Finding(
                "side-imbalance", Severity.Note, [], "All the bodies are in one half of the sky, so an error common to their altitudes moves the fix.");
        }

        if (azimuths.Count < 4)
        {
            yield return new Finding(
                "unchecked", Severity.Note, [], azimuths.Count == 2 ? "Two lines check nothing." : "Three lines show only a gross error.");
        }
    }

    private static string Text(Site site) => $"{AngleFormat.Latitude(site.Latitude, 0)} {AngleFormat.Longitude(site.Longitude.Signed(), 0)}";
}
