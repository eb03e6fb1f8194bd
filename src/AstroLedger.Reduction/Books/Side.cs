using System.Text.Json.Serialization;

namespace AstroLedger.Reduction.Books;

/// <summary>Where a body stands: east or west of the meridian, or north or south of the zenith.</summary>
[JsonConverter(typeof(JsonWord<Side>))]
public enum Side
{
    East,
    West,
    North,
    South,
}
