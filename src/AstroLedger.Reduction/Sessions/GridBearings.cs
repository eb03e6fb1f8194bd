using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Sessions;

/// <summary>Turns geodetic azimuths into bearings on the grid that a book names.</summary>
internal sealed class GridBearings
{
    /// <summary>Further than this from the central meridian, a built-in zone's series give no bearing.</summary>
    private const double MaxDegreesFromMeridian = 30;

    /// <summary>Less than this is only the rounding of a conformal projection.</summary>
    private const double LeastDistortionArcsec = 0.002;

    private readonly FieldBook book;
    private readonly IProjLibrary proj;
    private readonly Site station;
    private readonly double? epoch;

    /// <summary>That of the station's coordinates. Null where none is named, and they are on the grid's own.</summary>
    private readonly Datum? datum;

    /// <summary>Either this or the zone is null.</summary>
    private readonly ProjectedGrid? grid;

    private readonly MapGrid? zone;

    /// <param name="book">It must name a grid.</param>
    /// <param name="station">Its geodetic coordinates, with astronomic ones in place of any that it lacks.</param>
    public GridBearings(FieldBook book, Site station, GeodeticReference reference, IProjLibrary proj)
    {
        this.book = book;
        this.proj = proj;
        this.station = station;
        epoch = reference.OfStation?.Epoch;
        grid = book.FindGrid(proj);
        datum = reference.Coordinates.IsUnknown ? null : FindDatum(reference);
        if (grid is null)
        {
            zone = ReadZone(book);
            if (zone is { IsUtm: true, NamedEllipsoid: null } && !IsOnEllipsoidOf(zone) && datum is { IsLocal: false })
            {
                grid = proj.FindGrid(zone.Wgs84Code(station));
                zone = null;
            }
        }
    }

    private bool IsOnOtherDatum => grid is not null && datum is not null && !datum.IsSameAs(grid.Datum);

    /// <summary>Null where none is needed or known. A ballpark one moves nothing, and is not used.</summary>
    private Transformation? Transformation =>
        IsOnOtherDatum && proj.FindTransformation(datum!, grid!.Datum, station) is { IsBallpark: false } found
            ? found
            : null;

    private int[] Lines => [book.Find(Fields.Grid)!.Line];

    /// <param name="azimuth">It must have its geodetic azimuth.</param>
    /// <param name="metres">The distance of the mark, if it is known.</param>
    public MarkAzimuth AddTo(MarkAzimuth azimuth, double? metres)
    {
        var geodetic = FromDegrees(azimuth.GeodeticDegrees!.Value);
        var transformation = Transformation;
        var (start, direction) = transformation is null ? (station, geodetic) : Carry(transformation, geodetic, metres);
        if (Solve(start, direction, metres) is not { } line)
        {
            return azimuth;
        }

        return azimuth with
        {
            Grid = grid?.ToString() ?? $"{zone! with { NamedEllipsoid = zone.Ellipsoid }}",
            GridPipeline = grid?.Pipeline.Text,
            Transformation = transformation,
            DatumChangeArcsec = transformation is null ? null : (direction - geodetic).Signed().Arcseconds,
            ConvergenceDegrees = line.Convergence.Degrees,
            DistortionArcsec =
                line.Distortion.Abs().Arcseconds > LeastDistortionArcsec ? line.Distortion.Arcseconds : null,
            ArcToChordArcsec = line.ArcToChord?.Arcseconds,
            GridDegrees = line.Bearing.Degrees,
            GridFromSouthDegrees =
                grid?.HasBearingsFromSouth == true ? (line.Bearing + Straight).Positive().Degrees : null,
        };
    }

    /// <remarks>A built-in zone's area is checked with the rest of the book.</remarks>
    public IEnumerable<Finding> Check()
    {
        if (grid is null)
        {
            if (!IsOnEllipsoidOf(zone!))
            {
                yield return Finding.Warning("grid-datum", Lines,
                    $"The coordinates are on {datum}, and {zone} is on the ellipsoid {zone!.Ellipsoid.Name}. A zone "
                    + "names no datum, so they were not transformed, which may cost the bearing a few seconds. "
                    + "Name the grid by its EPSG code, or give the zone the coordinates' ellipsoid.");
            }

            yield break;
        }

        if (grid.DescribeIfOutside(station) is { } outside)
        {
            yield return Finding.Warning("grid-area", Lines, outside);
        }

        if (IsOnOtherDatum)
        {
            yield return DescribeChangeOfDatum(grid);
        }

        if (book.Find(Fields.Ellipsoid) is { Value.Term: { } named } line
            && !Ellipsoid.Named(named).HasShapeOf(grid.Datum.Ellipsoid!))
        {
            yield return Finding.Warning("two-ellipsoids", [line.Line],
                $"This line names {named}, but the grid is on {grid.Datum.Ellipsoid!.Name}, which is used.");
        }
    }

    private static MapGrid ReadZone(FieldBook book)
    {
        var booked = MapGrid.Parse(book.Text(Fields.Grid)!);
        return book.Text(Fields.Ellipsoid) is { } name
            ? booked with { NamedEllipsoid = Ellipsoid.Named(name) }
            : booked;
    }

    /// <summary>A station's own coordinates keep what their datum was found to be when they were recorded.</summary>
    private Datum? FindDatum(GeodeticReference reference) => reference switch
    {
        { Datum: null } => null,
        { Datum: var name } when name == grid?.Datum.Name => grid.Datum,
        { Datum: var name, OfStation: { } own } => new Datum(name, own.DatumCode, own.Ellipsoid),
        { Datum: var name } => proj.FindDatum(name),
    };

    private bool IsOnEllipsoidOf(MapGrid builtIn) => datum?.Ellipsoid?.HasShapeOf(builtIn.Ellipsoid) != false;

    private Finding DescribeChangeOfDatum(ProjectedGrid target)
    {
        var both = $"The coordinates are on {datum}, and the grid is on {target.Datum}.";
        if (Transformation is { } used)
        {
            return Finding.Note("grid-transformation", Lines, $"{both} They were transformed by {used}.");
        }

        var cause = datum!.IsLocal || target.Datum.IsLocal
            ? $"PROJ does not know the datum {(datum.IsLocal ? datum : target.Datum)}"
            : "PROJ knows only a ballpark transformation between them there";
        return Finding.Warning("grid-datum", Lines,
            $"{both} {cause}, so they were taken as they are, and may be hundreds of metres out. The grid bearing "
            + "lacks any turn between the two datums, which may be several seconds.");
    }

    /// <summary>
    /// The line on the grid's datum, from its transformed ends. Its azimuth changes with the longitude, as Laplace's
    /// equation says, and by whatever turn there is between the two datums.
    /// </summary>
    private (Site Start, Angle Azimuth) Carry(Transformation transformation, Angle azimuth, double? metres)
    {
        Site? End(double lengthMetres) =>
            transformation.Apply(Geodesic.End(station, azimuth, lengthMetres, datum!.Ellipsoid!), proj, epoch);

        // The transformation holds at the station, but a mark may stand beyond the edge of its grid file.
        var start = transformation.Apply(station, proj, epoch)!.Value;
        var ellipsoid = grid!.Datum.Ellipsoid!;
        if ((End(Math.Max(metres ?? 0, GridLine.ShortestMetres)) ?? End(GridLine.ShortestMetres)) is { } end)
        {
            return (start, Geodesic.Between(start, end, ellipsoid).Azimuth);
        }

        return (start, Geodesic.Between(start, End(-GridLine.ShortestMetres) ?? start, ellipsoid).Azimuth + Straight);
    }

    private GridLine? Solve(Site start, Angle azimuth, double? metres)
    {
        if (grid is not null)
        {
            return GridLine.Solve(start, azimuth, metres, grid.Datum.Ellipsoid!, site => grid.Project(site, proj));
        }

        return (start.Longitude - zone!.CentralMeridian).Signed().Abs().Degrees > MaxDegreesFromMeridian
            ? null
            : GridLine.Solve(start, azimuth, metres, zone.Ellipsoid, site => zone.Project(site));
    }
}
