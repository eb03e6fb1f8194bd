using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;

namespace AstroLedger.Reduction.Solving;

/// <summary>The order in which each set's horizontal circle was read, on marks and on bodies.</summary>
/// <param name="sights">All of the book's. A row that was inserted later has a line that is out of order.</param>
/// <param name="bodies">The tested readings are numbered through these first, and then through the marks.</param>
internal sealed class CircleOrder(List<Sight> sights, List<ReducedSight> bodies, List<MarkSight> marks)
{
    /// <summary>Parts of a shift that differ by less than this differ by rounding.</summary>
    private const double SamePart = 1e-9;

    /// <summary>The tested readings of each set, in their order.</summary>
    public List<CirclePart[]> ListSets()
    {
        var placeByLine = sights.Index().ToDictionary(sight => sight.Item.Line, sight => sight.Index);
        var parts = new List<CirclePart>(sights.Count);
        for (var reading = 0; reading < bodies.Count; reading++)
        {
            var pointings = bodies[reading].Pointings;
            foreach (var pointing in pointings)
            {
                parts.Add(Part(pointing.Sight, reading, share: 1.0 / pointings.Length));
            }
        }

        parts.AddRange(marks.Select((mark, index) => Part(mark.Sight, bodies.Count + index, share: 1)));
        parts.Sort((first, second) => (first.Place, first.Reading).CompareTo((second.Place, second.Reading)));
        return parts.GroupByName(part => SightOf(part).Set).ConvertAll(set => set.ToArray());

        CirclePart Part(Sight sight, int reading, double share) =>
            new(placeByLine.GetValueOrDefault(sight.CircleLine, placeByLine[sight.Line]), reading, share);
    }

    public ShiftInBook Describe(CircleShift shift, double sizeArcsec) =>
        new(SightOf(shift.After[0]).Set, SightOf(shift.Before[^1]).Line, SightOf(shift.After[0]).Line, sizeArcsec);

    /// <summary>
    /// Whether a shift moves the marks of each face just as it moves that face's sights, and so no azimuth. Some
    /// observers move the circle between the half-sets on purpose.
    /// </summary>
    public bool IsHarmless(CircleShift shift)
    {
        var all = shift.Before.Concat(shift.After).ToList();
        if (all.Exists(part => part.Share < 1))
        {
            return false;
        }

        double MovedPart(IEnumerable<CirclePart> parts) =>
            parts.Average(part => part.Place >= shift.After[0].Place ? 1.0 : 0);
        bool MovesAlike(IGrouping<Face, CirclePart> face, IEnumerable<CirclePart> mark) =>
            mark.Where(part => SightOf(part).Face == face.Key).ToList() is [_, ..] onThatFace
            && Math.Abs(MovedPart(onThatFace) - MovedPart(face)) < SamePart;
        var faces = all.Where(part => part.Reading < bodies.Count).GroupBy(part => SightOf(part).Face).ToList();
        return all
            .Where(part => part.Reading >= bodies.Count)
            .GroupBy(part => SightOf(part).Target)
            .All(mark => faces.TrueForAll(face => MovesAlike(face, mark)));
    }

    private Sight SightOf(CirclePart part) => sights[part.Place];
}
