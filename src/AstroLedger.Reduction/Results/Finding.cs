namespace AstroLedger.Reduction;

public enum Severity
{
    /// <summary>Advice, or a standing caveat.</summary>
    Note,

    /// <summary>Readings disagree, or a numeric limit is broken.</summary>
    Warning,

    /// <summary>The result is probably wrong.</summary>
    Error,
}

/// <summary>What a checker would write in the margin. It never withholds a result.</summary>
public sealed record Finding(string Code, Severity Severity, IReadOnlyList<int> Lines, string Message)
{
    /// <summary>
    /// The kind of slip that the amendments undo: <c>clock</c>, <c>circle</c>, <c>digits</c>, <c>digit</c>, <c>limb</c>, <c>face</c>,
    /// <c>side</c>, <c>mark</c>, <c>star</c>, <c>date</c>, <c>zone</c>, <c>east-west</c> or <c>north-south</c>.
    /// </summary>
    public string? Cause { get; init; }

    /// <summary>The amendments that would make the readings fit. They are offered, and never applied unasked.</summary>
    public IReadOnlyList<Amendment>? Amendments { get; init; }
}

/// <summary>A new value for one cell (with <paramref name="Column"/>) or one header line (with <paramref name="Key"/>).</summary>
public sealed record Amendment(int Line, string? Column, string? Key, string Value);
