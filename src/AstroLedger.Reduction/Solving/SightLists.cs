using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Solving;

/// <summary>Ways to group and to arrange the sights of a session.</summary>
internal static class SightLists
{
    private static readonly Face[] Faces = [Face.Left, Face.Right, Face.Mean];

    /// <summary>
    /// Values are often half a turn out. Moving the centre this far towards the first of those keeps them all on one
    /// side, where otherwise some would go to +180° and some to −180°, and cancel in a mean.
    /// </summary>
    private static readonly Angle CentreOffset = FromDegrees(2.5);

    /// <summary>
    /// As <c>GroupBy</c>, in the same order, but quicker where most items belong with the one before. A
    /// single group is the list itself, not a copy.
    /// </summary>
    public static List<List<T>> GroupByName<T>(this List<T> items, Func<T, string> nameOf)
    {
        var groups = new List<List<T>>();
        Dictionary<string, List<T>>? byName = null;
        var start = 0;
        while (start < items.Count)
        {
            var name = nameOf(items[start]);
            var end = start + 1;
            while (end < items.Count && nameOf(items[end]) == name)
            {
                end++;
            }

            if (end - start == items.Count)
            {
                return [items];
            }

            var run = items[start..end];
            if ((byName ??= []).TryAdd(name, run))
            {
                groups.Add(run);
            }
            else
            {
                byName[name].AddRange(run);
            }

            start = end;
        }

        return groups;
    }

    /// <summary>The items of each face that has any.</summary>
    public static List<List<T>> GroupByFace<T>(this List<T> items, Func<T, Face> faceOf)
    {
        var groups = new List<List<T>>(Faces.Length);
        foreach (var face in Faces)
        {
            List<T>? group = null;
            foreach (var item in items)
            {
                if (faceOf(item) == face)
                {
                    (group ??= []).Add(item);
                }
            }

            if (group is not null)
            {
                groups.Add(group);
            }
        }

        return groups;
    }

    public static List<List<ReducedSight>> GroupBySet(this List<ReducedSight> sights) =>
        sights.GroupByName(sight => sight.Set);

    /// <summary>The sights of each body in each set.</summary>
    public static List<List<ReducedSight>> GroupBySetAndBody(this List<ReducedSight> sights) =>
        [.. sights.GroupBySet().SelectMany(set => set.GroupByName(sight => sight.Pointing.Body.Name))];

    /// <summary>
    /// Whether a set has altitudes on one face and on opposite sides of the sky, like a pair of Sterneck's. Its sides
    /// then show and cancel the zenith place as two faces would.
    /// </summary>
    public static bool HasSidesForFaces(this List<ReducedSight> set) =>
        set[0].Face != Face.Mean
        && set.TrueForAll(sight => sight.Face == set[0].Face && sight.IsSingle && sight.Sensitivity.ToDirection == 0)
        && set.Select(sight => sight.Side).OfType<Side>().Distinct().Count() > 1;

    /// <summary>The lines of the book on which the sights stand, in order.</summary>
    public static List<int> SortedLines(this IEnumerable<ReducedSight> sights)
    {
        var lines = new List<int>();
        foreach (var sight in sights)
        {
            foreach (var pointing in sight.Pointings)
            {
                lines.Add(pointing.Sight.Line);
            }
        }

        lines.Sort();
        return lines;
    }

    /// <summary>
    /// Takes whole turns off the values, so that they lie together and means hold across north.
    /// </summary>
    public static List<ReducedSight> WithoutWholeTurns(this List<ReducedSight> sights)
    {
        var origin = sights.Find(sight => sight.HasValue)?.Value.Signed() ?? Zero;
        if (sights.TrueForAll(sight => !sight.HasValue || (sight.Value - origin).Abs() < Right))
        {
            return sights;
        }

        var values = sights.FindAll(sight => sight.HasValue).ConvertAll(sight => sight.Value);
        var typical = Directions.Typical(values).Signed();
        var firstFarOff = values.ConvertAll(value => (value - typical).Signed()).Find(offset => offset.Abs() > Right);
        var centre = typical + CentreOffset * Math.Sign(firstFarOff.Radians);
        Angle Unwrap(ReducedSight sight) => centre + (sight.Value - centre).Signed();
        return sights.ConvertAll(sight => sight.HasValue ? sight with { Value = Unwrap(sight) } : sight);
    }
}
