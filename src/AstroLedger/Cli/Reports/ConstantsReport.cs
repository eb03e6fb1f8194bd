using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Cli;

/// <summary>Sets of constants, what they would do, and what they did.</summary>
internal static class ConstantsReport
{
    /// <summary>Past this many, the rest of a list is left to <c>--json</c>.</summary>
    private const int MostListed = 40;

    public static void List(TextWriter output, IReadOnlyList<ConstantsView> sets) =>
        sets.Tabulate(
                ["name", "also called", "hash", "what it is"],
                set => [set.Name, string.Join(", ", set.Aliases), set.Hash[..12], set.Description])
            .WriteTo(output);

    public static void Write(TextWriter output, ConstantsView set)
    {
        output.WriteLine($"{set.Name}{(set.Adopted ? " (adopted)" : "")}: {set.Description}\nhash {set.Hash}");
        output.Section("Parts", set.Sources!.Tabulate(["", "is", "from"], part => [part.Part, part.Is, part.Source]));
        output.Section("Files", set.Files!.Tabulate(
            ["", "SHA-256", "holds", "from"],
            file => [file.Name, file.Sha256[..12], file.Holds, file.Source]));
        Fallbacks(output, set.Fallbacks ?? []);
    }

    public static void Diff(TextWriter output, ConstantsDiff diff)
    {
        var table = new TextTable("", "", "", "from");
        foreach (var part in diff.Differences)
        {
            table.Add(part.Part, diff.From.Name, part.From ?? "none", part.FromSource)
                .Add("", diff.To.Name, part.To ?? "none", part.ToSource);
        }

        table.WriteOrSay(output, $"{diff.From.Name} and {diff.To.Name} have the same parts.");
    }

    public static void Trial(TextWriter output, Trial trial)
    {
        output.WriteLine($"Trial of {trial.To.Name} in place of {trial.From.Name}. Nothing is published.");
        output.WriteLine($"Of {Subjects(trial.Total)}: {trial.Touched} would be re-reduced, {trial.Untouched} untouched.");
        output.WriteLine(
            $"Of their {Spelling.Count(trial.Shifts.Count, "value")}, "
            + $"{trial.BeyondTolerance} would move by over {trial.ToleranceArcsec}″.");
        Some(output, "Largest shifts", trial.Shifts, new TextTable("", "", ">now", ">would move by", ""), shift =>
        [
            shift.Station + (shift.Occupation > 1 ? $", occupation {shift.Occupation}" : ""),
            Label(shift.Quantity),
            shift.FromDegrees is { } degrees ? Value(shift.Quantity, degrees) : null,
            shift.Arcsec is { } arcsec ? Fine(arcsec) : shift.ToDegrees is null ? "lost" : "new",
            shift.BeyondTolerance ? "beyond the tolerance" : null,
        ]);
        Some(output, "Approvals that would go stale", trial.Approvals, new TextTable("", "", ""), one =>
            [one.Programme, one.Station, one.Because]);
        Fallbacks(output, trial.Fallbacks);
        Failures(output, trial.Failures);
    }

    public static void Adoption(TextWriter output, AdoptionView run)
    {
        if (run.Was is null)
        {
            output.WriteLine($"The ledger has {run.Name}, the constants that it was created with.");
            return;
        }

        var what = run.Name == run.Was ? $"this release's engine under {run.Name}" : $"{run.Name} in place of {run.Was}";
        output.WriteLine($"Adopted {what}, by {run.Author} at {When(run.At)} UTC: {run.Reason}");
        output.WriteLine($"Of {Subjects(run.Total)}: {run.Rereduced} re-reduced, {run.Untouched} untouched, {run.Failed} failed"
            + (run.Waiting > 0 ? $", {run.Waiting} waiting. Those are marked as behind until they have followed." : "."));
        Failures(output, run.Failures);
    }

    public static void Explain(TextWriter output, ExplanationView view)
    {
        static string Named(ExplainedResult side) => side.Result is { } number ? $"result {number}" : side.Constants.Name;
        output.WriteLine($"{view.Station}: from {Named(view.From)} to {Named(view.To)}");
        foreach (var change in view.Changes)
        {
            output.Section(
                $"{Label(change.Quantity)}: {Value(change.Quantity, change.FromDegrees)} → {Value(change.Quantity, change.ToDegrees)}",
                change.Parts.Tabulate(["", ">", ""], part => [part.Cause, Fine(part.Arcsec), part.Detail])
                    .Add("in all", Fine(change.TotalArcsec)));
        }

        output.Section("Not in both", view.OnlyFrom.Select(quantity => (quantity, view.From))
            .Concat(view.OnlyTo.Select(quantity => (quantity, view.To)))
            .Tabulate(["", ""], one => [Label(one.quantity), $"only in {Named(one.Item2)}"]));
    }

    private static string Fine(double arcsec) => $"{arcsec:+0.000;-0.000;0.000}″";

    private static string Subjects(int count) => count == 1 ? "1 station or lone session" : $"{count} stations and lone sessions";

    private static void Fallbacks(TextWriter output, IReadOnlyList<Fallback> sessions) => Some(
        output,
        "Sessions that fall back on the base",
        sessions,
        new TextTable("session", "station", "UT", "file", "does not cover"),
        one => [Session.Short(one.Session), one.Station, When(one.Began), one.File, one.For]);

    private static void Failures(TextWriter output, IReadOnlyList<FailedReduction> failures) =>
        Some(output, "Failed", failures, new TextTable("", ""), one => [one.Station, one.Fault]);

    private static void Some<T>(TextWriter output, string title, IReadOnlyList<T> all, TextTable table, Func<T, string?[]> row)
    {
        output.Section(title, all.Take(MostListed).Aggregate(table, (rows, one) => rows.Add(row(one))));
        output.Write(all.Count > MostListed ? $"  … and {all.Count - MostListed} more, which --json lists.\n" : "");
    }
}
