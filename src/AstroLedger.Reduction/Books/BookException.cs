namespace AstroLedger.Reduction;

/// <summary>One thing that is wrong with a book.</summary>
/// <param name="Line">Null where it is on no line, such as something missing.</param>
public sealed record Problem(int? Line, string Message);

/// <summary>A book cannot be read or reduced. It holds every problem that was found.</summary>
public sealed class BookException(IReadOnlyList<Problem> problems, string? file = null) : RefusalException(Describe(problems, file))
{
    private const int MostShown = 50;

    public BookException(int? line, string message)
        : this([new Problem(line, message)])
    {
    }

    public IReadOnlyList<Problem> Problems { get; } = problems;

    /// <summary>The same problems, placed in a file.</summary>
    public BookException In(string name) => new(Problems, name);

    public static void ThrowIfAny(IReadOnlyList<Problem> problems, string? file = null)
    {
        if (problems.Count > 0)
        {
            throw new BookException([.. problems.Distinct().OrderBy(problem => problem.Line)], file);
        }
    }

    private static string Describe(IReadOnlyList<Problem> problems, string? file)
    {
        string Placed(Problem problem) => (file, problem.Line) switch
        {
            (null, null) => problem.Message,
            (null, var line) => $"line {line}: {problem.Message}",
            (_, var line) => $"{file}:{line ?? 1}: {problem.Message}",
        };
        var more = problems.Count > MostShown ? $"\n… and {problems.Count - MostShown} more." : "";
        return string.Join('\n', problems.Take(MostShown).Select(Placed)) + more;
    }
}
