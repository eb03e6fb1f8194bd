namespace AstroLedger.FieldBooks;

/// <summary>Collects what is wrong with a file and what is worth a note, so that all of it is told at once.</summary>
internal sealed class Margin
{
    /// <summary>A file with so many faults is not a field book, and nobody would read the rest.</summary>
    private const int MostProblems = 1000;

    private readonly List<Problem> problems = [];
    private readonly List<Finding> notes = [];

    public IReadOnlyList<Finding> Notes => notes;

    public bool IsFull => problems.Count >= MostProblems;

    public void Refuse(int? line, string message) => problems.Add(new Problem(line, message));

    public void Note(string code, IEnumerable<int> lines, string message) => notes.Add(new(code, Severity.Note, [.. lines], message));

    public void Warn(string code, IEnumerable<int> lines, string message) => notes.Add(new(code, Severity.Warning, [.. lines], message));

    /// <summary>The value, or null with the refusal put down against the line.</summary>
    public T? Try<T>(int line, Func<T?> read)
    {
        try
        {
            return IsFull ? default : read();
        }
        catch (RefusalException refusal)
        {
            Refuse(line, refusal.Message);
            return default;
        }
    }

    public void Try(int line, Action read) => Try<object>(line, () =>
    {
        read();
        return null;
    });

    public void ThrowIfRefused(string fileName) => BookException.ThrowIfAny(problems, fileName);
}
