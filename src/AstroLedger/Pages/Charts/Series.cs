namespace AstroLedger.Pages.Charts;

/// <summary>Points of one kind, which share a shape and a colour.</summary>
/// <param name="IsJoined">Whether a line leads from each point to the next.</param>
public sealed record Series(string Name, IReadOnlyList<ChartPoint> Points, bool IsJoined = false)
{
    public IEnumerable<(ChartPoint From, ChartPoint To)> Segments =>
        IsJoined ? Points.Zip(Points.Skip(1)).Where(pair => !pair.Second.FollowsBreak) : [];
}

/// <param name="Title">What the point is, in words. It is shown as a tooltip.</param>
public sealed record ChartPoint(double X, double Y, string Title)
{
    /// <summary>The error of Y, which is drawn as a bar to either side.</summary>
    public double? Error { get; init; }

    /// <summary>The point is drawn hollow. It does not widen the axis, or one blunder would flatten the rest.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>No line leads to this point from the one before.</summary>
    public bool FollowsBreak { get; init; }

    /// <summary>The page to which a click on the point leads.</summary>
    public string? Address { get; init; }
}
