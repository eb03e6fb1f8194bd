namespace AstroLedger.Pages.Charts;

/// <summary>Points of one kind. Each series has a shape as well as a colour, since the night theme has only red.</summary>
public sealed record Series(string Name, IReadOnlyList<Dot> Dots, bool IsJoined = false);

/// <param name="Title">What the point is, in words.</param>
public sealed record Dot(double X, double Y, string Title)
{
    /// <summary>Drawn as a bar to either side.</summary>
    public double? Error { get; init; }

    /// <summary>Drawn hollow. It does not widen the axis: one blunder would flatten all the rest.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>No line leads to it from the point before.</summary>
    public bool BeginsAfresh { get; init; }

    public string? Address { get; init; }
}
