using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Cli.Reports;

/// <summary>Sets of constants, what they would do to the results, and what they did.</summary>
internal static class ConstantsReport
{
    /// <summary>Beyond this many rows, the rest of a list is left to <c>--json</c>.</summary>
    private const int MostListed = 40;

    private const int ShortHashLength = 12;

    public static void WriteList(TextWriter output, IReadOnlyList<ConstantsView> sets) => sets
        .Tabulate(["name", "also called", "hash", "what it is"], set =>
            [set.Name, string.Join(", ", set.Aliases), set.Hash[..ShortHashLength], set.Description])
        .WriteTo(output);

    public static void Write(TextWriter output, ConstantsView set)
    {
        var parts = set.Sources!.Tabulate(["", "is", "from"], part => [part.Part, part.Is, part.Source]);
        var files = set.Files!.Tabulate(["", "SHA-256", "holds", "from"], file =>
            [file.Name, file.Sha256[..ShortHashLength], file.Holds, file.Source]);

        output.WriteLine($"{set.Name}{(set.Adopted ? " (adopted)" : "")}: {set.Description}");
        output.WriteLine($"hash {set.Hash}");
        output.WriteSection("Parts", parts);
        output.WriteSection("Files", files);
        WriteFallbacks(output, set.Fallbacks ?? []);
    }

    public static void WriteDifferences(TextWriter output, ConstantsDiff diff)
    {
        var table = new TextTable("", "", "", "from");
        foreach (var part in diff.Differences)
        {
            table.Add(part.Part, diff.From.Name, part.From ?? "none", part.FromSource);
            table.Add("", diff.To.Name, part.To ?? "none", part.ToSource);
        }

        table.WriteOrSay(output, $"{diff.From.Name} and {diff.To.Name} have the same parts.");
    }

    public static void WriteTrial(TextWriter output, Trial trial)
    {
        output.WriteLine($"Trial of {trial.To.Name} in place of {trial.From.Name}. Nothing is published.");
        output.WriteLine(
            $"Of {CountSubjects(trial.Total)}: {trial.Touched} would be re-reduced, {trial.Untouched} untouched.");
        output.WriteLine(
            $"Of their {Spelling.Count(trial.Shifts.Count, "value")}, "
            + $"{trial.BeyondTolerance} would move by over {trial.ToleranceArcsec}″.");
        WriteFirstRows(output, "Largest shifts", trial.Shifts, ["", "", ">now", ">would move by", ""], ShiftCells);
        WriteFirstRows(output, "Approvals that would go stale", trial.Approvals, ["", "", ""], approval =>
            [approval.Programme, approval.Station, approval.Because]);
        WriteFallbacks(output, trial.Fallbacks);
        WriteFailures(output, trial.Failures);
    }

    public static void WriteAdoption(TextWriter output, AdoptionView adoption)
    {
        if (adoption.Was is null)
        {
            output.WriteLine($"The ledger has {adoption.Name}, the constants that it was created with.");
            return;
        }

        var what = adoption.Name == adoption.Was
            ? $"this release's engine under {adoption.Name}"
            : $"{adoption.Name} in place of {adoption.Was}";
        var ending = adoption.Waiting > 0
            ? $", {adoption.Waiting} waiting. Those are marked as behind until they have followed."
            : ".";
        output.WriteLine($"Adopted {what}, by {adoption.Author} at {Figures.When(adoption.At)} UTC: {adoption.Reason}");
        output.WriteLine(
            $"Of {CountSubjects(adoption.Total)}: {adoption.Rereduced} re-reduced, {adoption.Untouched} untouched, "
            + $"{adoption.Failed} failed{ending}");
        WriteFailures(output, adoption.Failures);
    }

    public static void WriteExplanation(TextWriter output, ExplanationView view)
    {
        output.WriteLine($"{view.Station}: from {Describe(view.From)} to {Describe(view.To)}");
        foreach (var change in view.Changes)
        {
            var quantity = change.Quantity;
            var before = Brief.Value(quantity, change.FromDegrees);
            var after = Brief.Value(quantity, change.ToDegrees);
            var causes = change.Parts.Tabulate(["", ">", ""], part => [part.Cause, ToMas(part.Arcsec), part.Detail]);
            causes.Add("in all", ToMas(change.TotalArcsec));
            output.WriteSection($"{quantity.Label}: {before} → {after}", causes);
        }

        var unmatched = new TextTable("", "");
        foreach (var quantity in view.OnlyFrom)
        {
            unmatched.Add(quantity.Label, $"only in {Describe(view.From)}");
        }

        foreach (var quantity in view.OnlyTo)
        {
            unmatched.Add(quantity.Label, $"only in {Describe(view.To)}");
        }

        output.WriteSection("Not in both", unmatched);
    }

    private static string?[] ShiftCells(Shift shift)
    {
        var quantity = shift.Quantity;
        var lostOrNew = shift.ToDegrees is null ? "lost" : "new";
        return
        [
            shift.Occupation > 1 ? $"{shift.Station}, occupation {shift.Occupation}" : shift.Station,
            quantity.Label,
            Brief.Value(quantity, shift.FromDegrees),
            shift.Arcsec is { } arcsec ? ToMas(arcsec) : lostOrNew,
            shift.BeyondTolerance ? "beyond the tolerance" : null,
        ];
    }

    private static string Describe(ExplainedResult side) =>
        side.Result is { } number ? $"result {number}" : side.Constants.Name;

    /// <summary>A signed shift in seconds of arc, to the milliarcsecond.</summary>
    private static string ToMas(double arcsec) => $"{arcsec:+0.000;-0.000;0.000}″";

    private static string CountSubjects(int count) =>
        count == 1 ? "1 station or lone session" : $"{count} stations and lone sessions";

    private static void WriteFallbacks(TextWriter output, IReadOnlyList<Fallback> fallbacks) => WriteFirstRows(
        output,
        "Sessions that fall back on the base",
        fallbacks,
        ["session", "station", "UT", "file", "does not cover"],
        entry => [Session.ShortId(entry.Session), entry.Station, Figures.When(entry.Began), entry.File, entry.For]);

    private static void WriteFailures(TextWriter output, IReadOnlyList<FailedReduction> failures) =>
        WriteFirstRows(output, "Failed", failures, ["", ""], failure => [failure.Station, failure.Fault]);

    private static void WriteFirstRows<T>(
        TextWriter output, string title, IReadOnlyList<T> items, string[] headings, Func<T, string?[]> cells)
    {
        output.WriteSection(title, items.Take(MostListed).Tabulate(headings, cells));
        if (items.Count > MostListed)
        {
            output.WriteLine($"  … and {items.Count - MostListed} more, which --json lists.");
        }
    }
}
