using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Reports.Formatting;

/// <summary>Geodetic coordinates as named facts, for the command line, the pages and the sheets.</summary>
public static class CoordinateFacts
{
    /// <summary>A fact that is not known has no value.</summary>
    /// <param name="areOwn">Whether they are the station's own, and not a book's.</param>
    public static (string Name, string? Value)[] List(GeodeticPosition? position, bool areOwn)
    {
        if (position is null)
        {
            return [];
        }

        var isLocal = areOwn && position.Ellipsoid is null;
        var height = position.EllipsoidalHeightMetres is { } metres ? $"{metres:0.0###} m" : null;
        return
        [
            ("geodetic position", position.SpellCoordinates()),
            ("datum", isLocal ? $"{position.Datum}, a local or unknown one" : position.Datum ?? "not named"),
            ("epoch", position.Epoch?.ToString("0.0##")),
            ("error, north and east", Error(position.SigmaMetres) ?? "not stated, and taken as none"),
            ("ellipsoidal height", height),
            ("error of the height", Error(position.HeightSigmaMetres)),
            ("given as", position.FromGrid is { } grid ? Spell(grid.Easting, grid.Northing, grid.Grid) : null),
            ("source", areOwn ? position.Source : "the latest book that gives them"),
        ];
    }

    private static string? Error(double? metres) => metres is null ? null : $"±{metres:0.0###} m";

    private static string Spell(double easting, double northing, string grid) =>
        $"easting {easting:0.0###}, northing {northing:0.0###} on {grid}";
}
