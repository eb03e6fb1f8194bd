namespace AstroLedger.Reduction;

/// <summary>Carries a station's astronomic azimuths to the ellipsoid and the map, as far as its book says how.</summary>
internal sealed class MapBearings
{
    private readonly Observations read;
    private readonly Site astronomic;
    private readonly Site geodetic;
    private readonly (bool Latitude, bool Longitude) has;
    private readonly MapGrid? grid;

    /// <remarks>A missing geodetic coordinate is taken as the astronomic one.</remarks>
    public MapBearings(Observations read, Site astronomic)
    {
        var book = read.Book;
        var (latitude, longitude) = (book.Get(Fields.GeodeticLatitude), book.GreenwichLongitude(Fields.GeodeticLongitude));
        (this.read, this.astronomic, has) = (read, astronomic, (latitude is not null, longitude is not null));
        geodetic = new Site(latitude ?? astronomic.Latitude, longitude ?? astronomic.Longitude);
        grid = book.Text(Fields.Grid) is { } name ? MapGrid.Parse(name) : null;
        grid = grid is not null && book.Text(Fields.Ellipsoid) is { } ellipsoid ? grid with { Named = Ellipsoid.Named(ellipsoid) } : grid;
    }

    public Deflection? Deflection => has != default && Laplace.Deflection(astronomic, geodetic) is var (xi, eta)
        ? new Deflection(has.Latitude ? xi.Arcseconds : null, has.Longitude ? eta.Arcseconds : null)
        : null;

    private double DegreesFromMeridian => Math.Abs((geodetic.Longitude - grid!.CentralMeridian).Signed().Degrees);

    public MarkAzimuth Carry(MarkAzimuth azimuth, Angle zenithDistance)
    {
        if (has == default && grid is null)
        {
            return azimuth;
        }

        var laplace = Laplace.Correction(astronomic, geodetic, azimuth.Angle, zenithDistance);
        azimuth = azimuth with { LaplaceArcsec = laplace.Arcseconds, GeodeticDegrees = (azimuth.Angle + laplace).Positive().Degrees };
        if (grid is null || DegreesFromMeridian > 30)
        {
            return azimuth;
        }

        var convergence = grid.Convergence(geodetic);
        var bearing = azimuth.Angle + laplace - convergence;
        var toChord = read.Book.Get(Fields.MarkDistance, azimuth.Mark) is { } metres ? grid.ArcToChord(geodetic, bearing, metres) : (Angle?)null;
        return azimuth with
        {
            Grid = (grid with { Named = grid.Ellipsoid }).ToString(),
            ConvergenceDegrees = convergence.Degrees,
            ArcToChordArcsec = toChord?.Arcseconds,
            GridDegrees = (bearing + (toChord ?? Zero)).Positive().Degrees,
        };
    }

    public IEnumerable<Finding> Check()
    {
        if (astronomic.DistanceTo(geodetic).Arcseconds is > 90 and var apart)
        {
            yield return new Finding(
                "deflection",
                Severity.Warning,
                [read.LineOf(has.Longitude ? Fields.GeodeticLongitude : Fields.GeodeticLatitude)],
                $"The geodetic position is {Codes.Size(apart)} from the astronomic one, more than any deflection of the vertical. One of them is wrong.");
        }

        if (grid is not null && DegreesFromMeridian > 6)
        {
            yield return new Finding(
                "grid-zone",
                Severity.Warning,
                [read.LineOf(Fields.Grid)],
                $"The station is {DegreesFromMeridian:0}° from the central meridian of {grid}. Check the zone's number.");
        }

        if (grid is not null && read.Marks.FirstOrDefault(mark => read.Book.Find(Fields.MarkDistance, mark) is null) is { } unmeasured)
        {
            yield return new Finding(
                "no-arc-to-chord",
                Severity.Note,
                [read.LineOf(Fields.Grid)],
                $"{unmeasured} has no mark distance, so its grid bearing lacks the arc-to-chord term: up to 0.8″ a kilometre.");
        }
    }
}
