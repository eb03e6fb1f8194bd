namespace AstroLedger.Reduction;

/// <summary>
/// Sets on the Sun, laid out evenly about noon. That cancels the clock's error in a latitude, and the latitude's in a longitude
/// or an azimuth.
/// </summary>
internal sealed class SunSets(string method, SkyLimits limits, int usualSets) : Routine(method, Targets.Sun, limits, usualSets)
{
    public override IEnumerable<Round> Sets(Outlook outlook, int wanted)
    {
        var (sun, sky, drill) = (SolarSystemBody.Sun, outlook.Sky, outlook.Drill);
        var noon = sky.OnTheMinute(sky.Next(sun, Zero, outlook.Hours.Middle.Plus(-Days.Seconds / 2)));
        var length = drill.SecondsFor(sun);
        Round CentredAt(double seconds) => drill.Set(noon.Plus(seconds - (length - drill.Seconds) / 2), sun);

        // An odd number of sets has one across noon itself.
        var mirrored = (
            from i in Enumerable.Range(0, (int)(Days.Seconds / 2 / length))
            let offset = (i + (wanted % 2 == 1 ? 0 : 0.5)) * length
            let rounds = new[] { -offset, offset }.Distinct().Select(CentredAt).Where(round => outlook.Allows(round, Limits)).ToList()
            where rounds.Count > 0
            orderby Limits.Fault(sky.See(sun, noon.Plus(offset)))
            select (Rounds: rounds, IsBalanced: rounds.Count == 2 || offset == 0)).ToList();
        var mustBalance = FewestSets > 1 || mirrored.Any(pair => pair.IsBalanced);
        return mirrored.Where(pair => pair.IsBalanced || !mustBalance).SelectMany(pair => pair.Rounds);
    }
}
