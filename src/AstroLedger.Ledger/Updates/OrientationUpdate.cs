using AstroLedger.Ledger.Adoptions;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Updates;

/// <summary>What came of fetching the IERS's files.</summary>
/// <param name="Constants">The set that holds them. If they hold nothing new, it is the adopted one.</param>
/// <param name="MeasuredTo">The last day that this set has measured values for.</param>
public sealed record OrientationUpdate(string Constants, DateOnly MeasuredTo)
{
    /// <summary>Whether this update made the set, and not an earlier one.</summary>
    public bool IsNew { get; init; }

    /// <summary>What adopting the set would do. Null if it was the adopted one already.</summary>
    public Trial? Trial { get; init; }

    /// <summary>Set if this update has adopted the set.</summary>
    public AdoptionView? Adoption { get; init; }

    /// <summary>Why the set waits for a person, though the update was told to adopt it.</summary>
    public string? HeldBack { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What in a trial a person must look at, or null if the set may be adopted unseen.</summary>
    internal static string? FindObjection(Trial trial)
    {
        (int Count, string Noun, string Fate)[] counts =
        [
            (trial.BeyondTolerance, "value", $"move by more than {trial.ToleranceArcsec}″"),
            (trial.Approvals.Count, "approval", "go stale"),
            (trial.Findings.Count, "warning", "appear"),
            (trial.Failures.Count, "reduction", "fail"),
        ];
        var objections = counts.Where(entry => entry.Count > 0)
            .Select(entry => $"{Spelling.Count(entry.Count, entry.Noun)} would {entry.Fate}")
            .ToList();
        return objections.Count > 0 ? string.Join(", and ", objections) : null;
    }
}
