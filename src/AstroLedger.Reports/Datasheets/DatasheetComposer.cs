using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Formatting;
using AstroLedger.Sky;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Reports.Datasheets;

/// <summary>Composes the summary of a station that is handed on. An ordinary station takes one page.</summary>
public static class DatasheetComposer
{
    private const int ShortIdLength = 8;

    public static ComputationSheet Compose(DatasheetStation station)
    {
        var current = station.Kept?.Result.Current();
        var values = current?.Estimates().ToList() ?? [];
        var approvals = new ApprovalBlocks(station.Approvals, values);

        var sections = new SectionList();
        sections.Add("Station", Identify(station));
        sections.Add("Current astronomic values", CurrentValues(values, approvals));
        sections.Add("Deflection of the vertical", GeodeticBlocks.Deflection(current?.Deflection));
        sections.Add("Bearings of the marks", GeodeticBlocks.Bearings(current?.Azimuths ?? [], current?.Deflection));
        sections.Add("Approval", approvals.Blocks());
        sections.Add("Verification", HowToVerify(station));

        var subtitle = current is null ? "No astronomic values yet" : $"Observed {Figures.Dates(current.Observed)}";
        var warnings = ListFindings(station, current).Count(finding => finding.Severity == Severity.Warning);
        if (warnings > 0)
        {
            subtitle += $", with {Spelling.Count(warnings, "warning")} on the computation sheet";
        }

        var reference = Phrases.JoinPresent(
            $"Station {$"{station.Id}"[..ShortIdLength]}", station.Kept is { } kept ? $"result {kept.Number}" : null);
        return new ComputationSheet(station.Name, subtitle, reference, sections.Sections)
        {
            Kind = "Datasheet",
            IsSummary = true,
            Warnings = [.. Warnings(station, current)],
        };
    }

    private static SheetFacts Identify(DatasheetStation station)
    {
        var fixedPosition = station.FixedPosition is { } site
            ? $"{Exact.Position(site.Latitude.Degrees, site.Longitude.Degrees)}, astronomic, declared as known"
            : null;
        return SheetFacts.Create(
        [
            ("identifier", station.Identifier ?? "none"),
            ("description", station.Description ?? "none"),
            .. station.OwnFields.Select(own => (own.Name, (string?)own.Value)),
            .. GeodeticBlocks.Coordinates(station.Geodetic, station.HasOwnCoordinates),
            ("fixed position", fixedPosition),
        ]);
    }

    private static IEnumerable<SheetBlock> CurrentValues(List<NamedEstimate> values, ApprovalBlocks approvals)
    {
        if (values.Count == 0)
        {
            return [new SheetNote("None. No closed session determines anything here.")];
        }

        var rows = values.Select(named => TableRow.Create(
            named.Quantity.Label,
            Exact.Value(named.Quantity, named.Value.Degrees),
            Exact.Error(named.Value.SigmaArcsec) ?? "unknown",
            Exact.Error(named.Value.TotalSigmaArcsec),
            named.Value.Observed is null ? "unknown" : Figures.Dates(named.Value.Observed),
            approvals.Describe(named)));
        return
        [
            SheetTable.Create(["quantity", ">value", ">scatter", ">total error", "observed", "approval"], rows),
            new SheetNote("Each error is one standard deviation. A longitude's is not multiplied by cos φ."),
        ];
    }

    private static IEnumerable<SheetBlock> HowToVerify(DatasheetStation station)
    {
        var result = station.Kept is { } kept
            ? $"number {kept.Number}, computed {Figures.When(kept.At)} UTC by engine {kept.Engine}, "
                + $"under the constants {kept.Constants.Name}"
            : null;
        return
        [
            SheetFacts.Create(("result", result), ("hash", station.Hash)),
            new SheetNote(
                "Run 'astroledger verify --datasheet HASH' on the ledger, or add the name of the station's dossier. "
                + "It proves the records, prints this datasheet again for comparing, and says whether it is current."),
        ];
    }

    private static IEnumerable<string> Warnings(DatasheetStation station, OccupationResult? current)
    {
        if (station.IsBehind)
        {
            yield return "The records have changed, and these values have yet to follow.";
        }

        if (station.Approvals.Any(approval => approval.Standing == ApprovalStanding.Stale))
        {
            yield return "An approval is stale, and awaits another review.";
        }

        foreach (var warning in ValueBlocks.Warnings(ListFindings(station, current), current?.Provisional == true))
        {
            yield return warning;
        }
    }

    /// <summary>Those about the station, and about the sessions that give its current values.</summary>
    private static Finding[] ListFindings(DatasheetStation station, OccupationResult? current)
    {
        if (station.Kept?.Result is not { } result || current is null)
        {
            return [];
        }

        var ofSessions = current.Sessions.SelectMany(id => result.FindSession(id)?.Result?.Findings ?? []);
        return [.. result.Findings ?? [], .. current.Findings, .. ofSessions];
    }
}
