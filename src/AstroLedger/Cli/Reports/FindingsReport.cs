using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Reports;

/// <summary>Findings, the gravest first, each placed as <c>file:line</c> so that an editor can go to it.</summary>
internal static class FindingsReport
{
    /// <param name="source">What the lines belong to: a file or a session.</param>
    /// <param name="placeOf">Gives the place of a line, if that may differ from its number in the source.</param>
    public static void Write(
        TextWriter output, IReadOnlyList<Finding> findings, string source, Func<int, string>? placeOf = null)
    {
        placeOf ??= line => $"{source}:{line}";
        output.WriteLine(findings.Count == 0 ? "\nNo findings." : "\nFindings");
        foreach (var finding in findings.OrderByDescending(finding => finding.Severity))
        {
            var place = finding.Lines.Count == 0 ? source : placeOf(finding.Lines[0]);
            var allLines = finding.Lines.Count > 1 ? $" (lines {Figures.Runs(finding.Lines)})" : "";
            output.WriteLine($"  {place}: {finding.Severity.Word()}: {finding.Message}{allLines} [{finding.Code}]");
            foreach (var amendment in finding.Amendments ?? [])
            {
                var field = amendment.Column ?? amendment.Key;
                output.WriteLine($"    would fit: on line {amendment.Line}, {field} {amendment.Value}");
            }
        }
    }

    /// <summary>Writes nothing if there are no findings.</summary>
    public static void WriteIfAny(TextWriter output, IReadOnlyList<Finding> findings, string source)
    {
        if (findings.Count > 0)
        {
            Write(output, findings, source);
        }
    }
}
