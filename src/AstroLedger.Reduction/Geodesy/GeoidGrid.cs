using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>The nodes of a grid along the meridian or along the parallel, counted northward or eastward.</summary>
public readonly record struct GridAxis(double FirstDegrees, double StepDegrees, int Count)
{
    public double LastDegrees => FirstDegrees + (Count - 1) * StepDegrees;
}

/// <summary>A model of the geoid: its height above the ellipsoid at the nodes of a grid.</summary>
/// <param name="heightsMetres">Row by row from the south-west corner, with NaN where the model has no value.</param>
public sealed class GeoidGrid(GridAxis latitudes, GridAxis longitudes, float[] heightsMetres)
{
    /// <summary>A place that is this small a part of a cell from a node lies on it.</summary>
    private const double OnNode = 1e-9;

    /// <summary>The number of columns that go once round the Earth; null for a grid that does not.</summary>
    private readonly int? columnsInTurn =
        360 / longitudes.StepDegrees is var steps && Math.Abs(steps - Math.Round(steps)) < 1e-3
        && longitudes.Count >= Math.Round(steps)
            ? (int)Math.Round(steps)
            : null;

    /// <summary>That of its latitudes and longitudes, if its file names one.</summary>
    public string? Datum { get; init; }

    /// <summary>Its extent and the size of its cells.</summary>
    public string Description
    {
        get
        {
            var alongParallel = columnsInTurn is null
                ? $"longitudes {longitudes.FirstDegrees:0.##}° to {longitudes.LastDegrees:0.##}°"
                : "all longitudes";
            return $"latitudes {latitudes.FirstDegrees:0.##}° to {latitudes.LastDegrees:0.##}°, {alongParallel}, "
                + $"every {latitudes.StepDegrees * 60:0.##}′";
        }
    }

    /// <summary>
    /// Interpolates bilinearly, as PROJ does. Null outside the grid, and in a cell that lacks a corner.
    /// </summary>
    public double? HeightMetresAt(Site place) => Interpolate(RowOf(place), ColumnOf(place));

    /// <summary>
    /// The deflection of the vertical on the geoid, which is its downward slope to the north and to the east. The slope
    /// is taken from one cell before the place to one cell beyond it, and is null where either has no height.
    /// </summary>
    public (Angle Xi, Angle Eta)? DeflectionAt(Site place)
    {
        var row = RowOf(place);
        var column = ColumnOf(place);
        var riseToNorth = Interpolate(row + 1, column) - Interpolate(row - 1, column);
        var riseToEast = Interpolate(row, column + 1) - Interpolate(row, column - 1);
        if (riseToNorth is null || riseToEast is null)
        {
            return null;
        }

        var radii = Ellipsoid.Wgs84.Radii(place.Latitude);
        var northMetres = 2 * FromDegrees(latitudes.StepDegrees).Radians * radii.Meridian;
        var eastMetres = 2 * FromDegrees(longitudes.StepDegrees).Radians * radii.PrimeVertical * Cos(place.Latitude);
        return (Xi: new Angle(-riseToNorth.Value / northMetres), Eta: new Angle(-riseToEast.Value / eastMetres));
    }

    /// <summary>The node before a place on one axis, the one after it, and how far the place is between them.</summary>
    private static (int Before, int After, double Share) Bracket(double index)
    {
        var before = (int)Math.Floor(index + OnNode);
        return index - before < OnNode ? (before, before, 0) : (before, before + 1, index - before);
    }

    private double RowOf(Site place) => (place.Latitude.Degrees - latitudes.FirstDegrees) / latitudes.StepDegrees;

    /// <summary>A file may count longitudes from −180° or from 0°, so they are compared with its middle.</summary>
    private double ColumnOf(Site place)
    {
        var middle = FromDegrees((longitudes.FirstDegrees + longitudes.LastDegrees) / 2);
        return (place.Longitude - middle).Signed().Degrees / longitudes.StepDegrees + (longitudes.Count - 1) / 2.0;
    }

    private double? Interpolate(double row, double column)
    {
        var (south, north, northward) = Bracket(row);
        var (west, east, eastward) = Bracket(column);
        var metres = double.Lerp(
            double.Lerp(Node(south, west), Node(south, east), eastward),
            double.Lerp(Node(north, west), Node(north, east), eastward),
            northward);
        return double.IsNaN(metres) ? null : metres;
    }

    private double Node(int row, int column)
    {
        if (columnsInTurn is { } turn)
        {
            column = (column % turn + turn) % turn;
        }

        var isInside = row >= 0 && row < latitudes.Count && column >= 0 && column < longitudes.Count;
        return isInside ? heightsMetres[row * longitudes.Count + column] : double.NaN;
    }
}
