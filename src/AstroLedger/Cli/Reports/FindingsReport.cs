using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>Findings, the gravest first, each as <c>file:line</c> so that an editor can go to it.</summary>
internal static class FindingsReport
{
    /// <param name="source">What the lines belong to: a file, or a session.</param>
    /// <param name="placeOf">Where a line is, if not at that number in the source.</param>
    public static void Write(TextWriter output, IReadOnlyList<Finding> findings, string source, Func<int, string>? placeOf = null)
    {
        output.WriteLine(findings.Count == 0 ? "\nNo findings." : "\nFindings");
        foreach (var finding in findings.OrderByDescending(finding => finding.Severity))
        {
            var place = finding.Lines is [var first, ..] ? placeOf?.Invoke(first) ?? $"{source}:{first}" : source;
            var others = finding.Lines.Count > 1 ? $" (lines {Ranges(finding.Lines)})" : "";
            output.WriteLine($"  {place}: {finding.Severity.Word()}: {finding.Message}{others} [{finding.Code}]");
            foreach (var amendment in finding.Amendments ?? [])
            {
                output.WriteLine($"    would fit: on line {amendment.Line}, {amendment.Column ?? amendment.Key} {amendment.Value}");
            }
        }
    }

    /// <summary>Line numbers in runs: 21-24, 27.</summary>
    public static string Ranges(IEnumerable<int> lines)
    {
        var (ordered, runs) = (lines.Distinct().Order().ToList(), new List<string>());
        for (int first = 0, last = 0; last < ordered.Count; last++)
        {
            if (last + 1 == ordered.Count || ordered[last + 1] != ordered[last] + 1)
            {
                runs.Add(first == last ? $"{ordered[last]}" : $"{ordered[first]}-{ordered[last]}");
                first = last + 1;
            }
        }

        return string.Join(", ", runs);
    }
}
