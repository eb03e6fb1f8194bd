namespace AstroLedger.Reduction.Adjustment;

/// <summary>A quantity that an adjustment solves for. Two unknowns are the same only if they are one object.</summary>
/// <param name="name">What a message calls it: "latitude".</param>
internal class Unknown(string name)
{
    public string Name { get; } = name;

    /// <summary>
    /// Whether each set has its own value of it, as of the circle's orientation. Otherwise all share one.
    /// </summary>
    public bool BelongsToSet { get; init; }

    public override string ToString() => Name;
}
