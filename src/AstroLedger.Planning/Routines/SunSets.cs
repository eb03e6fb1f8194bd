using AstroLedger.Planning.Nights;
using AstroLedger.Planning.Requests;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Routines;

/// <summary>
/// Sets on the Sun, laid out evenly about noon. That cancels the clock's error in a latitude, and the latitude's error
/// in a longitude or an azimuth.
/// </summary>
internal sealed class SunSets(string methodName) : Routine(methodName, Targets.Sun)
{
    private static Body Sun => SolarSystemBody.Sun;

    public override IEnumerable<PlannedSet> FindSets(ObservingNight night, int wanted)
    {
        // An odd number of sets has one across noon itself. The Sun's window may have room for only one of the layouts.
        var isOdd = wanted % 2 == 1;
        var sets = LayOut(night, hasSetAtNoon: isOdd);
        return sets.Count > 0 ? sets : LayOut(night, hasSetAtNoon: !isOdd);
    }

    private List<PlannedSet> LayOut(ObservingNight night, bool hasSetAtNoon)
    {
        var sky = night.Sky;
        var noon = sky.RoundToMinute(sky.TransitNear(Sun, night.Hours.Middle));
        var setSeconds = night.Sequence.SecondsFor(Sun);
        var firstOffset = hasSetAtNoon ? 0 : 0.5;

        var pairs = Enumerable.Range(0, (int)(Days.Seconds / 2 / setSeconds))
            .Select(index => MirrorPairAt(night, noon, (index + firstOffset) * setSeconds))
            .Where(pair => pair.Sets.Count > 0)
            .OrderBy(pair => Limits.DegreesFromBest(sky.Direction(Sun, noon.Plus(pair.SecondsFromNoon))))
            .ToList();

        // A set without its mirror image is taken only if no set has one, and if it gives a result by itself.
        var mustBeComplete = MinSets > 1 || pairs.Any(pair => pair.IsComplete);
        return [.. pairs.Where(pair => pair.IsComplete || !mustBeComplete).SelectMany(pair => pair.Sets)];
    }

    private MirrorPair MirrorPairAt(ObservingNight night, Ut1Instant noon, double secondsFromNoon)
    {
        var sequence = night.Sequence;
        var halfSetSeconds = (sequence.SecondsFor(Sun) - sequence.PointingSeconds) / 2;
        double[] middles = secondsFromNoon == 0 ? [0] : [-secondsFromNoon, secondsFromNoon];
        var sets = middles
            .Select(middle => sequence.BuildSet(noon.Plus(middle - halfSetSeconds), Sun))
            .Where(set => night.CanObserve(set, Limits))
            .ToList();
        return new MirrorPair(secondsFromNoon, sets, IsComplete: sets.Count == middles.Length);
    }

    /// <summary>Those that can be observed of the two sets that lie equally far before and after noon.</summary>
    private sealed record MirrorPair(double SecondsFromNoon, List<PlannedSet> Sets, bool IsComplete);
}
