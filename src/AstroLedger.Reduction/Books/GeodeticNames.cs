using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Books;

/// <summary>Finds the grid and the datum that a book names.</summary>
public static class GeodeticNames
{
    /// <summary>Refuses a <c>grid</c> or a <c>datum</c> that stands for nothing, or for several.</summary>
    public static void Require(Field key, Reading value, IProjLibrary proj)
    {
        if (key == Fields.Grid)
        {
            FindGrid(value, proj);
        }
        else if (key == Fields.Datum)
        {
            FindDatum(value, proj);
        }
    }

    /// <summary>The book, knowing the datum of its geodetic coordinates: the one named, or else its grid's.</summary>
    /// <exception cref="BookException">Its grid or its datum stands for nothing, or for several.</exception>
    internal static FieldBook WithDatum(this FieldBook book, IProjLibrary proj)
    {
        var grid = book.FindGrid(proj);
        var datum = book.Find(Fields.Datum) is { } line ? OnLine(line, value => FindDatum(value, proj)) : grid?.Datum;
        var hasCoordinates = (book.Find(Fields.GeodeticLatitude) ?? book.Find(Fields.GeodeticLongitude)) is not null;
        return datum is not null && hasCoordinates ? book with { DatumName = datum.Name } : book;
    }

    /// <summary>Null for a book with no grid, or with a built-in zone.</summary>
    internal static ProjectedGrid? FindGrid(this FieldBook book, IProjLibrary proj) =>
        book.Find(Fields.Grid) is { } line ? OnLine(line, value => FindGrid(value, proj)) : null;

    private static ProjectedGrid? FindGrid(Reading value, IProjLibrary proj) =>
        About(Fields.Grid, value, text => GridNames.IsZone(text) ? null : proj.FindGrid(text));

    private static Datum FindDatum(Reading value, IProjLibrary proj) => About(Fields.Datum, value, proj.FindDatum);

    private static T About<T>(Field key, Reading value, Func<string, T> find)
    {
        try
        {
            return find(value.Term ?? value.Written);
        }
        catch (RefusalException refusal)
        {
            throw refusal.About(key.Name, value.Written);
        }
    }

    private static T OnLine<T>(HeaderLine line, Func<Reading, T> find)
    {
        try
        {
            return find(line.Value);
        }
        catch (RefusalException refusal)
        {
            throw new BookException([Problem.FromRefusal(refusal, line.Line)]);
        }
    }
}
