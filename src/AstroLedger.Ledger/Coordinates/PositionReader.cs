using AstroLedger.Ledger.Input;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;
using AstroLedger.Sky.Places;

namespace AstroLedger.Ledger.Coordinates;

/// <summary>Makes a geodetic position of what a user gives: latitude and longitude, or grid coordinates.</summary>
/// <remarks>The datum and the grid are resolved here, once. What is recorded needs no PROJ to be read.</remarks>
internal sealed class PositionReader(IProjLibrary proj)
{
    /// <summary>Ten places of a degree are a hundredth of a millimetre, and are the same on every machine.</summary>
    private const int DegreeDecimals = 10;

    /// <summary>A refusal names the field at fault.</summary>
    /// <param name="allowsDistant">Whether grid coordinates may lie outside their grid's area.</param>
    public GeodeticPosition Read(Cells cells, bool allowsDistant)
    {
        var named = Text(cells, Fields.Datum) is { } name ? About(Fields.Datum, name, proj.FindDatum) : null;
        var isOnGrid = !Has(cells, Fields.GeodeticLatitude, Fields.GeodeticLongitude)
            && Has(cells, CoordinateFields.Easting, CoordinateFields.Northing);
        var (position, datum) = isOnGrid ? FromGrid(cells, named, allowsDistant) : (FromAngles(cells), named);
        if (datum is null)
        {
            throw Missing(Fields.Datum, "A deflection means nothing without it: give WGS 84, ETRS89 or EPSG:4277, say");
        }

        return position with
        {
            EllipsoidalHeightMetres = Value(cells, CoordinateFields.Height),
            Datum = datum.Name,
            DatumCode = datum.Code,
            Ellipsoid = datum.Ellipsoid,
            Epoch = cells.TryGetValue(CoordinateFields.Epoch.Name, out var epoch)
                ? CoordinateFields.EpochOf(epoch)
                : null,
            SigmaMetres = Value(cells, CoordinateFields.Sigma),
            HeightSigmaMetres = Value(cells, CoordinateFields.HeightSigma),
            Source = Text(cells, CoordinateFields.Source),
        };
    }

    public static bool Has(Cells cells, params Field[] anyOf) => anyOf.Any(field => cells.ContainsKey(field.Name));

    public static string? Text(Cells cells, Field field) => cells.GetValueOrDefault(field.Name)?.Written;

    private static T? Value<T>(Cells cells, Field<T> field)
        where T : struct => cells.TryGetValue(field.Name, out var reading) ? field.Value(reading) : null;

    private static T Require<T>(Cells cells, Field<T> field)
        where T : struct => Value(cells, field)
        ?? throw Missing(field, "Give a latitude and a longitude, or an easting, a northing and their grid");

    private static RefusalException Missing(Field field, string advice) =>
        new($"The {field} is missing. {advice}.", ProblemCodes.Missing) { Field = field.Name };

    private static T About<T>(Field field, string written, Func<string, T> find)
    {
        try
        {
            return find(written);
        }
        catch (RefusalException refusal)
        {
            throw refusal.About(field.Name, written);
        }
        catch (ProjUnavailableException absent)
        {
            throw new RefusalException(absent.Message) { Field = field.Name };
        }
    }

    private static GeodeticPosition At(Site site) => new(
        Math.Round(site.Latitude.Degrees, DegreeDecimals), Math.Round(site.Longitude.Signed().Degrees, DegreeDecimals));

    private static GeodeticPosition FromAngles(Cells cells) =>
        At(new Site(Require(cells, Fields.GeodeticLatitude), Require(cells, Fields.GeodeticLongitude)));

    private (GeodeticPosition, Datum?) FromGrid(Cells cells, Datum? named, bool allowsDistant)
    {
        var easting = Require(cells, CoordinateFields.Easting);
        var northing = Require(cells, CoordinateFields.Northing);
        var grid = Text(cells, CoordinateFields.Grid)
            ?? throw Missing(CoordinateFields.Grid, "Give one such as UTM 33N or EPSG:27700");
        if (GridNames.IsFile(grid))
        {
            var message = $"The grid '{Spelling.Quotable(grid)}' is a file, which a table or a form cannot name. "
                + "Write the file's text in its place, or leave it out and give the file with --grid.";
            throw new RefusalException(message) { Field = CoordinateFields.Grid.Name };
        }

        var found = About(
            CoordinateFields.Grid, grid, name => GridPlace.Locate(name, easting, northing, proj, named?.Ellipsoid));
        if (found.Datum is { } own && named?.IsSameAs(own) == false)
        {
            var message = $"The grid {found.Grid} is on {own}, and not on {named}. Leave the datum out.";
            throw new RefusalException(message) { Field = Fields.Datum.Name };
        }

        if (found.Warning is { } outside && !allowsDistant)
        {
            var message = $"{outside} Are the easting and the northing swapped? If it is meant, allow the distance.";
            throw new ConflictException(message) { Field = OverrideFields.Distance };
        }

        return (At(found.Site) with { FromGrid = new(found.Grid, easting, northing) }, found.Datum ?? named);
    }
}
