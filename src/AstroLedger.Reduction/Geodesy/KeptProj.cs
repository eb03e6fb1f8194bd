using AstroLedger.Sky;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>What PROJ's database answered while one result was computed.</summary>
/// <remarks>It is stored with the result, so none of its members, or theirs, may be renamed or removed.</remarks>
public sealed record ProjAnswers(
    IReadOnlyList<NameAnswer<Datum>> Datums,
    IReadOnlyList<NameAnswer<ProjectedGrid>> Grids,
    IReadOnlyList<TransformationAnswer> Transformations);

/// <summary>What a name was found to stand for, or why it was refused.</summary>
public sealed record NameAnswer<T>(string Asked, T? Found, string? Refusal)
    where T : class;

/// <summary>The transformation that was chosen between two datums at a place.</summary>
public sealed record TransformationAnswer(
    string? Source, string? Target, double LatitudeDegrees, double LongitudeDegrees, Transformation? Found);

/// <summary>
/// Asks PROJ's database each question once, and keeps the answer. Given the answers of an earlier computation, it
/// repeats that computation whatever this machine's database would now say.
/// </summary>
public sealed class KeptProj(IProjLibrary library, ProjAnswers? earlier = null) : IProjLibrary
{
    /// <summary>Places that agree to a thousandth of a degree, or about 100 m, share a transformation.</summary>
    private const int PlaceDecimals = 3;

    private const double SamePlaceDegrees = 0.001;

    private readonly Lock turn = new();
    private readonly List<NameAnswer<Datum>> datums = [.. earlier?.Datums ?? []];
    private readonly List<NameAnswer<ProjectedGrid>> grids = [.. earlier?.Grids ?? []];
    private readonly List<TransformationAnswer> transformations = [.. earlier?.Transformations ?? []];

    /// <summary>Null if nothing was asked.</summary>
    public ProjAnswers? Answers()
    {
        lock (turn)
        {
            var isEmpty = datums.Count + grids.Count + transformations.Count == 0;
            return isEmpty ? null : new ProjAnswers([.. datums], [.. grids], [.. transformations]);
        }
    }

    public Datum FindDatum(string name) => Datum.FindBuiltIn(name) ?? Find(datums, name, library.FindDatum);

    public ProjectedGrid FindGrid(string text) => Find(grids, text, library.FindGrid);

    public Transformation? FindTransformation(Datum source, Datum target, Site place)
    {
        var (longitudeDegrees, latitudeDegrees) = Pipeline.ToPoint(place);
        bool IsAsked(TransformationAnswer answer) =>
            (answer.Source, answer.Target) == (source.Code, target.Code)
            && Math.Abs(answer.LatitudeDegrees - latitudeDegrees) < SamePlaceDegrees
            && Math.Abs(answer.LongitudeDegrees - longitudeDegrees) < SamePlaceDegrees;

        lock (turn)
        {
            if (transformations.Find(IsAsked) is { } known)
            {
                return known.Found;
            }

            var found = library.FindTransformation(source, target, place);
            transformations.Add(new(source.Code, target.Code, Round(latitudeDegrees), Round(longitudeDegrees), found));
            return found;
        }
    }

    public (double X, double Y)? Run(Pipeline pipeline, (double X, double Y) point, bool inverse, double? epoch) =>
        library.Run(pipeline, point, inverse, epoch);

    /// <remarks>Adding zero turns −0, which PostgreSQL does not store, into 0.</remarks>
    private static double Round(double degrees) => Math.Round(degrees, PlaceDecimals) + 0.0;

    private static NameAnswer<T> Ask<T>(string text, Func<string, T> find)
        where T : class
    {
        try
        {
            return new NameAnswer<T>(text, find(text), Refusal: null);
        }
        catch (RefusalException refusal)
        {
            return new NameAnswer<T>(text, Found: null, refusal.Message);
        }
    }

    private T Find<T>(List<NameAnswer<T>> answers, string text, Func<string, T> find)
        where T : class
    {
        lock (turn)
        {
            if (answers.Find(known => known.Asked == text) is not { } answer)
            {
                answers.Add(answer = Ask(text, find));
            }

            return answer.Found ?? throw new RefusalException(answer.Refusal!);
        }
    }
}
