using System.Text.Json.Serialization;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>The coordinates of a station or a mark on a datum's ellipsoid.</summary>
/// <remarks>It is stored in events and in results, so none of its members may be renamed or removed.</remarks>
/// <param name="LongitudeDegrees">East of Greenwich, from −180 to 180.</param>
public sealed record GeodeticPosition(double LatitudeDegrees, double LongitudeDegrees)
{
    private const int SecondDecimals = 5;

    public double? EllipsoidalHeightMetres { get; init; }

    /// <summary>Null only for a book's coordinates, where the book names none.</summary>
    public string? Datum { get; init; }

    /// <summary>What PROJ knows the datum by; null for a local one.</summary>
    public string? DatumCode { get; init; }

    /// <summary>That of the datum, where it is known.</summary>
    public Ellipsoid? Ellipsoid { get; init; }

    /// <summary>The year, with its fraction, at which the coordinates held.</summary>
    public double? Epoch { get; init; }

    /// <summary>The standard error to the north, and likewise to the east; null where none is stated.</summary>
    public double? SigmaMetres { get; init; }

    public double? HeightSigmaMetres { get; init; }

    /// <summary>Where the coordinates come from, such as a GNSS campaign.</summary>
    public string? Source { get; init; }

    /// <summary>The grid coordinates that the latitude and the longitude were computed from, if they were.</summary>
    public GridPosition? FromGrid { get; init; }

    /// <summary>Its height is zero where none is known.</summary>
    [JsonIgnore]
    public Site Site =>
        new(FromDegrees(LatitudeDegrees), FromDegrees(LongitudeDegrees), EllipsoidalHeightMetres ?? 0);

    /// <summary>The latitude and the longitude, to a third of a millimetre.</summary>
    public string SpellCoordinates() =>
        $"{AngleFormat.Latitude(Site.Latitude, SecondDecimals)}, "
        + AngleFormat.Longitude(Site.Longitude, SecondDecimals);

    /// <summary>The coordinates with all that is said of them.</summary>
    public string Describe()
    {
        string?[] particulars =
        [
            Epoch is null ? null : $"epoch {Epoch:0.0##}",
            EllipsoidalHeightMetres is null ? null : $"height {EllipsoidalHeightMetres:0.0###} m",
            SigmaMetres is null ? null : $"±{SigmaMetres:0.0###} m",
            Source,
        ];
        var said = string.Join(", ", particulars.OfType<string>());
        return said == "" ? $"{this}" : $"{this} ({said})";
    }

    public override string ToString() => Datum is null ? SpellCoordinates() : $"{SpellCoordinates()} on {Datum}";
}

/// <summary>A point on a map grid.</summary>
public sealed record GridPosition(string Grid, double Easting, double Northing);
