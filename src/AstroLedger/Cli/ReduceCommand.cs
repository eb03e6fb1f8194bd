using System.CommandLine;
using System.Text.Json;
using AstroLedger.FieldBooks;
using AstroLedger.Reduction;

namespace AstroLedger.Cli;

/// <summary>Reduces a file, and records nothing.</summary>
internal static class ReduceCommand
{
    public static Command Create()
    {
        var book = new Argument<string>("BOOK") { Description = "A field book as CSV, .xlsx or .xls, or an instrument's file." };
        var (constants, json) = (CommonOptions.Constants(), CommonOptions.Json());
        var working = new Option<bool>("--working") { Description = "Print every correction of every sight, in place of the result." };
        var command = new Command("reduce", "Reduce a field book without recording it.") { book, constants, json, working };
        var reading = new BookOptions(command);
        command.SetAction(parsed =>
        {
            var (path, chosen) = (parsed.GetRequiredValue(book), CommonOptions.Named(parsed.GetRequiredValue(constants), parsed));
            // Nobody waits for this: whatever goes wrong in it goes wrong again in the reduction, and is told there.
            _ = Task.Run(chosen.Sky.ReadAhead);
            if (parsed.GetValue(working))
            {
                var found = reading.ReadOne(path, parsed);
                WorkingReport.Write(Placed(found, () => Reducer.Working(found.Book, chosen)), parsed.GetValue(json), parsed.Output);
                return;
            }

            if (parsed.GetValue(json))
            {
                var result = Reduce(reading.ReadOne(path, parsed), chosen);
                parsed.Output.WriteLine(JsonSerializer.Serialize(result, ResultJson.Default.SessionResult));
                return;
            }

            var reports = reading.Read(path, parsed).Select(found => new SessionReport(Reduce(found, chosen), found.Name, found.Place));
            foreach (var (at, report) in reports.ToList().Index())
            {
                parsed.Output.Write(at > 0 ? "\n" : "");
                report.WriteTo(parsed.Output);
            }
        });
        return command.WithExample(
            "reduce samples/pillar-10/latitude.csv",
            "reduce season.xlsx --sheet \"8 June\" --constants as-recorded --json",
            "reduce job.gsi --header station.csv --times times.csv");
    }

    private static SessionResult Reduce(BookInFile found, Constants constants)
    {
        var result = Placed(found, () => Reducer.Reduce(found.Book, constants));
        return result with { Findings = [.. result.Findings, .. found.Notes] };
    }

    private static T Placed<T>(BookInFile found, Func<T> reduce)
    {
        try
        {
            return reduce();
        }
        catch (BookException refusal)
        {
            throw found.Placed(refusal);
        }
    }
}
