using System.CommandLine;
using AstroLedger.FieldBooks;
using AstroLedger.Reduction;

namespace AstroLedger.Cli;

/// <summary>Prints a timetable for a method, and writes its blank field books.</summary>
internal static class PlanCommand
{
    public static Command Create()
    {
        var method = CommonOptions.Words("METHOD", $"One of: {string.Join(", ", Planner.Methods)}.");
        var book = new Option<string>("--book")
        {
            Description = "Write the blank field book to this new .csv or .xlsx file. Several nights get a numbered file each.",
            HelpName = "FILE",
        };
        return new Command("plan", "Plan what to observe and when, and show how good the result will be.") { method, book }
            .Answering(
                PlanParameters.All,
                (parsed, inquiry, constants) =>
                {
                    var plan = Planner.Plan(parsed.Phrase(method.Name), inquiry, constants);
                    if (parsed.GetValue(book) is { } path)
                    {
                        SaveBooks(plan, path, parsed.Error);
                    }

                    return plan;
                },
                (output, plan) => new PlanReport(plan).WriteTo(output))
            .WithExample(
                "plan elongation --latitude 57 --longitude 29.6 --date 2026-10-05 --clock-keeps UTC+3 --instrument T1 --book pairs.csv",
                "plan azimuth by hour angle --latitude \"33 52 S\" --longitude 151.2 --date 2026-03-01 --targets sun --accuracy 3",
                "plan position --latitude \"27 52 S\" --longitude \"108 45 E\" --date 1985-05-12 --clock-keeps UTC+7 --eye-height 12");
    }

    /// <summary>Writes all of the books, or none.</summary>
    private static void SaveBooks(Plan plan, string path, TextWriter progress)
    {
        var extension = Path.GetExtension(path);
        var books = plan.Nights
            .Select(night => (night.Night, Path: plan.Nights.Count == 1 ? path : $"{path[..^extension.Length]}-{night.Night}{extension}"))
            .ToList();
        books.ForEach(book => OutputFile.RequireFree(book.Path));
        foreach (var (night, file) in books)
        {
            TemplateCommand.Save(new Template(plan, night), file);
            progress.WriteLine($"Wrote {file}.");
        }
    }
}
