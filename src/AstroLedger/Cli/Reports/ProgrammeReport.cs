using AstroLedger.Ledger;
using static AstroLedger.Cli.ValuesReport;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Cli;

/// <summary>One programme against its standard.</summary>
internal static class ProgrammeReport
{
    /// <summary>Where it stands, and what to do next.</summary>
    public static void Summary(TextWriter output, ProgrammeView programme)
    {
        output.WriteLine(
            $"Programme {programme.Name} at {programme.Station}: {ProgrammeLists.State(programme)}, version {programme.Version}");
        output.Write(programme.Because is null ? "" : $"Because: {programme.Because}\n");
        output.Write(programme.Behind ? StationReport.Behind + "\n" : "");
        foreach (var missing in programme.State == ProgrammeState.Cancelled ? [] : programme.Missing)
        {
            output.WriteLine($"  needs {missing}");
        }
    }

    public static void Write(TextWriter output, ProgrammeView programme)
    {
        Summary(output, programme);
        output.WriteLine();
        TextTable.OfFacts(
            ("standard", $"{programme.Standard.Name}, version {programme.Standard.Version}"),
            ("values from", programme.Result is { } number ? $"result {number} of the station, under {programme.Constants!.Name}" : null),
            ("sessions", programme.Sessions is [] ? "none yet" : string.Join(", ", programme.Sessions.Select(Session.Short))),
            ("project", programme.Project),
            ("observers", programme.Observers is [] ? null : string.Join(", ", programme.Observers)),
            ("deadline", programme.Deadline?.ToString("O"))).WriteTo(output, "  ");
        output.Section("Values", programme.Quantities.Where(one => one.Degrees is not null).Tabulate(
            ["", ">value", ">standard error", ">total error", ">sets"],
            one =>
            [
                Label(one.Quantity),
                Value(one.Quantity, one.Degrees!.Value),
                Sigma(one.SigmaArcsec),
                Sigma(one.TotalSigmaArcsec),
                $"{one.Counted}",
            ]));
        output.Section("Approved", ProgrammeLists.Approved(programme.Approved, withPlace: false));
        output.Section("Requirements", programme.Requirements.Tabulate(
            ["", "", "asks for", "has"],
            one => [one.Name, one.Met ? "met" : one.Waived ? "waived" : "not met", one.Asks, one.Has]));
        output.Section("Nights", Nights(programme));
        output.Section("Sets that do not count", LeftOut(programme.Quantities));
        output.Section("Record", programme.Events.Where(entry => entry.Type != "programme-assessed").Tabulate(
            ["UTC", "by", "what", "reason"],
            entry => [When(entry.At), entry.Author, entry.What, entry.Reason]));
    }

    private static TextTable Nights(ProgrammeView programme) =>
        programme.Quantities.SelectMany(one => one.Nights, (one, night) => new[]
            {
                $"{night.Night:O}", Label(one.Quantity), $"{night.Counted} of {night.Observed}", Difference(night.DifferenceArcsec),
                night.Failed is { } cause ? $"failed: {cause}" : night.IsFull ? "full" : "short",
            })
            .Concat(programme.LostNights.Select(lost => new[] { $"{lost.Night:O}", null, null, null, $"lost: {lost.Reason}" }))
            .OrderBy(row => row[0], StringComparer.Ordinal)
            .Tabulate(["", "", ">sets that count", ">difference", ""], row => row);

    /// <summary>Those of a night that failed as a whole are not listed one by one.</summary>
    private static TextTable LeftOut(IEnumerable<QuantityAssessment> quantities) => (
            from one in quantities
            from set in one.Sets
            where set.LeftOut is not null && one.Nights.Any(night => night.Night == set.Night && night.Failed is null)
            select new[] { Session.Short(set.Session), set.Set, Label(one.Quantity), Difference(set.ResidualArcsec), set.LeftOut })
        .Tabulate(["session", "set", "", ">residual", "because"], row => row);
}
