using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;
using AstroLedger.Sky.Places;

namespace AstroLedger.FieldBooks.Grids;

/// <summary>The PROJ of this machine. It is loaded when it is first needed, and serves one thread at a time.</summary>
/// <remarks>A search of its database takes milliseconds, so the answers are kept.</remarks>
public sealed class ProjLibrary : IProjLibrary
{
    /// <summary>Users choose what is asked, so no more than this many answers of a kind are kept.</summary>
    private const int MostKept = 500;

    private readonly Lock turn = new();
    private readonly Dictionary<string, Datum> datums = [];
    private readonly Dictionary<string, ProjectedGrid> grids = [];
    private readonly Dictionary<(string Source, string Target), List<Transformation>> transformations = [];
    private readonly Dictionary<string, ProjObject> pipelines = [];
    private readonly DataFolders folders = new();

    private ProjLibrary()
    {
    }

    public static ProjLibrary Shared { get; } = new();

    public static bool IsInstalled => Proj.IsInstalled;

    private ProjContext Context => field ??= new ProjContext();

    private SystemReader Reader => field ??= new SystemReader(Context, Search, folders);

    private SystemSearch Search => field ??= Proj.DatabasePath(Context.Handle) != 0
        ? new SystemSearch(Context)
        : throw new ProjUnavailableException($"PROJ does not find its database, proj.db. {Proj.HowToInstall}");

    public Datum FindDatum(string name) =>
        Datum.FindBuiltIn(name) ?? Remember(datums, name, () => ReadDatum(name.Trim()));

    public ProjectedGrid FindGrid(string text) => Remember(grids, text, () => ReadGrid(text.Trim()));

    public Transformation? FindTransformation(Datum source, Datum target, Site place)
    {
        if (source.IsLocal || target.IsLocal)
        {
            return null;
        }

        // PROJ joins no more than two published steps, which leads from no ITRF to most national datums.
        var direct = Best(source, target, place);
        return direct is not { IsBallpark: false }
            && Best(source, Datum.Wgs84, place) is { IsBallpark: false } first
            && Best(Datum.Wgs84, target, place) is { IsBallpark: false } second
                ? first.Then(second)
                : direct;
    }

    public (double X, double Y)? Run(Pipeline pipeline, (double X, double Y) point, bool inverse, double? epoch = null)
    {
        // With no time, PROJ takes a transformation at its own reference epoch.
        var coordinate = new Proj.Coordinate(point.X, point.Y, Z: 0, epoch ?? double.PositiveInfinity);
        lock (turn)
        {
            return ProjContext.Transform(Open(pipeline), coordinate, inverse) is { } result
                ? (result.X, result.Y)
                : null;
        }
    }

    private TValue Remember<TKey, TValue>(Dictionary<TKey, TValue> answers, TKey key, Func<TValue> find)
        where TKey : notnull
    {
        lock (turn)
        {
            if (answers.Count > MostKept)
            {
                answers.Clear();
            }

            return answers.TryGetValue(key, out var answer) ? answer : answers[key] = find();
        }
    }

    /// <summary>The most accurate that holds at a place, and of equals the one made for the least area.</summary>
    /// <remarks>Stations stand on land, so one that was made for the sea is a last resort, as it is in cs2cs.</remarks>
    private Transformation? Best(Datum source, Datum target, Site place)
    {
        var ranked = Remember(transformations, (source.Code!, target.Code!), () =>
        [
            .. ReadTransformations(source.Code!, target.Code!)
                .OrderBy(candidate => candidate.IsBallpark)
                .ThenBy(candidate => candidate.Area?.IsOffshore == true)
                .ThenBy(candidate => candidate.AccuracyMetres ?? double.MaxValue)
                .ThenBy(candidate => candidate.Area?.SquareDegrees() ?? double.MaxValue),
        ]);
        return ranked.Find(
            candidate => candidate.Area?.Contains(place) != false && candidate.Apply(place, this) is not null);
    }

    private Datum ReadDatum(string name)
    {
        if ((GridNames.AsCode(name) ?? Search.DatumNamed(name)) is not { } code)
        {
            return new Datum(name);
        }

        using var system = Search.Open(code);
        return Reader.ReadDatum(system);
    }

    private ProjectedGrid ReadGrid(string text)
    {
        if (GridNames.IsFile(text))
        {
            throw new RefusalException(
                "names a file that did not come with it. Put the file in the book's folder, send the two together, "
                + "or write the file's text in place of its name");
        }

        if (GridNames.IsWkt(text))
        {
            // The code that a file claims for itself says nothing of whether its numbers were edited.
            using var local = Search.ParseWkt(text);
            return Reader.ReadGrid(local) with { Code = null };
        }

        using var system = Search.Open(GridNames.AsCode(text) ?? Search.GridNamed(text));
        return Reader.ReadGrid(system);
    }

    private List<Transformation> ReadTransformations(string from, string to)
    {
        ProjObject OpenDatum(string code) => GridNames.IsWkt(code) ? Search.ParseWkt(code) : Search.Open(code);

        try
        {
            using var source = OpenDatum(from);
            using var target = OpenDatum(to);
            return Reader.ReadTransformations(source, target);
        }
        catch (RefusalException)
        {
            throw new ProjUnavailableException(
                $"PROJ's database lacks {Spelling.Quotable(from)} or {Spelling.Quotable(to)}. Install a newer PROJ.");
        }
    }

    /// <summary>A pipeline may come from another machine, so its files are checked against those of this one.</summary>
    private ProjObject Open(Pipeline pipeline)
    {
        Proj.Require();
        if (pipeline.Files.FirstOrDefault(file => folders.Find(file.Name) != file) is { } lacking)
        {
            throw new ProjUnavailableException(
                $"A transformation needs the grid file {Spelling.Quotable(lacking.Name)} with the SHA-256 "
                + $"{lacking.Sha256}, which PROJ does not have. Put it in PROJ's data folder.");
        }

        if (pipelines.TryGetValue(pipeline.Text, out var open))
        {
            return open;
        }

        if (pipelines.Count > MostKept)
        {
            pipelines.Values.ToList().ForEach(old => old.Dispose());
            pipelines.Clear();
        }

        return pipelines[pipeline.Text] = Proj.Create(Context.Handle, pipeline.Text) is { IsInvalid: false } operation
            ? operation
            : throw new ProjUnavailableException($"This PROJ cannot run '{pipeline.Text}'. Install a newer release.");
    }
}
