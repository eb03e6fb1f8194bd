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
            var (path, name) = (parsed.GetRequiredValue(book), parsed.GetRequiredValue(constants));
            ChosenConstants.ReadAhead(name);
            var (asJson, withWorking) = (parsed.GetValue(json), parsed.GetValue(working));
            var books = asJson || withWorking ? [reading.ReadOne(path, parsed)] : reading.Read(path, parsed);
            var chosen = ChosenConstants.Named(name, parsed);
            if (withWorking)
            {
                WorkingReport.Write(Placed(books[0], () => Reducer.Working(books[0].Book, chosen)), asJson, parsed.Output);
            }
            else if (asJson)
            {
                WriteJson(Reduce(books[0], chosen), parsed.Output);
            }
            else
            {
                WriteReports(books, chosen, parsed.Output);
            }
        });
        return command.WithExample(
            "reduce samples/pillar-10/latitude.csv",
            "reduce season.xlsx --sheet \"8 June\" --constants as-recorded --json",
            "reduce job.gsi --header station.csv --times times.csv");
    }

    private static void WriteJson(SessionResult result, TextWriter output) =>
        output.WriteLine(JsonSerializer.Serialize(result, ResultJson.Default.SessionResult));

    /// <summary>Nothing is printed unless every book gives a result.</summary>
    private static void WriteReports(IReadOnlyList<BookInFile> books, Constants constants, TextWriter output)
    {
        var reports = books.Select(found => new SessionReport(Reduce(found, constants), found.Name, found.Place)).ToList();
        foreach (var report in reports)
        {
            output.Write(report == reports[0] ? "" : "\n");
            report.WriteTo(output);
        }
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
