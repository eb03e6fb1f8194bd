using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Instruments;

/// <summary>The zenith place that one row of a book's <c>[zenith place]</c> gives.</summary>
internal sealed record ZenithPlaceReading(int Line, Angle Value)
{
    /// <summary>Reads every row of the table that is not rejected.</summary>
    public static List<ZenithPlaceReading> ReadAll(FieldBook book, VerticalCircle circle) =>
        [
            .. book
                .RowsIn(Table.ZenithPlace)
                .Where(row => row.Verdict != Verdict.Rejected)
                .Select(row => Read(row, circle)),
        ];

    private static ZenithPlaceReading Read(Row row, VerticalCircle circle)
    {
        if (row.Get(TheodoliteFields.Left) is { } left && row.Get(TheodoliteFields.Right) is { } right)
        {
            return new(row.Line, circle.ZenithPlace(left, right));
        }

        var missing = row.Has(TheodoliteFields.Left) ? TheodoliteFields.Right : TheodoliteFields.Left;
        throw BookException.Missing(
            row.Line, missing, "the zenith place needs a reading on each face, under left and right.");
    }
}
