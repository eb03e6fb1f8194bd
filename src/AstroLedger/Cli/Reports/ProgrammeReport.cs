using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Results;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Cli.Reports;

/// <summary>One programme against its standard.</summary>
internal static class ProgrammeReport
{
    /// <summary>An assessment follows every reduction, and would swamp what people did in the record.</summary>
    private const string AssessmentEvent = "programme-assessed";

    /// <summary>Writes where the programme stands, and what it still needs.</summary>
    public static void WriteSummary(TextWriter output, ProgrammeView programme)
    {
        var state = ProgrammeLists.DescribeState(programme);
        output.WriteLine($"Programme {programme.Name} at {programme.Station}: {state}, version {programme.Version}");
        if (programme.Because is not null)
        {
            output.WriteLine($"Because: {programme.Because}");
        }

        if (programme.Behind)
        {
            output.WriteLine(StationReport.BehindNotice);
        }

        if (programme.State != ProgrammeState.Cancelled)
        {
            foreach (var missing in programme.Missing)
            {
                output.WriteLine($"  needs {missing}");
            }
        }
    }

    public static void Write(TextWriter output, ProgrammeView programme)
    {
        WriteSummary(output, programme);
        output.WriteLine();
        TabulateParticulars(programme).WriteTo(output, indent: "  ");
        output.WriteSection("Values", TabulateValues(programme));
        output.WriteSection("Approved", ProgrammeLists.TabulateApproved(programme.Approved, namesProgrammes: false));
        output.WriteSection("Requirements", TabulateRequirements(programme));
        output.WriteSection("Nights", TabulateNights(programme));
        output.WriteSection("Sets that do not count", TabulateLeftOutSets(programme));
        output.WriteSection("Record", TabulateRecord(programme));
    }

    private static TextTable TabulateParticulars(ProgrammeView programme)
    {
        var source = programme.Result is { } number
            ? $"result {number} of the station, under {programme.Constants!.Name}"
            : null;
        var sessions = string.Join(", ", programme.Sessions.Select(Session.ShortId));
        return TextTable.FromFacts(
            ("standard", $"{programme.Standard.Name}, version {programme.Standard.Version}"),
            ("values from", source),
            ("sessions", programme.Sessions is [] ? "none yet" : sessions),
            ("project", programme.Project),
            ("observers", programme.Observers is [] ? null : string.Join(", ", programme.Observers)),
            ("deadline", programme.Deadline?.ToString("O")));
    }

    private static TextTable TabulateValues(ProgrammeView programme)
    {
        var table = new TextTable("", ">value", ">standard error", ">total error", ">sets");
        foreach (var assessment in programme.Quantities.Where(assessment => assessment.Degrees is not null))
        {
            var quantity = assessment.Quantity;
            table.Add(
                quantity.Label,
                Brief.Value(quantity, assessment.Degrees),
                Brief.Error(assessment.SigmaArcsec),
                Brief.Error(assessment.TotalSigmaArcsec),
                $"{assessment.Counted}");
        }

        return table;
    }

    private static TextTable TabulateRequirements(ProgrammeView programme)
    {
        static string DescribeState(Requirement requirement) => requirement switch
        {
            { Met: true } => "met",
            { Waived: true } => "waived",
            _ => "not met",
        };

        return programme.Requirements.Tabulate(["", "", "asks for", "has"], requirement =>
            [requirement.Name, DescribeState(requirement), requirement.Asks, requirement.Has]);
    }

    private static TextTable TabulateNights(ProgrammeView programme)
    {
        var rows = new List<(DateOnly Night, string?[] Cells)>();
        foreach (var assessment in programme.Quantities)
        {
            var quantity = assessment.Quantity;
            foreach (var night in assessment.Nights)
            {
                var fullOrShort = night.IsFull ? "full" : "short";
                var outcome = night.Failed is { } cause ? $"failed: {cause}" : fullOrShort;
                var sets = $"{night.Counted} of {night.Observed}";
                rows.Add((night.Night, [quantity.Label, sets, Brief.Difference(night.DifferenceArcsec), outcome]));
            }
        }

        foreach (var lost in programme.LostNights)
        {
            rows.Add((lost.Night, [null, null, null, $"lost: {lost.Reason}"]));
        }

        return rows.OrderBy(row => row.Night)
            .Tabulate(["", "", ">sets that count", ">difference", ""], row => [$"{row.Night:O}", .. row.Cells]);
    }

    /// <summary>The sets of a night that failed as a whole are not listed one by one.</summary>
    private static TextTable TabulateLeftOutSets(ProgrammeView programme)
    {
        var table = new TextTable("session", "set", "", ">residual", "because");
        foreach (var assessment in programme.Quantities)
        {
            var quantity = assessment.Quantity;
            foreach (var set in assessment.Sets.Where(set => set.LeftOut is not null))
            {
                if (assessment.Nights.Any(night => night.Night == set.Night && night.Failed is null))
                {
                    var residual = Brief.Difference(set.ResidualArcsec);
                    table.Add(Session.ShortId(set.Session), set.Set, quantity.Label, residual, set.LeftOut);
                }
            }
        }

        return table;
    }

    private static TextTable TabulateRecord(ProgrammeView programme) => programme.Events
        .Where(entry => entry.Type != AssessmentEvent)
        .Tabulate(["UTC", "by", "what", "reason"], entry =>
            [Figures.When(entry.At), entry.Author, entry.What, entry.Reason]);
}
