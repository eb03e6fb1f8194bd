using AstroLedger.Reduction.Adjustment;

namespace AstroLedger.Reduction.Solving;

/// <summary>A <see cref="Conflict"/> of the blunder test, told in the lines of the book.</summary>
/// <param name="Suspects">
/// The lines of each reading, or group of readings, that may equally well be the wrong one.
/// </param>
/// <param name="LeftOut">The lines that are left out for it; none where the rest cannot overrule them.</param>
internal sealed record LineConflict(IReadOnlyList<int[]> Suspects, IReadOnlyList<int> LeftOut)
{
    public List<int> Lines { get; } = [.. Suspects.SelectMany(lines => lines).Distinct().Order()];

    public bool IsResolved => LeftOut.Count > 0;

    /// <summary>How far out the likeliest suspect would be.</summary>
    public double ErrorArcsec { get; init; }

    /// <summary>Set where the likeliest explanation is that the horizontal circle moved.</summary>
    public ShiftInBook? Shift { get; init; }
}

/// <summary>A shift of the horizontal circle between two readings of a set.</summary>
internal sealed record ShiftInBook(string Set, int LineBefore, int LineAfter, double Arcsec);

/// <summary>What <see cref="WeakChecks"/> found, told in the lines of the book.</summary>
internal sealed record WeaklyCheckedLines(int[] Unchecked, LineConflict? Disagreement);
