using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Worksheets;

/// <summary>Collects the problems and notes of a file while it is read, so that all are reported at once.</summary>
internal sealed class ReaderFindings
{
    /// <summary>A file with this many problems is not a field book, and the rest of it is not worth reading.</summary>
    private const int MostProblems = 1000;

    private readonly List<Problem> problems = [];
    private readonly List<Finding> notes = [];

    /// <summary>The notes and warnings, which do not keep the file from being used.</summary>
    public IReadOnlyList<Finding> Notes => notes;

    /// <summary>Records a problem for which <see cref="ThrowIfRefused"/> will refuse the file.</summary>
    public void Refuse(int? line, string message) => problems.Add(new Problem(line, message));

    public void Add(Finding note) => notes.Add(note);

    public void Note(string code, IEnumerable<int> lines, string message) =>
        notes.Add(new Finding(code, Severity.Note, [.. lines], message));

    public void Warn(string code, IEnumerable<int> lines, string message) =>
        notes.Add(new Finding(code, Severity.Warning, [.. lines], message));

    /// <summary>Reads something from a line. A refusal is recorded as a problem of that line, and gives null.</summary>
    public T? Try<T>(int line, Func<T?> read)
    {
        if (problems.Count >= MostProblems)
        {
            return default;
        }

        try
        {
            return read();
        }
        catch (RefusalException refusal)
        {
            problems.Add(Problem.FromRefusal(refusal, line));
            return default;
        }
    }

    /// <summary>Reads a line. A refusal is recorded as a problem of that line.</summary>
    public void Try(int line, Action read) => Try<object>(line, () =>
    {
        read();
        return null;
    });

    public void ThrowIfRefused(string fileName) => BookException.ThrowIfAny(problems, fileName);
}
