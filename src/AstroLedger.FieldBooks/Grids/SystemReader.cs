using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Grids;

/// <summary>Turns PROJ's objects into grids, datums and transformations, which are plain data.</summary>
internal sealed class SystemReader(ProjContext context, SystemSearch search, DataFolders folders)
{
    private const int Wkt2 = 2;
    private const int PartialIntersection = 1;
    private const int DiscardIfGridIsMissing = 1;

    private nint Handle => context.Handle;

    /// <summary>The datum of any system that has one.</summary>
    public Datum ReadDatum(ProjObject system)
    {
        using var geodetic = Proj.GeodeticSystem(Handle, system);
        if (geodetic.IsInvalid)
        {
            throw new RefusalException($"is {system.Name}, which is not tied to the Earth by a geodetic datum");
        }

        if (search.Identify(geodetic) is not { } code)
        {
            return new Datum(geodetic.Name, Code: null, ReadEllipsoid(geodetic));
        }

        using var known = Proj.Create(Handle, code);
        var name = known.IsInvalid ? geodetic.Name : known.Name;
        return Datum.FindBuiltIn(code) ?? new Datum(name, known.IsInvalid ? null : code, ReadEllipsoid(geodetic));
    }

    /// <exception cref="RefusalException">The system is not a grid, or PROJ cannot compute on it.</exception>
    public ProjectedGrid ReadGrid(ProjObject system)
    {
        switch (system.Type)
        {
            case ProjType.Projected:
                return ReadProjected(system);
            case ProjType.Bound:
                return ReadBound(system);
            case ProjType.Compound:
                using (var horizontal = Proj.Part(Handle, system, 0))
                {
                    return ReadGrid(horizontal);
                }

            default:
                throw new RefusalException($"is {system.Name}, which is not a map projection and has no grid north");
        }
    }

    /// <summary>Those that can be run with the grid files on this machine.</summary>
    public List<Transformation> ReadTransformations(ProjObject source, ProjObject target) =>
        context.Read(Operations(source, target), operation =>
        {
            using var normal = Proj.WithLongitudeFirst(Handle, operation);
            if (Steps(normal) is not { } steps || ReadFiles(operation) is not { } files)
            {
                return null;
            }

            // Only the database knows that a distribution's file stands for the one that a pipeline names.
            foreach (var (asked, file) in files)
            {
                steps = steps.Replace(asked, file.Name, StringComparison.Ordinal);
            }

            if (!CanRun(steps))
            {
                return null;
            }

            var text = Join(FromGreenwichDegrees(source, "+step"), steps, FromGreenwichDegrees(target, "+step +inv"));
            var accuracyMetres = Proj.AccuracyMetres(Handle, operation);
            return new Transformation(
                WithoutConversions(operation.Name),
                accuracyMetres < 0 ? null : accuracyMetres,
                IsBallpark: Proj.IsBallpark(Handle, operation) != 0,
                ReadArea(operation),
                new Pipeline(text, [.. files.Values]));
        });

    /// <summary>Leaves out of a name the steps that only change the kind of coordinates.</summary>
    private static string WithoutConversions(string name)
    {
        string[] conversions = ["Conversion from ", "axis order change"];
        var steps = name.Split(" + ").Where(step => !conversions.Any(step.Contains));
        return string.Join(" + ", steps.DefaultIfEmpty(name));
    }

    private static string Join(params string?[] steps) =>
        string.Join(' ', steps.OfType<string>().Prepend(Pipeline.Start));

    /// <summary>That is the custom on south-oriented grids, on Křovák's, and on NAD27's state planes.</summary>
    private static bool HasBearingsFromSouth(ProjectedGrid grid)
    {
        var isStatePlane = grid.Datum.Name == "NAD27"
            && grid.Unit == "US survey foot"
            && !grid.Name.Contains("BLM", StringComparison.Ordinal);
        return grid.CountsSouth || isStatePlane || grid.Pipeline.Text.Contains("krovak", StringComparison.Ordinal);
    }

    private ProjectedGrid ReadProjected(ProjObject system)
    {
        using var geodetic = Proj.GeodeticSystem(Handle, system);
        var grids = context.Read(Operations(geodetic, system), operation =>
        {
            using var normal = Proj.WithLongitudeFirst(Handle, operation);
            return Steps(normal) is { } steps && CanRun(steps) ? ReadProjection(system, normal, steps) : null;
        });
        return grids is [var grid, ..]
            ? grid with { HasBearingsFromSouth = HasBearingsFromSouth(grid) }
            : throw new RefusalException($"is {system.Name}, whose projection PROJ cannot compute");
    }

    private ProjectedGrid ReadProjection(ProjObject system, ProjObject operation, string steps)
    {
        using var source = Proj.Source(Handle, operation);
        using var target = Proj.Target(Handle, operation);
        var first = ReadAxis(target, 0);
        var second = ReadAxis(target, 1);

        // Near a pole both axes run north, or both south, each along its own meridian. PROJ puts the easting first.
        var isPolar = first.Direction == second.Direction;
        var isSwapped = !isPolar && first.Direction is ("north" or "south");
        var (eastWest, northSouth) = isSwapped ? (second, first) : (first, second);
        if (!isPolar && (eastWest.Direction, northSouth.Direction) is not ("east" or "west", "north" or "south"))
        {
            throw new RefusalException($"has axes to the {first.Direction} and the {second.Direction}: no grid north");
        }

        var swap = isSwapped ? "+step +proj=axisswap +order=2,1" : null;
        var pipeline = new Pipeline(Join(FromGreenwichDegrees(source, "+step"), steps, swap), []);
        return new ProjectedGrid(system.Name, system.Code, ReadDatum(system), ReadArea(system), pipeline)
        {
            Unit = first.Unit,
            CountsWest = eastWest.Direction == "west",
            CountsSouth = !isPolar && northSouth.Direction == "south",
        };
    }

    /// <summary>A grid whose WKT ties its datum to another. The tie serves if PROJ does not know the datum.</summary>
    private ProjectedGrid ReadBound(ProjObject system)
    {
        using var unbound = Proj.Source(Handle, system);
        var grid = ReadGrid(unbound);
        if (!grid.Datum.IsLocal)
        {
            return grid;
        }

        using var geodetic = Proj.GeodeticSystem(Handle, unbound);
        using var hub = Proj.Target(Handle, system);
        using var tie = Proj.Operation(Handle, system);
        using var bound = Proj.Bind(Handle, geodetic, hub, tie);
        return grid with { Datum = grid.Datum with { Code = Proj.Text(Proj.AsWkt(Handle, bound, Wkt2, 0)) } };
    }

    private nint Operations(ProjObject source, ProjObject target)
    {
        var options = Proj.CreateSearch(Handle, 0);
        Proj.SetSpatialCriterion(Handle, options, PartialIntersection);
        Proj.SetGridAvailability(Handle, options, DiscardIfGridIsMissing);
        var list = Proj.Operations(Handle, source, target, options);
        Proj.DestroySearch(options);
        return list;
    }

    /// <summary>An operation as the steps of a pipeline. Null if PROJ has no formulas for it.</summary>
    private string? Steps(ProjObject operation) =>
        (operation.IsInvalid ? null : Proj.Text(Proj.AsPipeline(Handle, operation, 0, 0))) switch
        {
            null => null,
            var text when text.StartsWith(Pipeline.Start, StringComparison.Ordinal) =>
                text[Pipeline.Start.Length..].Trim(),
            var text => $"+step {text}",
        };

    /// <summary>PROJ writes out impossible parameters, such as a scale of zero, and only then refuses them.</summary>
    private bool CanRun(string steps)
    {
        using var operation = Proj.Create(Handle, Join(steps));
        return !operation.IsInvalid;
    }

    /// <summary>The step to a system's own unit of angle and prime meridian. Null where none is needed.</summary>
    private string? FromGreenwichDegrees(ProjObject system, string step)
    {
        using var geographic = Proj.GeodeticSystem(Handle, system);
        using var meridian = Proj.PrimeMeridian(Handle, geographic);
        _ = Proj.MeridianLongitude(Handle, meridian, out var longitude, out var meridianUnitRadians, 0);
        var unitRadians = ReadAxis(geographic, 0).UnitInSi;
        var scale = Math.Round(double.DegreesToRadians(1) / unitRadians, 14);
        var offset = 0 - longitude * meridianUnitRadians / unitRadians;
        return scale == 1 && offset == 0
            ? null
            : FormattableString.Invariant($"{step} +proj=affine +xoff={offset} +s11={scale} +s22={scale}");
    }

    private Axis ReadAxis(ProjObject system, int index)
    {
        using var axes = Proj.Axes(Handle, system);
        _ = Proj.Axis(Handle, axes, index, out _, 0, out var direction, out var unitInSi, out var unit, 0, 0);
        return new Axis(Proj.Text(direction) ?? "", Proj.Text(unit) ?? "", unitInSi);
    }

    private Ellipsoid ReadEllipsoid(ProjObject system)
    {
        using var ellipsoid = Proj.Ellipsoid(Handle, system);
        _ = Proj.EllipsoidShape(Handle, ellipsoid, out var radiusMetres, 0, 0, out var inverseFlattening);
        return new Ellipsoid(ellipsoid.Name, radiusMetres, inverseFlattening);
    }

    /// <remarks>PROJ gives −1000 for bounds that it does not know.</remarks>
    private AreaOfUse? ReadArea(ProjObject item) =>
        Proj.Area(Handle, item, out var west, out var south, out var east, out var north, out var description) != 0
        && west >= -180
        && south <= north
            ? new AreaOfUse(west, south, east, north) { IsOffshore = IsOffshore(Proj.Text(description) ?? "") }
            : null;

    /// <summary>EPSG writes "Norway - offshore south of 62°N", or "France - onshore and offshore".</summary>
    private static bool IsOffshore(string area) =>
        area.Contains("- offshore", StringComparison.Ordinal) && !area.Contains("onshore", StringComparison.Ordinal);

    /// <summary>The grid files that an operation reads, by the names that it uses. Null if one is missing.</summary>
    private Dictionary<string, GridFile>? ReadFiles(ProjObject operation)
    {
        var files = new Dictionary<string, GridFile>();
        for (var index = 0; index < Proj.GridFileCount(Handle, operation); index++)
        {
            _ = Proj.GridFile(Handle, operation, index, out var name, out var path, 0, 0, 0, 0, out _);
            if (folders.Find(Path.GetFileName(Proj.Text(path) ?? "")) is not { } file)
            {
                return null;
            }

            files[Proj.Text(name)!] = file;
        }

        return files;
    }

    /// <param name="UnitInSi">The unit in metres or radians.</param>
    private sealed record Axis(string Direction, string Unit, double UnitInSi);
}
