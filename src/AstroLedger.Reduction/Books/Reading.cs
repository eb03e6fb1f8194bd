namespace AstroLedger.Reduction;

/// <summary>
/// One value of a field book, both as it was written and as it was understood. Reductions use only what was understood,
/// so a later change to a parser cannot change a stored reading.
/// </summary>
/// <param name="Exact">A number: microarcseconds, ticks of 100 ns, or millionths of the field's unit.</param>
/// <param name="Term">A word or a date, in its standard spelling.</param>
public sealed record Reading(string Written, long? Exact = null, string? Term = null)
{
    /// <summary>Whether two readings say the same, however each is spelled.</summary>
    public bool Means(Reading? other) =>
        other is not null && (Exact, Term) == (other.Exact, other.Term) && ((Exact, Term) != default || Written == other.Written);

    /// <summary>For an angle, half the first of these steps that it is a whole number of: what rounding may have cost.</summary>
    internal double? HalfStepArcsec(params int[] stepsArcsec) =>
        stepsArcsec.Where(step => Exact % (step * 1_000_000L) == 0).Select(step => (double?)step / 2).FirstOrDefault();
}
