namespace AstroLedger.Reduction.Books;

/// <summary>The edges of a disc that touch the wires, as in the sky. The default value is the centre.</summary>
/// <param name="Up">+1 for the upper limb, −1 for the lower.</param>
/// <param name="Right">+1 for the limb of greater azimuth, −1 for the other.</param>
public readonly record struct Limb(int Up, int Right)
{
    /// <summary>
    /// +1 for the limb that reaches the vertical wire first, and −1 for the trailing one. It stands in place of
    /// <see cref="Right"/>, which then depends on the way that the body moves.
    /// </summary>
    public int Leading { get; init; }

    /// <summary>The limb as it is booked, such as <c>lower left</c>; null for the centre.</summary>
    internal string? Name => this == default
        ? null
        : $"{Edge(Up, "upper", "lower")} {Edge(Right, "right", "left")}{Edge(Leading, "leading", "trailing")}".Trim();

    /// <summary>The same limb, with a leading or a trailing edge named as the left or the right one.</summary>
    /// <param name="azimuthRate">Positive where the body's azimuth grows. Only its sign counts.</param>
    internal Limb Moving(double azimuthRate) =>
        Leading == 0 ? this : new Limb(Up, Right: azimuthRate < 0 ? -Leading : Leading);

    private static string Edge(int sign, string positive, string negative) => sign switch
    {
        1 => positive,
        -1 => negative,
        _ => "",
    };
}
