using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Formatting;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Reports.Datasheets;

/// <summary>The parts of a datasheet that refer to the ellipsoid: coordinates, deflection and bearings.</summary>
internal static class GeodeticBlocks
{
    /// <summary>The fifth decimal of a second is 0.3 mm.</summary>
    private const int CoordinateDecimals = 5;

    private const string Unknown = "not determined";

    /// <summary>The name and the value of each fact about the coordinates, with null for what is not known.</summary>
    /// <param name="areOwn">Whether they are the station's own, and not a book's.</param>
    public static IEnumerable<(string Name, string? Value)> Coordinates(GeodeticPosition? position, bool areOwn)
    {
        if (position is null)
        {
            return [("geodetic position", "none is on record")];
        }

        var latitude = Figures.Value(Quantity.Latitude, position.LatitudeDegrees, CoordinateDecimals);
        var longitude = Figures.Value(Quantity.Longitude, position.LongitudeDegrees, CoordinateDecimals);
        var height = WithError(Metres(position.EllipsoidalHeightMetres), position.HeightSigmaMetres);
        var datum = Phrases.JoinPresent(
            NameDatum(position.Datum),
            position.Epoch is { } epoch ? $"epoch {epoch:0.0##}" : null,
            (areOwn ? position.Source : "its field books") is { } source ? $"from {source}" : null);
        return
        [
            ("geodetic position", WithError($"{latitude}, {longitude}", position.SigmaMetres)),
            ("ellipsoidal height", height),
            ("datum", datum),
            ("grid coordinates", position.FromGrid is { } grid ? Describe(grid) : null),
        ];
    }

    public static SheetBlock Deflection(Deflection? deflection)
    {
        if (deflection is null)
        {
            return new SheetNote("None. It needs geodetic coordinates, and an astronomic latitude or longitude.");
        }

        return SheetFacts.Create(
        [
            ("ξ north, η east", $"ξ {Exact.Xi(deflection) ?? Unknown}; η {Exact.Eta(deflection) ?? Unknown}"),
            ("total", Exact.Total(deflection)),
            ("datum", NameDatum(deflection.Datum)),
            .. Exact.Model(deflection),
        ]);
    }

    public static IEnumerable<SheetBlock> Bearings(IReadOnlyList<MarkAzimuth> azimuths, Deflection? deflection)
    {
        string[] headings =
        [
            "mark", ">astronomic", ">Laplace", ">geodetic", ">total error", ">grid", ">grid, from south",
            ">distance", ">geodetic less computed",
        ];
        var rows = azimuths.Select(azimuth => TableRow.Create(
            azimuth.Mark,
            Figures.Direction(azimuth.Degrees),
            azimuth.IsLaplaceAssumed(deflection) ? "assumed" : Exact.Difference(azimuth.LaplaceArcsec),
            Figures.Direction(azimuth.GeodeticDegrees),
            Exact.Error(azimuth.GeodeticTotalSigmaArcsec),
            Figures.Direction(azimuth.GridDegrees),
            Figures.Direction(azimuth.GridFromSouthDegrees),
            Metres(azimuth.FromCoordinates?.DistanceMetres),
            Exact.Difference(azimuth.FromCoordinates?.DifferenceArcsec)));
        yield return SheetTable.Create(headings, rows);

        var sentences = Explain(azimuths, deflection).ToList();
        if (sentences.Count > 0)
        {
            yield return new SheetNote(string.Join(' ', ["Bearings run clockwise from north.", .. sentences]));
        }
    }

    private static IEnumerable<string> Explain(IReadOnlyList<MarkAzimuth> azimuths, Deflection? deflection)
    {
        foreach (var (source, whose) in Group(azimuths, azimuth => azimuth.DescribeLaplace(deflection)))
        {
            yield return $"The Laplace correction{whose} rests on {source}.";
        }

        foreach (var (grid, whose) in Group(azimuths, azimuth => azimuth.Grid))
        {
            yield return $"The grid{whose} is {grid}.";
        }

        foreach (var (transformation, whose) in Group(azimuths, azimuth => azimuth.Transformation?.ToString()))
        {
            yield return $"The grid's datum{whose} is reached by {transformation}.";
        }

        if (azimuths.Any(azimuth => azimuth.FromCoordinates is not null))
        {
            yield return "The distance on the ellipsoid and the computed azimuth are from the coordinates.";
        }

        if (azimuths.Any(azimuth => azimuth.GeodeticDegrees is null))
        {
            yield return "A geodetic bearing needs the station's geodetic coordinates.";
        }
    }

    /// <summary>Each distinct text, with " of A, B" where it does not hold for all the marks.</summary>
    private static IEnumerable<(string Text, string Whose)> Group(
        IReadOnlyList<MarkAzimuth> azimuths, Func<MarkAzimuth, string?> text) =>
        from azimuth in azimuths
        group azimuth.Mark by text(azimuth) into marks
        where marks.Key is not null
        select (marks.Key, marks.Count() == azimuths.Count ? "" : $" of {string.Join(", ", marks)}");

    private static string NameDatum(string? datum) => datum ?? "not named";

    private static string Describe(GridPosition point) =>
        WithMinusSign($"{point.Easting:0.000} E, {point.Northing:0.000} N on {point.Grid}");

    private static string? Metres(double? metres) => metres is { } value ? WithMinusSign($"{value:0.000} m") : null;

    private static string? WithError(string? value, double? sigmaMetres) =>
        value is null || sigmaMetres is null ? value : $"{value} ±{Metres(sigmaMetres)}";
}
