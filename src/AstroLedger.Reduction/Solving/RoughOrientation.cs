using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Solving;

/// <summary>
/// First values for the orientation of the circle in each set, and for the direction of each mark from the first.
/// They are taken off the readings before an adjustment, so that no sound equation comes round at 360°.
/// </summary>
internal sealed class RoughOrientation
{
    /// <summary>So many readings of a mark in a set are enough to outvote a wrong one.</summary>
    private const int MaxReadingsCompared = 8;

    private readonly Dictionary<string, Angle> directionByMark = [];
    private readonly Dictionary<string, Angle> orientationBySet = [];
    private readonly List<List<MarkSight>> sets;

    public RoughOrientation(List<MarkSight> marks)
    {
        sets = marks.GroupByName(mark => mark.Sight.Set);
        foreach (var name in marks.Select(mark => mark.Sight.Target).Distinct())
        {
            directionByMark[name] = DirectionFromKnownMarks(name);
        }

        foreach (var set in sets)
        {
            orientationBySet[set[0].Sight.Set] = Directions.Typical(set.ConvertAll(OrientationBy));
        }
    }

    /// <summary>Whether a mark is read in each set in which the body was sighted.</summary>
    public bool Covers(ReducedSight northPoint) => orientationBySet.ContainsKey(northPoint.Booked.Set)
        && orientationBySet.ContainsKey(northPoint.Pointings[^1].Sight.Set);

    /// <summary>The mark's reading, less what the first values make it.</summary>
    public Angle Misclosure(MarkSight mark) => (OrientationBy(mark) - orientationBySet[mark.Sight.Set]).Signed();

    /// <summary>The circle's north point, counted from the first mark instead of from the circle's zero.</summary>
    public Angle FromFirstMark(ReducedSight northPoint)
    {
        var first = orientationBySet[northPoint.Booked.Set];
        var last = orientationBySet[northPoint.Pointings[^1].Sight.Set];
        return (northPoint.Value - Directions.Midway(first, last)).Signed();
    }

    /// <summary>
    /// Lets the bodies decide in a set whose readings of the marks disagree widely, as by half a turn.
    /// </summary>
    public void Improve(List<ReducedSight> northPoints)
    {
        var doubtful = sets.FindAll(set => set.Exists(mark => Misclosure(mark).Abs() > Right / 2));
        if (doubtful.Count == 0 || northPoints.Count == 0)
        {
            return;
        }

        var typical = Directions.Typical(northPoints.ConvertAll(FromFirstMark));
        var bySet = northPoints.ToLookup(point => point.Set, point => point.Value - typical);
        foreach (var set in doubtful)
        {
            var name = set[0].Sight.Set;
            orientationBySet[name] = Directions.Typical([.. set.Select(OrientationBy), .. bySet[name]]);
        }
    }

    private Angle OrientationBy(MarkSight mark) => mark.Direction - directionByMark[mark.Sight.Target];

    /// <summary>By the mark's angles to those already known, in every set that it shares with one.</summary>
    private Angle DirectionFromKnownMarks(string name)
    {
        if (directionByMark.Count == 0)
        {
            return Zero;
        }

        var directions =
            from set in sets
            from own in set.Where(mark => mark.Sight.Target == name).Take(MaxReadingsCompared)
            from known in set.Where(mark => directionByMark.ContainsKey(mark.Sight.Target)).Take(MaxReadingsCompared)
            select own.Direction - OrientationBy(known);
        return directions.ToList() is [_, ..] found ? Directions.Typical(found) : Zero;
    }
}
