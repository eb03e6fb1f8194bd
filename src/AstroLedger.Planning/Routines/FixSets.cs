using System.Numerics;
using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Nights;
using AstroLedger.Planning.Requests;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Routines;

/// <summary>
/// Three or four bright bodies spread evenly round the horizon, so that the error ellipse is a circle and an error
/// common to the altitudes cancels. A sextant gets one fix, from the first twilight that has one. A theodolite goes on
/// through the night.
/// </summary>
internal sealed class FixSets(string methodName) : Routine(methodName, Targets.Stars)
{
    private const int BrightestBodiesTried = 16;

    /// <summary>What one magnitude counts for, beside the <see cref="Unevenness"/>.</summary>
    private const double PenaltyPerMagnitude = 0.05;

    /// <summary>Four bodies in one half of the sky have an unevenness of about 2.4.</summary>
    private const double MaxUnevenness = 2;

    private const double TwilightStepSeconds = 120;

    /// <summary>The best is taken of this many possible starts, which is the first half hour of a twilight.</summary>
    private const int StartsCompared = 15;

    public override int UsualSetsWith(InstrumentKind instrument) =>
        instrument == InstrumentKind.Sextant ? 1 : UsualSets;

    public override IEnumerable<PlannedSet> FindSets(ObservingNight night, int wanted)
    {
        if (night.Instrument.Kind == InstrumentKind.Theodolite)
        {
            return OneAfterAnother(night, start =>
            {
                var fix = night.IsDark(start) ? FindBestFix(night, start, night.Stars) : null;
                return fix is null ? [] : [fix.Set];
            });
        }

        return FindWindows(night).Select(twilight => FindTwilightFix(night, twilight)).OfType<PlannedSet>().Take(1);
    }

    private PlannedSet? FindTwilightFix(ObservingNight night, TimeInterval twilight)
    {
        var planets = SolarSystemBody.All.Except([SolarSystemBody.Sun, SolarSystemBody.Moon]);
        List<Body> bodies = [.. planets, .. night.Stars];
        var best = twilight.Every(TwilightStepSeconds)
            .Select(start => FindBestFix(night, night.Sky.RoundToMinute(start), bodies))
            .OfType<RatedFix>()
            .Take(StartsCompared)
            .MinBy(fix => fix.Penalty);
        return best?.Set;
    }

    private RatedFix? FindBestFix(ObservingNight night, Ut1Instant start, IEnumerable<Body> bodies)
    {
        var sky = night.Sky;
        var count = night.Request.BodiesInFix;

        // Every body but the Sun takes as long as Venus.
        var middle = start.Plus(count * night.Sequence.SecondsFor(SolarSystemBody.Venus) / 2);
        var candidates = bodies
            .Where(body => night.CanObserve(body, middle, Limits))
            .Take(BrightestBodiesTried)
            .Select(body => new PlacedBody(body, sky.Direction(body, middle).Azimuth, sky.Magnitude(body, middle)))
            .ToList();

        var isDusk = sky.HourAngle(SolarSystemBody.Sun, middle) > Zero;
        var fixes =
            from chosen in Combinations(candidates, count)
            let unevenness = Unevenness(chosen)
            where unevenness <= MaxUnevenness
            let penalty = unevenness + PenaltyPerMagnitude * chosen.Sum(placed => placed.Magnitude)
            orderby penalty
            select new RatedFix(night.Sequence.BuildSet(start, InObservingOrder(chosen, isDusk)), penalty);
        return fixes.FirstOrDefault(fix => night.CanObserve(fix.Set, Limits));
    }

    /// <summary>
    /// Eastern bodies come first, because the eastern horizon fades first at dusk and the eastern stars at dawn. Faint
    /// bodies get the darker end of the twilight.
    /// </summary>
    private static IEnumerable<Body> InObservingOrder(PlacedBody[] bodies, bool isDusk) => bodies
        .OrderBy(placed => (isDusk ? placed.Magnitude : -placed.Magnitude) - Sin(placed.Azimuth))
        .Select(placed => placed.Body);

    /// <summary>The first two harmonics of the azimuths: zero for three bodies 120° apart, or four 90° apart.</summary>
    private static double Unevenness(PlacedBody[] bodies) => Harmonic(bodies, 1) + Harmonic(bodies, 2);

    private static double Harmonic(PlacedBody[] bodies, int order)
    {
        var sum = Complex.Zero;
        foreach (var placed in bodies)
        {
            sum += Complex.FromPolarCoordinates(1, order * placed.Azimuth.Radians);
        }

        return sum.Magnitude;
    }

    private static IEnumerable<PlacedBody[]> Combinations(List<PlacedBody> bodies, int count)
    {
        if (count == 0)
        {
            yield return [];
            yield break;
        }

        for (var first = 0; first < bodies.Count; first++)
        {
            foreach (var others in Combinations(bodies[(first + 1)..], count - 1))
            {
                yield return [bodies[first], .. others];
            }
        }
    }

    private sealed record PlacedBody(Body Body, Angle Azimuth, double Magnitude);

    private sealed record RatedFix(PlannedSet Set, double Penalty);
}
