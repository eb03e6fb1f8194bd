using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>What a station gives to the Laplace correction and the deflection of each of its sessions.</summary>
/// <param name="Geodetic">The station's own, which replace a book's, or else its books' latest.</param>
internal sealed record StationCoordinates(
    AstronomicCoordinate? Latitude, AstronomicCoordinate? Longitude, GeodeticReference Geodetic)
{
    /// <summary>For a book that is reduced alone.</summary>
    public static StationCoordinates None { get; } = new(Latitude: null, Longitude: null, GeodeticReference.None);

    /// <summary>What the station's own record says of it and its marks.</summary>
    public StationGeodesy Geodesy { get; init; } = StationGeodesy.None;

    /// <summary>The latest that its books quote. It replaces that of any other book.</summary>
    public BookedModel? BookedModel { get; init; }

    /// <summary>The latest height that its books give.</summary>
    public double? BookedHeightMetres { get; init; }
}

/// <summary>The standard errors of a latitude or a longitude, in seconds of that coordinate.</summary>
/// <param name="ScatterArcsec">Null where nothing scatters.</param>
/// <param name="PoleArcsec">The part of the total that comes from an unknown pole.</param>
internal sealed record CoordinateError(double? ScatterArcsec, double TotalArcsec, double PoleArcsec = 0)
{
    public static CoordinateError None { get; } = new(ScatterArcsec: null, TotalArcsec: 0);
}

/// <summary>An astronomic latitude or longitude, and where it came from.</summary>
/// <param name="Source">The words that follow "the latitude", such as "of 1932-06-01".</param>
internal sealed record AstronomicCoordinate(Angle Value, string Source)
{
    private const string Header = "in the header";

    /// <summary>Null for one that is declared fixed.</summary>
    public CoordinateError? Error { get; init; }

    public bool IsFromHeader => Source == Header;

    public bool IsFromModel { get; private init; }

    /// <summary>A position that is declared fixed counts as observed.</summary>
    public bool IsObserved => !IsFromHeader && !IsFromModel;

    public static AstronomicCoordinate FromHeader(Angle value, double sigmaArcsec) =>
        new(value, Header) { Error = new(ScatterArcsec: null, sigmaArcsec) };

    public static AstronomicCoordinate FromModel(Angle value, string model, double sigmaArcsec) =>
        new(value, $"of the model {model}") { IsFromModel = true, Error = new(ScatterArcsec: null, sigmaArcsec) };

    public static AstronomicCoordinate Fixed(Angle value) => new(value, "declared fixed");

    public static AstronomicCoordinate Determined(Angle value, string dates) => new(value, $"of {dates}");

    /// <summary>Says where a pair of coordinates came from; null if there is neither.</summary>
    public static string? DescribeSources(AstronomicCoordinate? latitude, AstronomicCoordinate? longitude) =>
        (latitude?.Source, longitude?.Source) switch
        {
            (null, null) => null,
            (var source, null) => $"the latitude {source}",
            (null, var source) => $"the longitude {source}",
            var (first, second) when first == second => $"the position {first}",
            var (first, second) => $"the latitude {first} and the longitude {second}",
        };
}
