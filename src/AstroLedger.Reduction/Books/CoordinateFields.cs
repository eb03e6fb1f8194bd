using System.Globalization;
using AstroLedger.Sky;
using static AstroLedger.Reduction.Books.FieldPlaces;
using static AstroLedger.Reduction.Books.Notations;

namespace AstroLedger.Reduction.Books;

/// <summary>What is said of a station's geodetic coordinates, beside the fields that a book has too.</summary>
public static class CoordinateFields
{
    private const int FirstYear = 1750;
    private const int LastYear = 2200;
    private const decimal LargestGridCoordinate = 200_000_000;

    /// <summary>A local grid is given by its whole definition.</summary>
    private const int LongestGrid = 20_000;

    public static readonly Field<double> Height =
        new("ellipsoidal height", Header, Measure(-600, 10_000, Units.Height));

    public static readonly Field Epoch = new("epoch", Header, Term(StandardiseEpoch));
    public static readonly Field<double> Sigma = new("sigma", Header, Measure(0, 1000, Units.Height));
    public static readonly Field<double> HeightSigma = new("height sigma", Header, Measure(0, 1000, Units.Height));
    public static readonly Field Source = new("source", Header, Text());
    public static readonly Field Grid = new("grid", Header, Text(LongestGrid));

    /// <summary>In the grid's own unit, as <see cref="Northing"/> is.</summary>
    public static readonly Field<double> Easting =
        new("easting", Header, Number(-LargestGridCoordinate, LargestGridCoordinate));

    public static readonly Field<double> Northing =
        new("northing", Header, Number(-LargestGridCoordinate, LargestGridCoordinate));

    /// <summary>The station that a mark is.</summary>
    public static readonly Field MarkStation = new("mark station", Header, Text());

    /// <summary>Those that describe a position.</summary>
    public static readonly IReadOnlyList<Field> OfPosition =
    [
        Fields.GeodeticLatitude, Fields.GeodeticLongitude, Easting, Northing, Grid, Height,
        Fields.Datum, Epoch, Sigma, HeightSigma, Source,
    ];

    public static double EpochOf(Reading reading) => double.Parse(reading.Term!, CultureInfo.InvariantCulture);

    private static string StandardiseEpoch(string text)
    {
        var isYear = double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var year);
        if (!isYear && DateOnly.TryParseExact(text, "yyyy-MM-dd", out var date))
        {
            year = date.Year + (date.DayOfYear - 0.5) / (DateTime.IsLeapYear(date.Year) ? 366 : 365);
        }

        return year is >= FirstYear and <= LastYear
            ? year.ToString("0.0##", CultureInfo.InvariantCulture)
            : throw new RefusalException("is not a year or a date; write it like 2020.5 or 2020-07-01");
    }
}
