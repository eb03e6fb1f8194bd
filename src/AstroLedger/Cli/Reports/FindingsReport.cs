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
            var others = finding.Lines.Count > 1 ? $" (lines {Figures.Runs(finding.Lines)})" : "";
            output.WriteLine($"  {place}: {finding.Severity.Word()}: {finding.Message}{others} [{finding.Code}]");
            foreach (var amendment in finding.Amendments ?? [])
            {
                output.WriteLine($"    would fit: on line {amendment.Line}, {amendment.Column ?? amendment.Key} {amendment.Value}");
            }
        }
    }
}
