using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>Carries a station's astronomic azimuths to the ellipsoid and the map, as far as its book says how.</summary>
internal sealed class MapBearings
{
    /// <summary>No deflection of the vertical is larger.</summary>
    private const double MostDeflectionArcsec = 90;

    /// <summary>A zone is used up to the middle of the next.</summary>
    private const double ZoneDegrees = 6;

    /// <summary>Further from the central meridian the series give no bearing.</summary>
    private const double SeriesDegrees = 30;

    private readonly Observations read;
    private readonly Site astronomic;
    private readonly Angle? latitude;
    private readonly Angle? longitude;
    private readonly MapGrid? grid;

    public MapBearings(Observations read, Site astronomic)
    {
        (this.read, this.astronomic) = (read, astronomic);
        latitude = read.Book.Get(Fields.GeodeticLatitude);
        longitude = read.Book.GreenwichLongitude(Fields.GeodeticLongitude);
        grid = read.Book.Text(Fields.Grid) is { } name ? MapGrid.Parse(name) : null;
        if (grid is not null && read.Book.Text(Fields.Ellipsoid) is { } ellipsoid)
        {
            grid = grid with { Named = Ellipsoid.Named(ellipsoid) };
        }
    }

    public Deflection? Deflection
    {
        get
        {
            var (xi, eta) = Laplace.Deflection(astronomic, Geodetic);
            return HasGeodetic ? new Deflection(latitude is null ? null : xi.Arcseconds, longitude is null ? null : eta.Arcseconds) : null;
        }
    }

    private bool HasGeodetic => latitude is not null || longitude is not null;

    /// <summary>A missing coordinate is taken as the astronomic one.</summary>
    private Site Geodetic => new(latitude ?? astronomic.Latitude, longitude ?? astronomic.Longitude);

    private double DegreesFromMeridian => (Geodetic.Longitude - grid!.CentralMeridian).Signed().Abs().Degrees;

    public MarkAzimuth Carry(MarkAzimuth azimuth, Angle zenithDistance)
    {
        if (!HasGeodetic && grid is null)
        {
            return azimuth;
        }

        var laplace = Laplace.Correction(astronomic, Geodetic, azimuth.Angle, zenithDistance);
        azimuth = azimuth with { LaplaceArcsec = laplace.Arcseconds, GeodeticDegrees = (azimuth.Angle + laplace).Positive().Degrees };
        if (grid is null || DegreesFromMeridian > SeriesDegrees)
        {
            return azimuth;
        }

        var convergence = grid.Convergence(Geodetic);
        var bearing = azimuth.Angle + laplace - convergence;
        Angle? toChord = read.Book.Get(Fields.MarkDistance, azimuth.Mark) is { } metres ? grid.ArcToChord(Geodetic, bearing, metres) : null;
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
        var apart = astronomic.DistanceTo(Geodetic).Arcseconds;
        if (apart > MostDeflectionArcsec)
        {
            var key = longitude is null ? Fields.GeodeticLatitude : Fields.GeodeticLongitude;
            yield return Finding.Warning("deflection", [read.LineOf(key)],
                $"The geodetic position is {Size(apart)} from the astronomic one, more than any deflection of the vertical. "
                + "One of them is wrong.");
        }

        if (grid is not null && DegreesFromMeridian > ZoneDegrees)
        {
            yield return Finding.Warning("grid-zone", [read.LineOf(Fields.Grid)],
                $"The station is {DegreesFromMeridian:0}° from the central meridian of {grid}. Check the zone's number.");
        }

        if (grid is not null && read.Marks.FirstOrDefault(mark => read.Book.Find(Fields.MarkDistance, mark) is null) is { } unmeasured)
        {
            yield return Finding.Note("no-arc-to-chord", [read.LineOf(Fields.Grid)],
                $"{unmeasured} has no mark distance, so its grid bearing lacks the arc-to-chord term: up to 0.8″ a kilometre.");
        }
    }
}
