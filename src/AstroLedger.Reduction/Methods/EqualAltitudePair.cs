using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>A body timed at one setting of the instrument before its transit and after it.</summary>
internal sealed record EqualAltitudePair(Pointing Before, Pointing After)
{
    /// <summary>Two sights at one setting that are closer than this, about seven minutes, are a repetition.</summary>
    private const double ShortestIntervalDays = 0.005;

    /// <summary>The altitude speaks against the lower transit only if it fits the upper better by this much.</summary>
    private const double GraceDegrees = 1;

    private Pointing[] Both => [Before, After];

    /// <summary>A reduced sight for each pair, and one without a value for each sight that has no partner.</summary>
    /// <remarks>
    /// Sights pair by target, face and reading: the first with the last of each day, and so on inwards.
    /// </remarks>
    /// <param name="reduce">It gives null where no value fits the pair.</param>
    public static List<ReducedSight> ReducePairs(
        ForwardModel model, Method method, Func<EqualAltitudePair, ReducedSight?> reduce)
    {
        bool IsComplete(Pointing pointing) => method.Lacks(pointing.Sight) is null;
        var pairs = model.Pointings
            .Where(IsComplete)
            .GroupBy(
                pointing => (pointing.Body, pointing.Sight.Face, pointing.Sight.Vertical ?? pointing.Sight.Altitude))
            .SelectMany(setting => Pair([.. setting.OrderBy(pointing => pointing.Day)], model.Site))
            .ToList();
        var pairedLines = pairs.SelectMany(pair => pair.Both).Select(pointing => pointing.Sight.Line).ToHashSet();
        ReducedSight Impossible(EqualAltitudePair pair) =>
            ReducedSight.CreateUnusable(model, pair.Before, SightStatus.Impossible) with { Pointings = pair.Both };
        ReducedSight Single(Pointing pointing) =>
            ReducedSight.CreateUnusable(
                model, pointing, IsComplete(pointing) ? SightStatus.Unpaired : SightStatus.Incomplete);
        var reduced = pairs.Select(pair => reduce(pair) ?? Impossible(pair));
        var singles = model.Pointings.Where(pointing => !pairedLines.Contains(pointing.Sight.Line)).Select(Single);
        return [.. reduced.Concat(singles).OrderBy(sight => sight.Pointing.Day)];
    }

    /// <summary>How fast the later zenith distance gains on the earlier as the Earth turns.</summary>
    public static double Slope(ComputedDirection before, ComputedDirection after) =>
        after.ZenithByHourAngle - before.ZenithByHourAngle;

    /// <summary>The same pair, had the Earth turned further at both sights.</summary>
    public EqualAltitudePair Later(ForwardModel model, Angle turn) =>
        new(model.Later(Before, turn.TimeSeconds), model.Later(After, turn.TimeSeconds));

    /// <summary>
    /// How much further from the zenith the later sight is computed than the earlier, beyond what was read.
    /// </summary>
    public (Angle Miss, double Slope) Inequality(ForwardModel model, Site site)
    {
        var before = model.DirectionTo(Before, site);
        var after = model.DirectionTo(After, site);
        var miss =
            after.ZenithDistance - After.AirlessZenithDistance - (before.ZenithDistance - Before.AirlessZenithDistance);
        return (miss, Slope(before, after));
    }

    /// <summary>
    /// How far the Earth must turn to put a transit midway between the two sights. It is the upper transit, unless the
    /// clock speaks for the lower and the altitude does not speak against it.
    /// </summary>
    public Angle ToMeridian(Site site)
    {
        double MissDegrees(Angle hourAngle)
        {
            var zenithDistance =
                new Site(Before.Place.Declination, hourAngle).DistanceTo(new Site(site.Latitude, Zero));
            return (zenithDistance - Before.AirlessZenithDistance).Abs().Degrees;
        }

        var halfInterval = (After.HourAngle(site) - Before.HourAngle(site)).Positive() / 2;
        var toUpper = -(Before.HourAngle(site) + halfInterval).Signed();
        var isLower =
            toUpper.Abs() > Right && MissDegrees(Straight - halfInterval) < MissDegrees(halfInterval) + GraceDegrees;
        return isLower ? (toUpper + Straight).Signed() : toUpper;
    }

    /// <summary>The pair as one sight. What is common to its two sights cancels, but their scatter does not.</summary>
    public ReducedSight Join(ReducedSight before, ReducedSight after, Angle value)
    {
        var sigmaArcsec = double.Hypot(before.SigmaArcsec, after.SigmaArcsec);
        return new ReducedSight(Both, before.Direction, value, before.Sensitivity + after.Sensitivity, sigmaArcsec)
        {
            ByCollimation = (before.ByCollimation + after.ByCollimation) / 2,
        };
    }

    /// <summary>
    /// Two sights are a pair whatever the clock's error. More are told apart by their side of the meridian.
    /// </summary>
    private static List<EqualAltitudePair> Pair(List<Pointing> inOrder, Site site)
    {
        if (inOrder is [var first, var second] && second.Day - first.Day > ShortestIntervalDays)
        {
            return [new EqualAltitudePair(first, second)];
        }

        var pairs = new List<EqualAltitudePair>();
        var waiting = new Stack<Pointing>();
        foreach (var pointing in inOrder)
        {
            if (pointing.HourAngle(site) < Zero)
            {
                waiting.Push(pointing);
            }
            else if (waiting.TryPop(out var before))
            {
                pairs.Add(new EqualAltitudePair(before, pointing));
            }
        }

        return pairs;
    }
}
