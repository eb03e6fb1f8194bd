namespace AstroLedger.Reduction;

internal static class Directions
{
    /// <summary>One that most of the others lie near, even where some are half a turn out. Whole turns are counted from it.</summary>
    public static Angle Usual(List<Angle> directions)
    {
        if (directions.TrueForAll(direction => (direction - directions[0]).Signed().Abs() < Right / 2))
        {
            return directions[0];
        }

        var about = Atan2(directions.Sum(Sin), directions.Sum(Cos));
        return directions.OrderBy(direction => (direction - about).Signed().Radians).ElementAt(directions.Count / 2);
    }
}
