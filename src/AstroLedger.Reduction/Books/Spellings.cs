namespace AstroLedger.Reduction.Books;

/// <summary>One of the few words that a field may hold.</summary>
/// <param name="Spellings">The standard one comes first. It is stored, so it may never change.</param>
internal sealed record Word<T>(T Value, params string[] Spellings);

/// <summary>The words of the fields that any book may have.</summary>
internal static class Spellings
{
    public static Word<bool>[] IsJulian => [new(false, "gregorian", "new style"), new(true, "julian", "old style")];

    public static Word<int>[] DayStartsHour => [new(0, "midnight"), new(12, "noon"), new(-12, "previous noon")];

    public static Word<bool>[] IsFromSouth => [new(false, "north"), new(true, "south")];

    public static Word<Limb>[] Limbs =>
    [
        new(new Limb(Up: 0, Right: 0), "centre", "center"),
        new(new Limb(Up: 1, Right: 0), "upper"),
        new(new Limb(Up: -1, Right: 0), "lower"),
        new(new Limb(Up: 0, Right: -1), "left"),
        new(new Limb(Up: 0, Right: 1), "right"),
        new(new Limb(Up: 1, Right: -1), "upper left", "left upper"),
        new(new Limb(Up: 1, Right: 1), "upper right", "right upper"),
        new(new Limb(Up: -1, Right: -1), "lower left", "left lower"),
        new(new Limb(Up: -1, Right: 1), "lower right", "right lower"),
        new(new Limb(Up: 0, Right: 0) { Leading = 1 }, "leading", "preceding"),
        new(new Limb(Up: 0, Right: 0) { Leading = -1 }, "trailing", "following"),
        new(new Limb(Up: 1, Right: 0) { Leading = 1 }, "upper leading", "leading upper"),
        new(new Limb(Up: 1, Right: 0) { Leading = -1 }, "upper trailing", "trailing upper"),
        new(new Limb(Up: -1, Right: 0) { Leading = 1 }, "lower leading", "leading lower"),
        new(new Limb(Up: -1, Right: 0) { Leading = -1 }, "lower trailing", "trailing lower"),
    ];

    public static Word<Face>[] Faces =>
    [
        new(Face.Left, "L", "left", "FL", "КЛ"),
        new(Face.Right, "R", "right", "FR", "КП"),
    ];

    public static Word<Side>[] Sides =>
    [
        new(Side.East, "east", "E"),
        new(Side.West, "west", "W"),
        new(Side.North, "north", "N"),
        new(Side.South, "south", "S"),
    ];

    public static Word<Verdict>[] Verdicts =>
        [new(Verdict.Rejected, "rejected"), new(Verdict.Reinstated, "reinstated")];
}
