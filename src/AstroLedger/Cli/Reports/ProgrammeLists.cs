using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Cli.ValuesReport;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Cli;

/// <summary>Programmes, projects, standards and approved values, a line each.</summary>
internal static class ProgrammeLists
{
    public static string State(ProgrammeListing programme) =>
        programme.State.Word() + (programme.Overdue ? ", overdue" : programme.DueSoon ? ", due soon" : "");

    public static void Programmes(TextWriter output, IReadOnlyList<ProgrammeListing> programmes) =>
        programmes.Tabulate(["programme", "station", "project", "state", ">met", "deadline", ""], one =>
        [
            one.Name, one.Station, one.Project, State(one), $"{one.Satisfied} of {one.Required}", one.Deadline?.ToString("O"),
            one.Because ?? (one.Missing is [var first, ..] ? $"needs {first}" : null),
        ])
            .WriteOrSay(output, "There are no such programmes.");

    public static void Projects(TextWriter output, IReadOnlyList<ProjectView> projects) =>
        projects.Tabulate(["", ""], project => [project.Name, Progress(project)])
            .WriteOrSay(output, "There are no projects. 'programme create' and 'programme change' take --project.");

    public static void Project(TextWriter output, ProjectView project)
    {
        output.WriteLine($"{project.Name}: {Progress(project)}\n");
        Programmes(output, project.Programmes);
    }

    public static void Register(TextWriter output, IReadOnlyList<ApprovedValue> values) =>
        Approved(values, withPlace: true).WriteOrSay(output, "No value has been approved.");

    public static TextTable Approved(IEnumerable<ApprovedValue> values, bool withPlace) => values.Tabulate(
        ["station", "", ">value", ">standard error", ">moved since", "constants", "programme", "approved by", "UTC", ""],
        one =>
        [
            withPlace ? one.Station : null,
            Label(one.Quantity),
            Value(one.Quantity, one.Degrees),
            Sigma(one.SigmaArcsec),
            Math.Abs(one.ShiftArcsec ?? 0) < 0.0005 ? null : $"{one.ShiftArcsec:+0.000;-0.000}″",
            one.Constants.Name,
            withPlace ? one.Programme : null,
            one.ApprovedBy,
            When(one.ApprovedAt),
            one.Remark,
        ]);

    public static void Standards(TextWriter output, IReadOnlyList<Standard> standards) =>
        standards.Tabulate(["standard", ">version", "for"], one =>
            [one.Name, $"{one.Version}", string.Join(", ", Ledger.Standard.Kinds.Where(one.Limits.ContainsKey))]).WriteTo(output);

    public static void Standard(TextWriter output, Standard standard)
    {
        output.WriteLine($"{standard.Name}, version {standard.Version}\nRests on: {standard.RestsOn}\n");
        var kinds = Ledger.Standard.Kinds;
        string? Of(Limit limit, string kind) => standard.LimitOf(kind, limit) is { } value ? $"{value}{(limit.IsArcsec ? "″" : "")}" : null;
        Limit.All.Where(limit => kinds.Any(kind => Of(limit, kind) is not null))
            .Tabulate(
                ["", .. kinds.Select(kind => $">{kind}"), ""],
                limit => [limit.Name, .. kinds.Select(kind => Of(limit, kind)), limit.Help])
            .WriteTo(output, "  ");
        output.Write(standard.DeadlineDays is { } days ? $"\nA programme is due {Spelling.Count(days, "day")} after its creation.\n" : "");
        output.Write(standard.ReminderDays is { } ahead
            ? $"Its people are reminded {Spelling.Count(ahead, "day")} before its deadline.\n"
            : "");
    }

    private static string Progress(ProjectView project) =>
        string.Join(", ", project.States.Select(state => $"{state.Value} {state.Key.Word()}"))
        + (project.Overdue > 0 ? $"; {project.Overdue} overdue" : "");
}
