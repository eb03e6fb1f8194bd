namespace AstroLedger.Reduction.Instruments;

/// <summary>The limits that an observer's device checks by itself, since they need no ephemeris.</summary>
/// <param name="ClosureArcsec">The most by which a mark's readings on one face of a set may differ.</param>
/// <param name="DoubleCollimationArcsec">The greatest 2c.</param>
public sealed record FieldLimits(double ClosureArcsec, double DoubleCollimationArcsec)
{
    /// <summary>No instrument in working order has a greater 2c, whatever its class.</summary>
    internal const double GreatestDoubleCollimationArcsec = 600;

    /// <summary>The usual names of the classes that have limits of their own.</summary>
    public static IReadOnlyList<string> ClassNames { get; } = ["T1", "T2", "T5", "T15", "T30", "OT-02"];

    /// <param name="instrument">Its name, which may begin with its class.</param>
    public static FieldLimits ForTheodolite(string? instrument)
    {
        var limits = TheodoliteClass.Recognise(instrument);
        return new(limits.ClosureArcsec, Math.Min(limits.DoubleCollimationArcsec, GreatestDoubleCollimationArcsec));
    }
}
