using System.Collections.ObjectModel;

namespace AstroLedger.FieldBooks;

/// <summary>A session as it was found in a file.</summary>
/// <param name="Name">The file, or the file and its sheet: what a message puts before a line number.</param>
/// <param name="Notes">What the reader passed over or assumed. They belong with the findings of the reduction.</param>
public sealed record BookInFile(string Name, FieldBook Book, IReadOnlyList<Finding> Notes)
{
    /// <summary>The true places of lines that were joined on from elsewhere, as an instrument file's header is.</summary>
    internal IReadOnlyDictionary<int, string> Joined { get; init; } = ReadOnlyDictionary<int, string>.Empty;

    /// <summary>Where a person finds a line of the book: <c>night-2.csv:31</c>.</summary>
    public string Place(int line) => Joined.GetValueOrDefault(line) ?? $"{Name}:{line}";

    /// <summary>A refusal of the book, with each problem at its place.</summary>
    public BookException Placed(BookException refusal) =>
        Joined.Count == 0
            ? refusal.In(Name)
            : new([.. refusal.Problems.Select(problem => new Problem(null, $"{Place(problem.Line ?? 1)}: {problem.Message}"))]);
}
