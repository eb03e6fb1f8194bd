using System.Collections.ObjectModel;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;

namespace AstroLedger.FieldBooks.Tables;

/// <summary>A session as it was found in a file.</summary>
/// <param name="Name">What a message puts before a line number: the file, or the file and its worksheet.</param>
/// <param name="Notes">What the reader passed over or assumed. They belong with the findings of the reduction.</param>
public sealed record BookInFile(string Name, FieldBook Book, IReadOnlyList<Finding> Notes)
{
    /// <summary>The places of lines that came from elsewhere, such as the header of an instrument's file.</summary>
    internal IReadOnlyDictionary<int, string> PlacesOfAddedLines { get; init; } = ReadOnlyDictionary<int, string>.Empty;

    /// <summary>Where a person finds a line of the book: <c>night-2.csv:31</c>.</summary>
    public string PlaceOfLine(int line) => PlacesOfAddedLines.GetValueOrDefault(line) ?? $"{Name}:{line}";

    /// <summary>The same refusal, with each problem at the place where a person finds it.</summary>
    public BookException WithPlaces(BookException refusal)
    {
        if (PlacesOfAddedLines.Count == 0)
        {
            return refusal.In(Name);
        }

        var problems = refusal.Problems.Select(
            problem => problem with { Line = null, Message = $"{PlaceOfLine(problem.Line ?? 1)}: {problem.Message}" });
        return new BookException([.. problems]);
    }
}
