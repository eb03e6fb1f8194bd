using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Sessions;

/// <summary>Compares what a book says with the coordinates that its station's own record has.</summary>
internal static class CoordinateChecks
{
    /// <summary>A book gives coordinates to a hundredth of a second or so.</summary>
    private const double SameArcsec = 0.01;

    /// <summary>A new solution on one datum moves a station by less than this, which is 30 m.</summary>
    private const double NewSolutionArcsec = 1;

    /// <summary>A booked distance may be a slope distance, or come from a map.</summary>
    private const double DistanceTolerance = 0.05;

    public static IEnumerable<Finding> Check(SolvedSession session, IEnumerable<MarkAzimuth> azimuths)
    {
        var book = session.Model.Observations.Book;
        return
        [
            .. CheckBooked(book, session.Known.Station.Geodetic.OfStation),
            .. azimuths.SelectMany(azimuth => CheckDistance(book, azimuth)),
        ];
    }

    private static IEnumerable<Finding> CheckBooked(FieldBook book, GeodeticPosition? own)
    {
        var (booked, datum) = PlumbLine.ReferenceIn(book);
        if (own is null || booked.IsUnknown)
        {
            yield break;
        }

        var apartArcsec = PartialPosition.Separation([booked], [new(own.Site)]).Arcseconds;
        var isOtherDatum = datum is not null && !Names.Same(datum, own.Datum);
        if (apartArcsec < SameArcsec && !isOtherDatum)
        {
            yield break;
        }

        var isDoubtful = !isOtherDatum && apartArcsec > NewSolutionArcsec;
        var advice = (isDoubtful, datum) switch
        {
            (false, _) => "",
            (true, null) => " If they are on another datum, name it in the book. If not, one of the two is wrong.",
            _ => " One of the two is wrong.",
        };
        Field[] keys = [Fields.GeodeticLatitude, Fields.GeodeticLongitude];
        var lines = keys.Select(book.Find).OfType<HeaderLine>().Select(line => line.Line);
        yield return Finding.WarningIf(isDoubtful, "geodetic-replaced", lines,
            $"The book's geodetic coordinates{(isOtherDatum ? $", on {datum}," : "")} are not used: the station has "
            + $"its own, on {own.Datum}. They differ by {Figures.Size(apartArcsec)}.{advice}");
    }

    private static IEnumerable<Finding> CheckDistance(FieldBook book, MarkAzimuth azimuth)
    {
        if (azimuth.FromCoordinates is { DistanceMetres: var computed }
            && book.Get(Fields.MarkDistance, azimuth.Mark) is { } booked
            && Math.Abs(booked - computed) > DistanceTolerance * computed)
        {
            var line = book.Find(Fields.MarkDistance, azimuth.Mark)!.Line;
            yield return Finding.Warning("mark-distance", [line],
                $"{azimuth.Mark} is booked at {booked:0} m, but the coordinates put it {computed:0} m away.");
        }
    }
}
