using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Tests;

/// <summary>Shortens the simulated books and puts mistakes into them. Rows are counted from zero.</summary>
internal static class SpoiledBooks
{
    public static FieldBook Simulated(string name) => Books.Read(Books.Text($"simulated/{name}-4-noise"));

    public static SessionResult Reduce(this FieldBook book) => Reducer.Reduce(book, Books.Default);

    public static List<Row> Sights(this FieldBook book) => [.. book.RowsIn(Table.Sights)];

    public static FieldBook Only(this FieldBook book, IEnumerable<Row> sights) =>
        book with { Rows = [.. book.Rows.Where(row => row.Table != Table.Sights), .. sights] };

    public static FieldBook FirstRows(this FieldBook book, int count) => book.Only(book.Sights().Take(count));

    public static FieldBook Misread(this FieldBook book, int row, Field<Angle> column, double arcsec)
    {
        var sight = book.Sights()[row];
        if (sight.Get(column) is not { } reading)
        {
            return book;
        }

        var misread = (reading + Angle.FromArcseconds(arcsec)).Positive();
        return book.With(sight.Line, column.Name, column.Read(AngleFormat.Booked(misread, 2)));
    }

    public static FieldBook Knocked(this FieldBook book, int firstRow, int lastRow, double arcsec) =>
        Enumerable.Range(firstRow, lastRow - firstRow + 1)
            .Aggregate(book, (spoiled, row) => spoiled.Misread(row, TheodoliteFields.Horizontal, arcsec));

    /// <summary>The most by which a value differs from that of another result, in its own total errors.</summary>
    public static double TotalErrorsFrom(this SessionResult result, SessionResult sound)
    {
        var soundDegrees = sound.Estimates().ToDictionary(value => value.Quantity, value => value.Value.Degrees);
        return result.Estimates().Max(
            value => Math.Abs(value.Value.ArcsecFrom(soundDegrees[value.Quantity])) / value.Value.TotalSigmaArcsec);
    }
}
