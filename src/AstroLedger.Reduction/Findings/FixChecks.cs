using static AstroLedger.Reduction.Codes;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>How far a position from altitudes can be trusted.</summary>
internal static class FixChecks
{
    /// <summary>A reckoning decides for a solution that it is this many times nearer to than to the other.</summary>
    private const double Decisive = 3;

    /// <summary>A line that misses the fix by so many sigmas, and by a mile, does not meet the others.</summary>
    private const double MissSigmas = 5;

    private const double CommonErrorSigmas = 3.5;

    /// <summary>The books want lines to cross at this angle or more.</summary>
    private const double GoodCutDegrees = 30;

    private const double PoorCutDegrees = 20;

    /// <summary>Two circles meet twice. A dead reckoning settles which is meant, unless it lies about as near to both.</summary>
    public static IEnumerable<Finding> SecondSolution(Observations read, Site fix, Site? mirror)
    {
        if (mirror is { } other && (!read.HasGuess || other.DistanceTo(read.Guess) < Decisive * fix.DistanceTo(read.Guess)))
        {
            var advice = read.HasGuess
                ? "The dead reckoning hardly decides between them."
                : "Add a rough latitude and longitude, or a sight of another body.";
            yield return Finding.Warning("second-solution", [read.LineOf(Fields.Latitude)],
                $"Two positions fit the sights: {Text(fix)}, which is given, and {Text(other)}. {advice}");
        }
    }

    /// <summary>Circles that miss each other leave residuals even where there are no more sights than unknowns.</summary>
    public static IEnumerable<Finding> Misclosure(LinesOfPosition lines, Screening screening)
    {
        var miss = lines.Used.Select(set => set.Value.Abs().Arcseconds).DefaultIfEmpty().Max();
        bool Misses(SetMean set) => Math.Abs(set.Value.Arcseconds - lines.CommonErrorArcsec) > MissSigmas * set.SigmaArcsec;
        if (screening.DegreesOfFreedom == 0 && miss > 60 && lines.Used.Any(Misses))
        {
            yield return Finding.Warning(SightsDisagree, lines.Used.SelectMany(set => set.Lines),
                $"The lines of position do not meet: one passes {Size(miss)} from the fix. They are too few to leave one out.");
        }
    }

    public static IEnumerable<Finding> CommonError(Observations read, double arcsec)
    {
        if (Math.Abs(arcsec) > CommonErrorSigmas * read.Book.Get(Fields.CommonSigma)?.Arcseconds)
        {
            yield return Finding.Warning("common-error", [read.LineOf(Fields.CommonSigma)],
                $"All the altitudes are {Size(arcsec)} too {(arcsec > 0 ? "high" : "low")}. Check the index correction and the dip.");
        }
    }

    /// <summary>Where the lines are too few to judge each other, one that alone passes far from the reckoning is the suspect.</summary>
    public static IEnumerable<Finding> Intercepts(ForwardModel model, Solution solution)
    {
        if (solution.Used.Count is < 3 or >= BlunderTest.FewestValues || Plausibility.Excess(model, solution) <= 1)
        {
            yield break;
        }

        double Intercept(Measure line) => (model.See(line.Pointing, model.Site).ZenithDistance - line.Pointing.Airless).Abs().Arcseconds;
        var lines = solution.Used.OrderByDescending(Intercept).ToList();
        var (furthest, next) = (Intercept(lines[0]), Intercept(lines[1]));
        if (furthest > 4 * next)
        {
            yield return Finding.Warning(SightsDisagree, lines[0].Lines,
                $"This line passes {Size(furthest)} from the dead reckoning, and the others within {Size(next)}.");
        }
    }

    public static IEnumerable<Finding> Geometry(Solution solution)
    {
        var azimuths = solution.Used.Select(measure => measure.View.Azimuth.Positive().Degrees).Order().ToList();
        if (azimuths.Count == 0)
        {
            yield break;
        }

        double Cut(double a) => azimuths.Max(b => 90 - Math.Abs(Math.Abs(a - b) % 180 - 90));
        var cut = Cut(azimuths[0]) >= GoodCutDegrees ? GoodCutDegrees : azimuths.Max(Cut);
        if (cut < GoodCutDegrees)
        {
            yield return Finding.WarningIf(cut < PoorCutDegrees, WeakGeometry, [],
                $"The lines of position cross at only {cut:0}°; they need {GoodCutDegrees}° or more.");
        }

        var widestGap = azimuths.Zip([.. azimuths.Skip(1), azimuths[0] + 360], (a, b) => b - a).Max();
        if (widestGap > 180)
        {
            yield return Finding.Note(SideImbalance, [],
                "All the bodies are in one half of the sky, so an error common to their altitudes moves the fix.");
        }

        if (azimuths.Count < 4)
        {
            var checks = azimuths.Count == 2 ? "Two lines check nothing." : "Three lines show only a gross error.";
            yield return Finding.Note(Unchecked, [], checks);
        }
    }

    private static string Text(Site site) =>
        $"{AngleFormat.Latitude(site.Latitude, 0)} {AngleFormat.Longitude(site.Longitude.Signed(), 0)}";
}
