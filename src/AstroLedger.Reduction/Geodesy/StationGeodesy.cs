namespace AstroLedger.Reduction.Geodesy;

/// <summary>The geodetic coordinates that a station's own record gives to its reduction.</summary>
/// <param name="Position">The station's own. Where it is null, those in its books serve.</param>
public sealed record StationGeodesy(GeodeticPosition? Position, IReadOnlyList<MarkPosition> Marks)
{
    public static StationGeodesy None { get; } = new(Position: null, Marks: []);

    public MarkPosition? FindMark(string mark) => Marks.FirstOrDefault(known => Names.Same(known.Mark, mark));
}

/// <summary>Where a mark is.</summary>
/// <param name="Position">Null for a mark that is a station which has no coordinates.</param>
/// <param name="Station">The name of the station that the mark is, if it is one.</param>
public sealed record MarkPosition(string Mark, GeodeticPosition? Position, string? Station = null)
{
    /// <summary>What brought its coordinates to the station's datum, if they were given on another.</summary>
    internal Transformation? Transformation { get; init; }
}
