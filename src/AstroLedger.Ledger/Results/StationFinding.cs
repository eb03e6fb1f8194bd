using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Results;

/// <summary>A finding about a station or one of its sessions.</summary>
/// <param name="Session">The one whose lines it names; null for a finding about the sessions taken together.</param>
public sealed record StationFinding(
    string Code,
    Severity Severity,
    Guid? Session,
    IReadOnlyList<int> Lines,
    string Message,
    IReadOnlyList<Amendment>? Amendments)
{
    private StationFinding(Finding finding, Guid? session)
        : this(finding.Code, finding.Severity, session, finding.Lines, finding.Message, finding.Amendments)
    {
    }

    /// <summary>Whether it says that a Laplace correction is assumed, a model's or lacking.</summary>
    public bool IsAboutLaplace() => Code is "laplace-assumed" or "laplace-from-model" or "no-laplace";

    /// <summary>Those about the station and the occupations that give its values, then each session's own.</summary>
    internal static List<StationFinding> List(StationResult result)
    {
        var ofStation = (result.Findings ?? []).Concat(result.Current()?.Findings ?? []);
        var findings = ofStation.Select(finding => new StationFinding(finding, session: null)).ToList();
        foreach (var outcome in result.Sessions)
        {
            var ofSession = (outcome.Problems ?? []).Select(AsFinding).Concat(outcome.Result?.Findings ?? []);
            findings.AddRange(ofSession.Select(finding => new StationFinding(finding, outcome.Id)));
        }

        return findings;
    }

    private static Finding AsFinding(Problem problem) =>
        new("no-result", Severity.Error, problem.Line is { } line ? [line] : [], problem.Message);
}
