using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Sessions;

/// <summary>Turns astronomic azimuths into geodetic azimuths and grid bearings, as far as a book says how.</summary>
internal sealed class MapBearings(Observations observations, Site astronomic)
{
    /// <summary>No deflection of the vertical on Earth is larger.</summary>
    private const double MaxDeflectionArcsec = 90;

    /// <summary>Further than this from the central meridian, the projection's series give no bearing.</summary>
    private const double MaxDegreesFromMeridian = 30;

    private readonly Angle? geodeticLatitude = observations.Book.Get(Fields.GeodeticLatitude);
    private readonly Angle? geodeticLongitude = observations.Book.GreenwichLongitude(Fields.GeodeticLongitude);
    private readonly MapGrid? grid = ReadGrid(observations.Book);

    /// <summary>It has only the components whose geodetic coordinate the book gives.</summary>
    public Deflection? Deflection
    {
        get
        {
            if (!HasGeodeticCoordinate)
            {
                return null;
            }

            var (xi, eta) = Laplace.Deflection(astronomic, Geodetic);
            return new Deflection(
                XiArcsec: geodeticLatitude is null ? null : xi.Arcseconds,
                EtaArcsec: geodeticLongitude is null ? null : eta.Arcseconds);
        }
    }

    private bool HasGeodeticCoordinate => geodeticLatitude is not null || geodeticLongitude is not null;

    /// <summary>A coordinate that the book lacks is taken as the astronomic one.</summary>
    private Site Geodetic => new(geodeticLatitude ?? astronomic.Latitude, geodeticLongitude ?? astronomic.Longitude);

    /// <summary>Adds the geodetic azimuth and the grid bearing to a mark's astronomic azimuth.</summary>
    public MarkAzimuth AddBearings(MarkAzimuth azimuth, Angle zenithDistance)
    {
        if (!HasGeodeticCoordinate && grid is null)
        {
            return azimuth;
        }

        var laplace = Laplace.Correction(astronomic, Geodetic, azimuth.Angle, zenithDistance);
        var geodeticAzimuth = azimuth.Angle + laplace;
        var onEllipsoid = azimuth with
        {
            LaplaceArcsec = laplace.Arcseconds,
            GeodeticDegrees = geodeticAzimuth.Positive().Degrees,
        };
        if (grid is null || DegreesFromCentralMeridian(grid) > MaxDegreesFromMeridian)
        {
            return onEllipsoid;
        }

        var convergence = grid.Convergence(Geodetic);
        var bearingOfArc = geodeticAzimuth - convergence;
        Angle? arcToChord = observations.Book.Get(Fields.MarkDistance, azimuth.Mark) is { } metres
            ? grid.ArcToChord(Geodetic, bearingOfArc, metres)
            : null;
        return onEllipsoid with
        {
            Grid = (grid with { NamedEllipsoid = grid.Ellipsoid }).ToString(),
            ConvergenceDegrees = convergence.Degrees,
            ArcToChordArcsec = arcToChord?.Arcseconds,
            GridDegrees = (bearingOfArc + (arcToChord ?? Zero)).Positive().Degrees,
        };
    }

    public IEnumerable<Finding> Check()
    {
        var deflectionArcsec = astronomic.DistanceTo(Geodetic).Arcseconds;
        if (deflectionArcsec > MaxDeflectionArcsec)
        {
            var key = geodeticLongitude is null ? Fields.GeodeticLatitude : Fields.GeodeticLongitude;
            yield return Finding.Warning("deflection", [observations.LineOf(key)],
                $"The geodetic position is {Figures.Size(deflectionArcsec)} from the astronomic one, "
                + "more than any deflection of the vertical. One of them is wrong.");
        }

        if (grid is null)
        {
            yield break;
        }

        // A zone is used up to the middle of the next one.
        var degreesFromMeridian = DegreesFromCentralMeridian(grid);
        if (degreesFromMeridian > MapGrid.ZoneWidthDegrees)
        {
            yield return Finding.Warning("grid-zone", [observations.LineOf(Fields.Grid)],
                $"The station is {degreesFromMeridian:0}° from the central meridian of {grid}. "
                + "Check the zone's number.");
        }

        var book = observations.Book;
        if (observations.Marks.FirstOrDefault(mark => book.Find(Fields.MarkDistance, mark) is null) is { } unmeasured)
        {
            yield return Finding.Note("no-arc-to-chord", [observations.LineOf(Fields.Grid)],
                $"{unmeasured} has no mark distance, so its grid bearing lacks the arc-to-chord term: "
                + "up to 0.8″ a kilometre.");
        }
    }

    private static MapGrid? ReadGrid(FieldBook book)
    {
        if (book.Text(Fields.Grid) is not { } gridName)
        {
            return null;
        }

        var bookedGrid = MapGrid.Parse(gridName);
        return book.Text(Fields.Ellipsoid) is { } ellipsoidName
            ? bookedGrid with { NamedEllipsoid = Ellipsoid.Named(ellipsoidName) }
            : bookedGrid;
    }

    private double DegreesFromCentralMeridian(MapGrid zone) =>
        (Geodetic.Longitude - zone.CentralMeridian).Signed().Abs().Degrees;
}
