using System.CommandLine;
using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

/// <summary>The commands that write files for other programs, and for the office's shelves.</summary>
internal static class ResultCommands
{
    public static Command[] Create() => [Results(), Sheet()];

    private static Command Results()
    {
        var formats = string.Join(", ", ResultFormat.All.Select(format => $"{format.Name} ({format.Extension})"));
        var command = new Command("results", "Write the stations' values for a spreadsheet, a map or a network adjustment.")
        {
            Argument("FILE", "A new file."),
            Text("--format", "NAME", $"Where the file's name does not tell it: {formats}."),
            new Option<string[]>("--station") { HelpName = "NAME", Description = "One station; repeat it for more. All by default." },
        };
        return command.Saves(WriteResultsAsync).WithExample("results stations.xlsx", "results azimuths.gkf --station \"Pillar 10\"");
    }

    private static Command Sheet() =>
        new Command("sheet", "Print the computation sheet of a station or a session: from each reading to the result.")
        {
            Argument("NAME", "A station's name, or a session's id or the first four or more characters of it."),
            Text("--output", "FILE.pdf", "A new PDF file, in place of text on standard output."),
        }.Reads(WriteSheetAsync).WithExample("sheet \"Pillar 10\" --output pillar-10.pdf", "sheet 3f2a");

    private static async Task WriteResultsAsync(Errand errand) =>
        Write(errand, errand["FILE"], await CurrentResults.LoadAsync(errand.Db, errand.Get<string[]>("--station") ?? []));

    public static void Write(Errand errand, string path, IReadOnlyList<StationResults> stations)
    {
        var format = errand.Get<string>("--format") is { } name ? ResultFormat.Named(name) : ResultFormat.OfFile(path);
        var file = format.Write(stations);
        OutputFile.Create(path, file.Content);
        foreach (var note in file.Notes)
        {
            errand.Error.WriteLine(note);
        }

        errand.Output.WriteLine($"Wrote {path}: {Spelling.Count(stations.Count, "station")}, as {format.Name}.");
    }

    private static async Task WriteSheetAsync(Errand errand)
    {
        var path = errand.Get<string>("--output");
        if (path?.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase) == false)
        {
            throw new RefusalException($"{path}: --output writes a PDF, so end the name in .pdf. For text or JSON, redirect the output.");
        }

        var sheet = await ComputationSheets.NamedAsync(errand.Db, errand["NAME"]);
        if (path is null)
        {
            errand.Show(sheet, SheetText.Write);
            return;
        }

        var pdf = SheetPdf.Write(sheet);
        OutputFile.Create(path, pdf.Content);
        foreach (var note in sheet.Warnings.Concat(pdf.Notes))
        {
            errand.Error.WriteLine(note);
        }

        errand.Show(
            new { File = path, pdf.Pages, sheet.Reference },
            (output, _) => output.WriteLine($"Wrote {path}: {sheet.Title}, {Spelling.Count(pdf.Pages, "page")}."));
    }
}
