using System.Text.Json.Serialization;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Books;

/// <summary>One thing that is wrong with a book.</summary>
/// <param name="Line">Null where it is on no line, as when something is missing.</param>
/// <remarks>Stored results hold only the line and the message, and their hashes rest on that.</remarks>
public sealed record Problem(int? Line, string Message)
{
    /// <summary>The kind of problem, as a word that programs can rely on.</summary>
    [JsonIgnore]
    public string Code { get; init; } = ProblemCodes.Invalid;

    /// <summary>The header key or the column that is at fault, if there is just one.</summary>
    [JsonIgnore]
    public string? Field { get; init; }

    /// <summary>Whether the book only has too few sights. No reading is then at fault, whatever the line.</summary>
    [JsonIgnore]
    public bool LacksSights { get; init; }

    /// <summary>Puts a parser's refusal on its line.</summary>
    public static Problem FromRefusal(RefusalException refusal, int? line) =>
        new(line, refusal.Message) { Code = refusal.Code, Field = refusal.Field };
}

/// <summary>The kinds of <see cref="Problem"/>. Programs match on them, so none may change.</summary>
public static class ProblemCodes
{
    /// <summary>What is written cannot be taken.</summary>
    public const string Invalid = "invalid";

    /// <summary>A header key or a cell that is needed is not given.</summary>
    public const string Missing = "missing";
}

/// <summary>A book cannot be read or reduced. It holds every problem that was found.</summary>
/// <remarks>Its code and line are those of its first problem. It names a field only if all its problems do.</remarks>
public sealed class BookException : RefusalException
{
    private const int MostShown = 50;

    public BookException(IReadOnlyList<Problem> problems, string? file = null)
        : base(Describe(problems, file), problems.Count > 0 ? problems[0].Code : ProblemCodes.Invalid)
    {
        Problems = problems;
        if (problems is [var first, ..])
        {
            Line = first.Line;
            Field = problems.All(problem => problem.Field == first.Field) ? first.Field : null;
        }
    }

    public BookException(int? line, string message)
        : this([new Problem(line, message)])
    {
    }

    /// <summary>Refuses what is written in one header key or column.</summary>
    public BookException(int? line, Field field, string message)
        : this([new Problem(line, message) { Field = field.Name }])
    {
    }

    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>Refuses a book for the lack of one header key or cell.</summary>
    public static BookException Missing(int? line, Field field, string message) =>
        new([new Problem(line, message) { Code = ProblemCodes.Missing, Field = field.Name }]);

    /// <summary>Refuses a book that further sights could complete.</summary>
    public static BookException TooFewSights(int? line, string message) =>
        new([new Problem(line, message) { LacksSights = true }]);

    public static void ThrowIfAny(IReadOnlyList<Problem> problems, string? file = null)
    {
        if (problems.Count > 0)
        {
            var distinct = problems.DistinctBy(problem => (problem.Line, problem.Message));
            throw new BookException([.. distinct.OrderBy(problem => problem.Line)], file);
        }
    }

    /// <summary>The same problems, with the name of their file in the message.</summary>
    public BookException In(string name) => new(Problems, name);

    private static string Describe(IReadOnlyList<Problem> problems, string? file)
    {
        var shown = string.Join('\n', problems.Take(MostShown).Select(problem => WithPlace(problem, file)));
        return problems.Count > MostShown ? $"{shown}\n… and {problems.Count - MostShown} more." : shown;
    }

    private static string WithPlace(Problem problem, string? file)
    {
        if (file is not null)
        {
            return $"{file}:{problem.Line ?? 1}: {problem.Message}";
        }

        return problem.Line is { } line ? $"line {line}: {problem.Message}" : problem.Message;
    }
}
