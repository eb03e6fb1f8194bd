using AstroLedger.Reduction;
using NetTopologySuite.Geometries;

namespace AstroLedger.Reports.Exchange;

internal enum ColumnType
{
    Text,
    Number,
    Count,
}

/// <summary>A row of a table, which is also a feature on a map.</summary>
/// <param name="Cells">Each is a string, a decimal, or null for an empty cell.</param>
/// <param name="Shape">In degrees, with the longitude first; null where there is no position.</param>
internal sealed record Feature(object?[] Cells, Geometry? Shape);

/// <summary>A table of results, for any kind of file. Numbers stay numbers, and text stays text.</summary>
/// <param name="ShapeType">The kind of all its shapes.</param>
/// <param name="Features">Gives the rows of one station.</param>
internal sealed record Layer(
    string Name,
    OgcGeometryType ShapeType,
    IReadOnlyList<(string Heading, ColumnType Type)> Columns,
    Func<StationResults, IEnumerable<Feature>> Features)
{
    /// <summary>Whether a file that has no place for shapes gives them in a last column, as well-known text.</summary>
    public bool ShowsShapesAsText { get; init; }

    /// <summary>The headings of a file that has no place for shapes.</summary>
    public IEnumerable<string> TableHeadings =>
        Columns.Select(column => column.Heading).Concat(ShowsShapesAsText ? ["WKT"] : []);

    /// <summary>The headings as a GIS wants them: without spaces, and no two alike but for letter case.</summary>
    public List<string> FieldNames()
    {
        var taken = new HashSet<string>();
        return [.. Columns.Select(column => TakeFreeName(column.Heading.Replace(' ', '_')))];

        string TakeFreeName(string wanted)
        {
            var name = wanted;
            for (var number = 2; !taken.Add(Names.Key(name)); number++)
            {
                name = $"{wanted}_{number}";
            }

            return name;
        }
    }

    /// <summary>The rows under <see cref="TableHeadings"/>.</summary>
    public IEnumerable<object?[]> TableRows(StationResults station) => Features(station)
        .Select(feature => ShowsShapesAsText ? [.. feature.Cells, feature.Shape?.AsText()] : feature.Cells);
}
