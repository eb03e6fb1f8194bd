using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Solving;

/// <summary>Arithmetic on directions, which come round at 360°.</summary>
internal static class Directions
{
    /// <summary>One of the directions that most of the others lie near, even where some are half a turn out.</summary>
    public static Angle Typical(List<Angle> directions)
    {
        if (directions.TrueForAll(direction => (direction - directions[0]).Signed().Abs() < Right / 2))
        {
            return directions[0];
        }

        var mean = Atan2(directions.Sum(Sin), directions.Sum(Cos));
        return directions.OrderBy(direction => (direction - mean).Signed().Radians).ElementAt(directions.Count / 2);
    }

    /// <summary>The direction halfway between two, by the shorter way round.</summary>
    public static Angle Midway(Angle first, Angle second) => first + (second - first).Signed() / 2;
}
