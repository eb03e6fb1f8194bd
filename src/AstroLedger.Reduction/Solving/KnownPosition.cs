using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Solving;

/// <summary>What is known of a station's position apart from the book in hand.</summary>
internal sealed record KnownPosition(Estimate? Latitude, Estimate? Longitude)
{
    public static KnownPosition None { get; } = new(Latitude: null, Longitude: null);

    /// <summary>The coordinates for the way to the map, which has no part in solving a session.</summary>
    public StationCoordinates Station { get; init; } = StationCoordinates.None;

    /// <summary>This position, with each coordinate that it lacks taken from a model.</summary>
    public KnownPosition Or(StationModel model) =>
        this with { Latitude = Latitude ?? AsKnown(model.Latitude), Longitude = Longitude ?? AsKnown(model.Longitude) };

    /// <summary>A position that is taken to have no error.</summary>
    public static KnownPosition Exactly(Site site) =>
        new(new Estimate { Degrees = site.Latitude.Degrees }, new Estimate { Degrees = site.Longitude.Degrees });

    private static Estimate? AsKnown(AstronomicCoordinate? coordinate) => coordinate is null
        ? null
        : new Estimate { Degrees = coordinate.Value.Degrees, TotalSigmaArcsec = coordinate.Error!.TotalArcsec };
}
