using System.Text.Json.Serialization;

namespace AstroLedger.Reduction;

[JsonConverter(typeof(JsonWord<Severity>))]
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

    internal static Finding Note(string code, IEnumerable<int> lines, string message) => new(code, Severity.Note, [.. lines], message);

    internal static Finding Warning(string code, IEnumerable<int> lines, string message) =>
        new(code, Severity.Warning, [.. lines], message);

    internal static Finding Error(string code, IEnumerable<int> lines, string message) => new(code, Severity.Error, [.. lines], message);

    /// <summary>The gravest first, and otherwise in the order given.</summary>
    internal static List<Finding> Ranked(List<Finding> findings) =>
        findings.Count < 2 ? findings : [.. findings.OrderByDescending(one => one.Severity)];

    /// <summary>A warning where it matters, and otherwise a note.</summary>
    internal static Finding WarningIf(bool matters, string code, IEnumerable<int> lines, string message) =>
        matters ? Warning(code, lines, message) : Note(code, lines, message);
}

/// <summary>A new value for one cell (with <paramref name="Column"/>) or one header line (with <paramref name="Key"/>).</summary>
public sealed record Amendment(int Line, string? Column, string? Key, string Value);
