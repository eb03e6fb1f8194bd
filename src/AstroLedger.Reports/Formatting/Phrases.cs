namespace AstroLedger.Reports.Formatting;

/// <summary>Puts together the short phrases of a report.</summary>
public static class Phrases
{
    /// <summary>Joins with commas those parts that are not null.</summary>
    public static string JoinPresent(params IEnumerable<string?> parts) => string.Join(", ", parts.OfType<string>());
}
