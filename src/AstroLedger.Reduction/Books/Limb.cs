namespace AstroLedger.Reduction.Books;

/// <summary>The edges of a disc that touch the wires, as in the sky. Zero in both is the centre.</summary>
/// <param name="Up">+1 for the upper limb, −1 for the lower.</param>
/// <param name="Right">+1 for the limb of greater azimuth, −1 for the other.</param>
public readonly record struct Limb(int Up, int Right)
{
    /// <summary>The limb as it is booked, such as <c>lower left</c>; null for the centre.</summary>
    internal string? Name => this == default
        ? null
        : $"{Edge(Up, "upper", "lower")} {Edge(Right, "right", "left")}".Trim();

    private static string Edge(int sign, string positive, string negative) => sign switch
    {
        1 => positive,
        -1 => negative,
        _ => "",
    };
}
