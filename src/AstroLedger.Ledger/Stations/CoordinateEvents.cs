using System.Text.Json.Serialization;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Ledger.Stations;

// The events that say where a station and its marks are on the ellipsoid. Their commands stand in Coordinates.

/// <summary>Where a mark is: at coordinates of its own, or at another station.</summary>
/// <param name="Mark">As a book writes it, so that it keeps its place through any renaming.</param>
public sealed record MarkLocation(string Mark, GeodeticPosition? Position, Guid? Station)
{
    internal bool IsSamePlaceAs(MarkLocation other) =>
        Station == other.Station && StoredJson.AreSame(Position, other.Position);
}

/// <summary>The row of a table that coordinates were loaded from.</summary>
internal sealed record TableRow(string File, string Sha256, int Line);

/// <param name="Written">The values as they were given, by the names of their fields.</param>
[StoredAs("coordinates-set")]
internal sealed record CoordinatesSet(
    [property: JsonConverter(typeof(FiguresAsText))] GeodeticPosition Position,
    IReadOnlyDictionary<string, string> Written,
    TableRow? From,
    string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { Geodetic = Position };

    public override string Describe() => $"geodetic coordinates set to {Position.Describe()}";
}

[StoredAs("coordinates-removed")]
internal sealed record CoordinatesRemoved(string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { Geodetic = null };

    public override string Describe() => "geodetic coordinates removed";
}

/// <param name="StationName">What the station that the mark is was then called.</param>
/// <param name="Written">The values as they were given, by the names of their fields.</param>
[StoredAs("mark-located")]
internal sealed record MarkLocated(
    [property: JsonConverter(typeof(FiguresAsText))] MarkLocation Location,
    string? StationName,
    IReadOnlyDictionary<string, string> Written,
    TableRow? From,
    string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with
    {
        MarkLocations = [.. before.LocationsOfOtherMarks(before.PresentNameOf(Location.Mark)), Location],
    };

    public override string Describe() => Location.Position is { } position
        ? $"mark {Location.Mark} set at {position.Describe()}"
        : $"mark {Location.Mark} is the station {StationName}";
}

/// <param name="Mark">Its name at the time.</param>
[StoredAs("mark-location-removed")]
internal sealed record MarkLocationRemoved(string Mark, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) =>
        before with { MarkLocations = before.LocationsOfOtherMarks(Mark) is [_, ..] others ? others : null };

    public override string Describe() => $"coordinates of mark {Mark} removed";
}
