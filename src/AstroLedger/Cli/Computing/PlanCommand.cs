using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.FieldBooks.Writing;
using AstroLedger.Planning.Plans;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Cli.Computing;

/// <summary>Prints a timetable for a method, and writes its blank field books.</summary>
internal static class PlanCommand
{
    public static Command Create()
    {
        var method = Arguments.OneOrMore("METHOD", $"One of: {string.Join(", ", Planner.Methods)}.");
        var book = Options.Text(
            "--book",
            "FILE",
            "Write the blank field book to this new .csv or .xlsx file. Several nights get a numbered file each.");

        return new Command("plan", "Plan what to observe and when, and show how good the result will be.")
        {
            method, book,
        }
        .Answers(PlanParameters.All, MakePlan, Report)
        .WithExamples(
            "plan elongation --latitude 57 --longitude 29.6 --date 2026-10-05 --clock-keeps UTC+3 "
                + "--instrument T1 --book pairs.csv",
            "plan azimuth by hour angle --latitude \"33 52 S\" --longitude 151.2 --date 2026-03-01 "
                + "--targets sun --accuracy 3",
            "plan position --latitude \"27 52 S\" --longitude \"108 45 E\" --date 1985-05-12 "
                + "--clock-keeps UTC+7 --eye-height 12");

        Plan MakePlan(ParseResult parsed, ParameterValues values, ReductionConstants constants)
        {
            var plan = Planner.Plan(parsed.GetPhrase(method), values, constants);
            if (parsed.Get(book) is { } path)
            {
                SaveBooks(plan, path, parsed.Error);
            }

            return plan;
        }
    }

    public static void Report(TextWriter output, Plan plan) => new PlanReport(plan).WriteTo(output);

    /// <summary>Writes the books of all the nights, or none of them.</summary>
    private static void SaveBooks(Plan plan, string path, TextWriter progress)
    {
        var nights = plan.Nights.Select(night => night.Night).ToList();
        foreach (var night in nights)
        {
            OutputFile.RequireFree(PathFor(night));
        }

        foreach (var night in nights)
        {
            TemplateCommand.Save(new BookTemplate(plan, night), PathFor(night));
            progress.WriteLine($"Wrote {PathFor(night)}.");
        }

        string PathFor(int night)
        {
            var extension = Path.GetExtension(path);
            return nights.Count == 1 ? path : $"{path[..^extension.Length]}-{night}{extension}";
        }
    }
}
