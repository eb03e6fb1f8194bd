namespace AstroLedger.Reduction.Geodesy;

/// <summary>The geodetic coordinates that a deflection refers to. A book may give only one, and no datum.</summary>
internal sealed record GeodeticReference(PartialPosition Coordinates, string? Datum)
{
    public static GeodeticReference None { get; } = new(Coordinates: default, Datum: null);

    /// <summary>The station's own coordinates, if these are they.</summary>
    public GeodeticPosition? OfStation { get; private init; }

    /// <summary>Null unless both coordinates are known.</summary>
    public GeodeticPosition? Position => OfStation ?? (Coordinates.Site is { } site
        ? new GeodeticPosition(site.Latitude.Degrees, site.Longitude.Signed().Degrees) { Datum = Datum }
        : null);

    public static GeodeticReference From(GeodeticPosition own) =>
        new(new PartialPosition(own.Site), own.Datum) { OfStation = own };

    /// <summary>
    /// A book's coordinates with what it lacks taken from others. The station's own replace a book's, and the
    /// coordinates of two datums are never mixed.
    /// </summary>
    public GeodeticReference Or(GeodeticReference other)
    {
        if (other.OfStation is not null || Coordinates.IsUnknown)
        {
            return other;
        }

        var isOtherDatum = Datum is not null && other.Datum is not null && !Names.Same(Datum, other.Datum);
        return Coordinates.Site is not null || isOtherDatum
            ? this
            : new GeodeticReference(Coordinates.Or(other.Coordinates), Datum ?? other.Datum);
    }
}
