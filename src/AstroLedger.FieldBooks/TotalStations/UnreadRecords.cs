using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>Counts what the reader of an instrument's file did not use, to make one finding of each kind.</summary>
internal sealed class UnreadRecords
{
    private const int MostKindsNamed = 10;

    private readonly List<(int Line, string Kind)> unknown = [];
    private readonly List<(int Line, string Kind)> unused = [];

    /// <summary>Something that the reader does not know, and that may be a reading or may change the others.</summary>
    /// <param name="kind">Such as <c>record 'OF'</c>.</param>
    public void Unknown(int line, string kind) => unknown.Add((line, kind));

    /// <summary>Something that the reader knows, and that the observer might expect to count.</summary>
    /// <param name="kind">In the plural, such as <c>remarks</c>.</param>
    public void Unused(int line, string kind) => unused.Add((line, kind));

    public void Report(ReaderFindings findings)
    {
        if (unknown.Count > 0)
        {
            findings.Warn(
                "record-passed-over",
                Lines(unknown),
                $"The reader does not know these, and did not use them: {Count(unknown)}. "
                + "Make sure that they hold no pointing, and do not change the circle readings.");
        }

        if (unused.Count > 0)
        {
            findings.Note("records-not-used", Lines(unused), $"These were not used: {Count(unused)}.");
        }
    }

    private static IEnumerable<int> Lines(List<(int Line, string Kind)> records) =>
        records.Select(record => record.Line).Distinct();

    private static string Count(List<(int Line, string Kind)> records)
    {
        var kinds = records.CountBy(record => record.Kind).ToList();
        var named = kinds.Take(MostKindsNamed).Select(kind => $"{kind.Key} ({Spelling.Count(kind.Value, "line")})");
        var rest = kinds.Count > MostKindsNamed ? $" and {kinds.Count - MostKindsNamed} more" : "";
        return string.Join(", ", named) + rest;
    }
}
