using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Observing;

/// <summary>A value that a book's header says was published at the time.</summary>
/// <param name="Value">From Greenwich and from the north, whatever the book counts from.</param>
internal sealed record PublishedFigure(Quantity Quantity, HeaderLine Line, Angle Value)
{
    /// <summary>The rounding that is assumed of a value with fractions of a second.</summary>
    private const double FinestRoundingArcsec = 0.1;

    public string? Mark => Quantity.Mark;

    /// <summary>Half its last figure, which may be a minute, a tenth of a minute or a second.</summary>
    public double RoundingArcsec => Line.Value.HalfStepArcsec(60, 6, 1) ?? FinestRoundingArcsec;

    public static List<PublishedFigure> ReadAll(Observations observations)
    {
        var book = observations.Book;
        var published = new List<PublishedFigure>();
        if (book.Find(Fields.PublishedLatitude) is { } latitudeLine)
        {
            published.Add(new(Quantity.Latitude, latitudeLine, Fields.PublishedLatitude.Value(latitudeLine.Value)));
        }

        if (book.Find(Fields.PublishedLongitude) is { } longitudeLine)
        {
            var longitude = book.GreenwichLongitude(Fields.PublishedLongitude)!.Value;
            published.Add(new(Quantity.Longitude, longitudeLine, longitude.Signed()));
        }

        foreach (var mark in observations.Marks)
        {
            if (book.Find(Fields.PublishedAzimuth, mark) is { } azimuthLine)
            {
                var azimuth = book.FromNorth(Fields.PublishedAzimuth.Value(azimuthLine.Value))!.Value;
                published.Add(new(Quantity.Azimuth(mark), azimuthLine, azimuth.Positive()));
            }
        }

        return published;
    }
}
