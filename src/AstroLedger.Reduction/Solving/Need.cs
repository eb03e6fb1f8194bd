using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;

namespace AstroLedger.Reduction.Solving;

/// <summary>A reading that a method needs of each sight.</summary>
/// <param name="Words">They complete "a sight needs".</param>
/// <param name="Column">Where an angle is usually booked. Blank books and the form for booking offer it.</param>
internal sealed record Need(string Words, Func<Sight, bool> IsMet, Field? Column = null)
{
    public static Need Clock { get; } = new("a clock reading", sight => sight.Time is not null);

    public static Need Horizontal { get; } =
        new("a horizontal reading", sight => sight.Horizontal is not null, TheodoliteFields.Horizontal);

    public static Need Vertical { get; } =
        new("a vertical reading", sight => sight.Vertical is not null, TheodoliteFields.Vertical);

    public static Need Altitude { get; } =
        new("a vertical reading or an altitude", sight => sight.HasZenithDistance, TheodoliteFields.Vertical);

    public static Need Bearing { get; } = new("a bearing", sight => sight.Bearing is not null, CompassFields.Bearing);

    /// <summary>The same need, which something else may meet as well.</summary>
    public Need Or(string words, Func<Sight, bool> isMet) =>
        new(Words + words, sight => IsMet(sight) || isMet(sight), Column);
}
