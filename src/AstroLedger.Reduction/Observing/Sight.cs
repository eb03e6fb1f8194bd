namespace AstroLedger.Reduction;

/// <summary>One pointing at a mark or a body, with all that the rows above it supply filled in.</summary>
/// <param name="Set">Empty in a book that does not number its sets.</param>
/// <param name="Target">For a mark, its name as the header spells it.</param>
/// <param name="Day">The modified Julian date at which its day began; null in a book with no date.</param>
internal sealed record Sight(int Line, string Set, string Target, bool IsMark, Conditions Conditions, double? Day)
{
    /// <summary>The line on which its circles were read: for a second contact, an earlier one.</summary>
    public required int CircleLine { get; init; }

    public Verdict Verdict { get; init; }

    public Limb Limb { get; init; }

    public Face Face { get; init; }

    public ClockTime? Time { get; init; }

    public Angle? Horizontal { get; init; }

    public Angle? Vertical { get; init; }

    /// <summary>Of the horizontal axis; positive when its left end is high.</summary>
    public Angle Tilt { get; init; }

    /// <summary>How far the micrometer's wire stands to the right of its centre, on the sky.</summary>
    public Angle Micrometer { get; init; }

    public Angle? Altitude { get; init; }

    public Angle? Bearing { get; init; }

    public Crossing? Event { get; init; }

    public Side? Side { get; init; }

    public double? LogMiles { get; init; }

    public bool HasZenithDistance => Vertical is not null || Altitude is not null || Event is not null;

    /// <summary>A bearing or an altitude that is noted beside a theodolite's circles does not make it a navigator's sight.</summary>
    public bool IsNautical => Horizontal is null && Vertical is null && (Altitude is not null || Bearing is not null || Event is not null);

    public Angle ZenithPlace => Conditions.ZenithPlace ?? Zero;
}
