using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Cli.Reports;

/// <summary>Sets of constants, what they would do to the results, and what they did.</summary>
internal static class ConstantsReport
{
    /// <summary>Beyond this many rows, the rest of a list is left to <c>--json</c>.</summary>
    private const int MostListed = 40;

    private const int ShortHashLength = 12;
    private const int FilesInRow = 3;

    public static void WriteList(TextWriter output, IReadOnlyList<ConstantsView> sets) => sets
        .Tabulate(["name", "also called", "hash", "what it is"], set =>
            [set.Name, string.Join(", ", set.Aliases), set.Hash[..ShortHashLength], set.Description])
        .WriteTo(output);

    public static void Write(TextWriter output, ConstantsView set)
    {
        var parts = set.Sources!.SelectMany(Fold)
            .Tabulate(["", "is", "from"], part => [part.Part, part.Is, part.Source]);
        var files = set.Files!.Tabulate(["", "SHA-256", "holds", "from"], file =>
            [file.Name, file.Sha256[..ShortHashLength], file.Holds, file.Source]);

        output.WriteLine($"{set.Name}{(set.Adopted ? " (adopted)" : "")}: {set.Description}");
        output.WriteLine($"hash {set.Hash}");
        output.WriteSection("Parts", parts);
        output.WriteSection("Files", files);
        WriteFallbacks(output, set.Fallbacks ?? []);
        WriteNotes(output, set.Notes ?? []);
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
        var subject = trial.Engine is null
            ? $"{trial.To.Name} in place of {trial.From.Name}"
            : $"engine {trial.Engine} under {trial.To.Name}";
        output.WriteLine($"Trial of {subject}. Nothing is published.");
        output.WriteLine(
            $"Of {CountSubjects(trial.Total)}: {trial.Touched} would be re-reduced, {trial.Untouched} untouched.");
        output.WriteLine(
            $"Of their {Spelling.Count(trial.Shifts.Count + trial.DerivedShifts.Count, "value")}, "
            + $"{trial.BeyondTolerance} would move by over {trial.ToleranceArcsec}″.");
        if (trial.Shifts.Any(shift => shift.Result is not null))
        {
            WriteEveryMove(output, trial);
        }
        else
        {
            string[] headings = ["", "", ">now", ">would move by", ""];
            WriteFirstRows(output, "Largest shifts", trial.Shifts, headings, ShiftCells);
            WriteFirstRows(output, "Bearings that the geoid would move", trial.DerivedShifts, headings, ShiftCells);
        }

        output.WriteSection("New warnings and errors", trial.Findings.Tabulate(["", "", ""], FindingCells));
        WriteFirstRows(output, "Approvals that would go stale", trial.Approvals, ["", "", ""], approval =>
            [approval.Programme, approval.Station, approval.Because]);
        WriteFallbacks(output, trial.Fallbacks);
        WriteNotes(output, trial.Notes);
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
        WriteNotes(output, view.Notes);
    }

    /// <summary>A part that has many files goes on over further rows.</summary>
    private static IEnumerable<PartSource> Fold(PartSource part) => part.Is.Split(", else ")
        .Chunk(FilesInRow)
        .Select(files => string.Join(", else ", files))
        .Select((files, row) => row == 0 ? part with { Is = files } : new PartSource("", $"else {files}", ""));

    /// <summary>An earlier engine's values may be wrong, so none that would move is left out, however many.</summary>
    private static void WriteEveryMove(TextWriter output, Trial trial)
    {
        var moving = trial.Moving().OrderBy(shift => shift.Station, StringComparer.Ordinal);
        foreach (var ofStation in moving.ThenBy(shift => shift.Occupation).GroupBy(DescribePlace))
        {
            output.WriteLine($"\n{ofStation.Key}");
            foreach (var sameCause in ofStation.GroupBy(shift => shift.Why))
            {
                sameCause.Tabulate(["", ">", "", ">", ">"], MoveCells).WriteTo(output, indent: "  ");
                output.WriteLine($"    Why: {sameCause.Key ?? "the other constants"}.");
            }
        }
    }

    private static string?[] MoveCells(Shift shift) =>
        [shift.Label(), Value(shift, shift.FromDegrees), "→", Value(shift, shift.ToDegrees), DescribeSize(shift)];

    private static string?[] ShiftCells(Shift shift) =>
    [
        DescribePlace(shift),
        shift.Label(),
        Brief.Value(shift.Quantity, shift.FromDegrees),
        DescribeSize(shift),
        shift.BeyondTolerance ? "beyond the tolerance" : null,
    ];

    private static string?[] FindingCells(NewFinding finding)
    {
        var session = finding.Session is { } id ? $"session {Session.ShortId(id)}" : null;
        var station = Guid.TryParse(finding.Station, out _) ? null : finding.Station;
        var place = string.Join(", ", new[] { station, session }.OfType<string>());
        return [place, finding.Severity.Word(), finding.Message];
    }

    private static string DescribePlace(Shift shift) =>
        shift.Occupation > 1 ? $"{shift.Station}, occupation {shift.Occupation}" : shift.Station;

    private static string DescribeSize(Shift shift)
    {
        var lostOrNew = shift.ToDegrees is null ? "lost" : "new";
        return shift.Arcsec is { } arcsec ? ToMas(arcsec) : lostOrNew;
    }

    private static string? Value(Shift shift, double? degrees) => degrees switch
    {
        null => "none",
        { } small when shift.IsSmallAngle() => $"{Angle.FromDegrees(small).Arcseconds:0.00}″",
        _ => Brief.Value(shift.Quantity, degrees),
    };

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

    private static void WriteNotes(TextWriter output, IReadOnlyList<string> notes) =>
        output.WriteSection("Notes", notes.Tabulate([""], note => [note]));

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
